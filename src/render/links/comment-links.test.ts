import { beforeAll, expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { checkLibraries } from '../../check/check.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { readLibrary } from '../../read/library.ts';
import { isMissingFile } from '../../read/links/missing-files.ts';
import { ProseRenderer } from '../prose/prose.ts';
import { Links } from './links.ts';

/** What is written, the end of its address, and what is shown if that differs. */
const LINKS = [
  ['!Float32Array', '/Float32Array', 'Float32Array'],
  ['!SubtleCrypto.importKey', '/SubtleCrypto/importKey', 'SubtleCrypto.importKey'],
  ['!Request', '/API/Request', 'Request'],
  ['Request', '/API/Request'],
  ['pond.Request', '#pond.Request'],
  ['Parish.church', '#nets.Parish'],
  ['setTimeout', '/setTimeout'],
  ['"pond".Carp', '#pond.Carp', 'pond.Carp'],
  ['pond!Carp', '#pond.Carp', 'Carp'],
  ['farm/pond!Carp.size', '#Carp#size', 'Carp.size'],
  ['module:pond~Carp', '#pond.Carp', 'Carp'],
  ['./pond#Carp', '#pond.Carp'],
  ['deep/eels', '/farm/eels/'],
  ['deep/eels.wriggle', '#eels.wriggle'],
  ['Fish', '#pond.Carp'],
  ['water.Carp.size', '#Carp#size'],
  ['Pair<A, B>', '#nets.Pair'],
  ['scoop(a, b)', '#nets.scoop'],
  ['scoop:1', '#nets.scoop', 'scoop'],
  ['(Net:class).(cast:instance)', '#Net#cast', 'Net#cast'],
  ['(Net:constructor)', '#Net#constructor', 'Net#constructor'],
  ["Net['cast']", '#Net#cast'],
  ['Net.[Symbol.iterator]', '#Net#[Symbol.iterator]'],
  ['Clock.wind', '#Ticking#wind'],
  ['Snag.message', '/Error/message'],
  ['Town', 'https://maps.example/Town'],
  ['absent-maps!Road', 'https://maps.example/Road', 'Road'],
  ['secret', ''],
];
const MISTAKES = ['Gone', 'Net.gone', '"pond".Gone', '!Promis', 'status', './gone.md'];

const FILES = {
  'package.json': {
    name: 'farm',
    exports: {
      './pond': './src/pond.ts',
      './nets': './src/nets.ts',
      './eels': './src/deep/eels.ts',
    },
  },
  'guide.md': '# Guide',
  'src/deep/eels.ts': 'export function wriggle() {}',
  'src/pond.ts': 'export interface Carp { size: number }\nexport interface Request {}',
  'src/nets.ts': `
    import type { Carp as Fish } from './pond';
    import * as water from './pond';
    import type { Town } from 'absent-maps';
    const secret = 1;
    class Core { wind(): void {} }
    export interface Ticking extends Core { going: true }
    export type Clock = Ticking | null;
    export type Parish = Town & { church: string };
    export type Pair<A, B> = [A, B];
    export class Snag extends Error {}
    export class Net<Mesh> {
      constructor() {}
      private mend() {}
      /** Of {@link Mesh}, after {@link mend}. */
      cast() {}
      *[Symbol.iterator]() {}
    }
    /** ${[...LINKS.map(([link]) => link), ...MISTAKES].map((link) => `{@link ${link}}`).join(' ')}
     * [Here](../guide.md#top), but not [there](guide.md), nor \`[code](none.md)\`. */
    export function scoop() {}`,
};

let [libraries, prose] = [];
beforeAll(async () => {
  const externalLinks = { 'absent-maps': 'https://maps.example/{name}' };
  libraries = routeLibraries([
    await readLibrary({ source: '.', from: folderWith(FILES), externalLinks }),
  ]);
  const page = libraries[0].pages.find(({ page }) => page.module === 'nets');
  prose = new ProseRenderer(page, new Links(libraries, '/'), false);
  prose.entryName = 'nets.scoop';
});

test.each(LINKS)('{@link %s} leads to %j', (written, ending, ...rest) => {
  const html = prose.inline(`{@link ${written}}`);
  const href = decodeURIComponent(/href="([^"]*)"/.exec(html)?.[1] ?? '');
  expect(ending ? href.slice(-ending.length) : href).toBe(ending);
  const words = html
    .replace(/<[^>]*>/g, '')
    .replace('&lt;', '<')
    .replace('&gt;', '>');
  expect(words.replaceAll('&#39;', "'")).toBe(typeof rest[0] === 'string' ? rest[0] : written);
});

test('only the mistakes are reported', () => {
  const named = checkLibraries(libraries, [], isMissingFile).problems.map(({ message }) =>
    /“(.*)”|link to (\S+)/.exec(message).slice(1).find(Boolean),
  );
  expect(named).toEqual([...MISTAKES, 'guide.md']);
});
