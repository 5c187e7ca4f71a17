import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { ROOT } from './packages.ts';

/** Imports of types count too: a reader has to follow those. */
const importsOf = (file) =>
  Array.from(
    readFileSync(file, 'utf8').matchAll(/^(?:import|export|\})[^'\n]* from '(\.[^']*\.ts)';$/gm),
    ([, path]) => join(dirname(file), path),
  );

test('no file imports itself, by way of any others', () => {
  const cycles = [];
  const seen = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push(path.slice(path.indexOf(file)));
    if (seen.has(file)) return;
    seen.add(file);
    for (const imported of importsOf(file)) visit(imported, [...path, file]);
  }
  for (const file of globSync('{src,site}/**/*.ts', { cwd: ROOT })) visit(join(ROOT, file), []);
  expect(cycles.map((cycle) => cycle.map((file) => relative(ROOT, file)).join(' > '))).toEqual([]);
});
