import { expect, test } from 'vitest';
import { declarationsOf } from '../../../test/declarations.ts';
import { declarationLines } from '../api/code-html.ts';
import { outsideHref } from './outside-links.ts';

const JS = 'https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/';
const WEB = 'https://developer.mozilla.org/docs/Web/API/';
const NODE = 'https://nodejs.org/api/';

const hrefOf = (packageName, file, name, externalLinks) =>
  outsideHref({ name, from: { packageName, file } }, { externalLinks });

test('in a declaration, only what is really the platform’s is a link', async () => {
  const { run } = await declarationsOf(`
    import type { Request } from 'not-installed';
    export interface Event {}
    export declare function run<Text>(
      a: AbortSignal, b: Buffer, c: Record<string, Intl.Locale>, d: Request, e: Event, f: Text,
    ): Promise<void>;`);
  const html = declarationLines(run, (target) => outsideHref(target, {})).join('');
  expect([...html.matchAll(/href="(.*?)"/g)].map(([, href]) => href)).toEqual([
    `${WEB}AbortSignal`,
    `${NODE}buffer.html#class-buffer`,
    'https://www.typescriptlang.org/docs/handbook/utility-types.html#recordkeys-type',
    `${JS}Intl/Locale`,
    `${JS}Promise`,
  ]);
});

test.each([
  ['typescript', 'lib/lib.es5.d.ts', 'Array#map', `${JS}Array/map`],
  ['typescript', 'lib/lib.es5.d.ts', 'ReadonlyMap', `${JS}Map`],
  ['typescript', 'lib/lib.es5.d.ts', 'PropertyKey', undefined],
  ['typescript', 'lib/lib.es5.d.ts', 'constructor', undefined],
  ['typescript', 'lib/lib.dom.d.ts', 'Response.json', `${WEB}Response/json_static`],
  ['typescript', 'lib/lib.dom.d.ts', 'Response#json', `${WEB}Response/json`],
  ['typescript', 'lib/typescript.d.ts', 'Node', undefined],
  ['node', 'stream.d.ts', 'Readable', `${NODE}stream.html#class-streamreadable`],
  ['node', 'events.d.ts', 'EventEmitter#on', `${NODE}events.html#class-eventemitter`],
  ['node', 'globals.d.ts', 'ReadableStream', `${NODE}stream.html`],
  ['node', 'web-globals/abortcontroller.d.ts', 'AbortSignal', `${WEB}AbortSignal`],
  ['node:http', '', 'Server', `${NODE}http.html#class-httpserver`],
  ['express', 'index.d.ts', 'Request', undefined],
])('%s/%s: %s', (packageName, file, name, href) => {
  expect(hrefOf(packageName, file, name)).toBe(href);
});

test('the author’s addresses: one for a package, or one for each name', () => {
  const links = {
    rxjs: 'https://rx.test/{name}',
    '@types/react': {
      'React.FC': 'https://r.test/fc',
      Bad: 'javascript:1',
      '*': 'https://r.test/',
    },
  };
  const at = (packageName, name) => hrefOf(packageName, 'index.d.ts', name, links);
  expect(at('rxjs', 'Subject#next')).toBe('https://rx.test/Subject');
  expect(at('rxjs', '$&')).toBe('https://rx.test/%24%26');
  expect(at('react', 'FC')).toBe('https://r.test/fc');
  expect(at('react', 'toString')).toBe('https://r.test/');
  expect(at('react', 'Bad')).toBeUndefined();
  expect(at('constructor', 'name')).toBeUndefined();
});
