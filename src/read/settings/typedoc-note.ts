// The line that tells an author which of TypeDoc's options were followed.

import { asRecord, textsIn } from '../disk/manifest.ts';
import { listed } from '../no-entries.ts';
import { FAULT, type Options, optionsIn } from './typedoc-options.ts';
import { entryFilesIn, orderOf, packagesIn, readmeOf } from './typedoc.ts';
import { COMPUTED } from './written-value.ts';

const FOLLOWED = [
  '$schema',
  'categoryOrder',
  'disableSources',
  'entryPointStrategy',
  'exclude',
  'excludeProtected',
  'externalSymbolLinkMappings',
  'groupOrder',
  'name',
  'navigationLinks',
  'options',
  'packageOptions',
  'projectDocuments',
  'sidebarLinks',
  'tsconfig',
];

/** sigdoc does these unasked. */
const ALWAYS_ON = ['excludePrivate', 'excludeInternal', 'includeVersion'];

function unusedIn(options: Options, isForEach = false): string[] {
  return [...options].flatMap(([key, { value, file }]) => {
    if (value === COMPUTED) return `${key} (computed)`;
    if (key === 'packageOptions') return unusedIn(optionsIn(asRecord(value), file), true);
    if (key === 'entryPoints') {
      const isFound = isForEach || [...entryFilesIn(options), ...packagesIn(options)].length > 0;
      return isFound ? [] : `${key} (no source matches)`;
    }
    if (key === 'readme')
      return isForEach || readmeOf(options) !== undefined ? [] : `${key} (no such file)`;
    if (key === 'sort') return orderOf(options) ? [] : key;
    return FOLLOWED.includes(key) || (ALWAYS_ON.includes(key) && value === true) ? [] : key;
  });
}

/** One line for a whole workspace. None if TypeDoc is not configured. */
export function typedocNotes(found: Options[]): string[] {
  const faults = found.flatMap((options) => textsIn(options.get(FAULT)?.value));
  const failures = faults.map((fault) => `TypeDoc’s configuration could not be read: ${fault}`);
  const all = found.filter((options) => !options.has(FAULT));
  const files = new Set(all.flatMap((options) => [...options.values()].map(({ file }) => file)));
  if (files.size === 0) return failures;
  const unused = [...new Set(all.flatMap((options) => unusedIn(options)))];
  const but = unused.length > 0 ? ` These options were not: ${unused.join(', ')}.` : '';
  return [
    ...failures,
    `TypeDoc’s configuration in ${listed([...files])} was used.${but} A sigdoc.config.json takes its place, unless that sets "typedoc": true.`,
  ];
}
