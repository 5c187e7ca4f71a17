// Builds real packages with sigdoc and with TypeDoc, in turn.

import { join } from 'node:path';
import { findReadme } from '../lib/read/find/source-files.js';
import { ROOT } from '../test/packages.ts';
import { BIN, folderWith } from '../test/workspace.ts';
import { printTable, rounded } from './measure.js';
import { freshCaches, race, timeScript } from './processes.js';

export const INSTALLED = join(ROOT, 'corpus/node_modules');

/** TypeDoc is given the main entry alone. sigdoc finds and documents every entry. */
const MAIN_ENTRIES = {
  rxjs: 'dist/types/index.d.ts',
  yaml: 'dist/index.d.ts',
  commander: 'typings/index.d.ts',
  ky: 'distribution/index.d.ts',
  immutable: 'dist/immutable.d.ts',
  'date-fns': 'index.d.ts',
  zod: 'index.d.ts',
};

export function typedoc(name, out = 'docs') {
  const entry = join(INSTALLED, name, MAIN_ENTRIES[name]);
  const cwd = folderWith({
    'tsconfig.json': {
      compilerOptions: { module: 'preserve', target: 'esnext', skipLibCheck: true, types: [] },
      files: [entry],
    },
    // Its defaults, but that it is spared the type check.
    'typedoc.json': {
      entryPoints: [entry],
      readme: findReadme(join(INSTALLED, name)),
      out,
      skipErrorChecking: true,
      logLevel: 'Error',
    },
  });
  return timeScript([join(INSTALLED, 'typedoc/dist/cli.js')], { cwd });
}

const sigdoc = (name, env) =>
  timeScript([BIN, 'build', join(INSTALLED, name), '--out', folderWith()], { env });

export function besideTypedoc(rounds, names = Object.keys(MAIN_ENTRIES)) {
  const rows = names.map((name) => {
    let caches;
    const [theirs, first, again] = race(
      [
        () => typedoc(name),
        () => sigdoc(name, (caches = freshCaches())),
        () => sigdoc(name, caches),
      ],
      rounds,
    );
    const beside = (ours, key) => `${rounded(ours[key])} s, ${rounded(ours[key] / theirs[key])}`;
    return [
      name,
      `${rounded(theirs.seconds)} s`,
      beside(first, 'seconds'),
      beside(again, 'seconds'),
      beside(first, 'processor'),
    ];
  });
  printTable('Building, and the share of TypeDoc’s time that it takes', [
    ['Package', 'TypeDoc', 'sigdoc, empty caches', 'sigdoc again', 'Processor time, empty caches'],
    ...rows,
  ]);
}
