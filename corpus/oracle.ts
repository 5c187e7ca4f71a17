// What TypeDoc finds in a package, and what the package really exports, to hold a site against.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith } from '../test/workspace.ts';

export const CORPUS = fileURLToPath(new URL('.', import.meta.url));

export const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase();

/** The stretches of a comment that read the same however its links and markup are drawn. */
export const stretchesOf = ({ summary = [], blockTags = [] }) =>
  [...summary, ...blockTags.flatMap(({ content }) => content)]
    .filter(({ kind }) => kind === 'text' || kind === 'code')
    .flatMap(({ kind, text }) =>
      kind === 'code'
        ? text.replace(/^`{3,}.*/, '').split('\n')
        : text.split(
            /!\[[^\]]*\]|\]\([^)]*\)?|\]\[[^\]]*\]|^\s*\[.*\]:.*|<[^>]*>|&\w+;|^\s*\d+[.)]|\n/m,
          ),
    )
    .map(lettersOf)
    .filter((letters) => letters.length >= 4);

/** What TypeDoc makes of an entry file. */
export function typedocProject(entry) {
  const folder = folderWith({
    'tsconfig.json': {
      compilerOptions: { module: 'preserve', target: 'esnext', skipLibCheck: true, types: [] },
      files: [entry],
    },
  });
  const options = {
    entryPoints: [entry],
    json: 'found.json',
    readme: 'none',
    skipErrorChecking: true,
    disableSources: true,
    excludeInternal: true,
    // Members inherited from the language's own types, or React's, are not the package's.
    externalPattern: ['**/typescript/lib/**', '**/@types/react/**'],
    excludeExternals: true,
    logLevel: 'Error',
  };
  writeFileSync(join(folder, 'typedoc.json'), JSON.stringify(options));
  execFileSync(process.execPath, [join(CORPUS, 'node_modules/typedoc/bin/typedoc')], {
    cwd: folder,
  });
  return JSON.parse(readFileSync(join(folder, 'found.json'), 'utf8'));
}

/** Each distinct comment, with the name that it is on. */
export function typedocComments(project) {
  const found = new Map();
  const visit = (node, path) => {
    const name = node.variant && !/^__/.test(node.name) ? [...path, node.name] : path;
    const stretches = node.comment ? stretchesOf(node.comment) : [];
    if (stretches.length > 0) found.set(stretches.join(), { name: name.join('.'), stretches });
    for (const child of Object.values(node))
      if (child && typeof child === 'object') visit(child, name);
  };
  visit(project, []);
  return [...found.values()];
}

/** A comment is missing if any stretch of its text or its tags is. */
export function missingFrom(text, comments) {
  const letters = lettersOf(text);
  return comments.flatMap(({ name, stretches }) => {
    const absent = stretches.find((stretch) => !letters.includes(stretch));
    return absent ? [`${name}: ${absent}`] : [];
  });
}

/** The names that importing a package gives, those within its namespaces included. */
export function runtimeExports(name, cwd = CORPUS) {
  const script = `
    const root = await import(${JSON.stringify(name)});
    const isModule = (value) => value?.[Symbol.toStringTag] === 'Module';
    const repeats = (value) => Object.keys(value).every((key) => key in root);
    console.log(JSON.stringify(Object.entries(root).flatMap(([key, value]) =>
      !isModule(value) ? [key] : repeats(value) ? [] : Object.keys(value).filter((inner) => !isModule(value[inner])).map((inner) => key + '.' + inner))));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd,
  });
  return JSON.parse(printed).filter(
    (key) => !/(^|\.)(default|__esModule|module\.exports)$/.test(key),
  );
}
