// Small packages, each of one kind that a reference can get wrong, built as their authors would.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { contentsOf, folderWith, sigdocAsync, visibleText } from './workspace.ts';

const casesIn = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const cases = [...casesIn('cases.jsonl'), ...casesIn('repositories.jsonl')];

const NOT_YET = [
  // Finding the API
  'a second bundler input, for timing runs, has the same base name as the real one',
  'a SvelteKit library keeps its sources in src/lib',
  'hand-written index.d.ts beside index.js, with the code in lib/index.js',
  'a subpath whose bundler input is untyped JavaScript beside its TypeScript',
  'typedoc.json names the entry point that nothing else reveals',
  'deno.json gives the name and the exports',
  'a file chosen with files is imported by its subpath in exports',
  'tshy: a subpath offers the same module unminified',
  // Entries
  'a callback that gives NonNullable does not read as nullable',
  'JSDoc @overload lists each parameter once',
];

describe.concurrent('a package with', () => {
  test.for(cases)('$case', async ({ files, ...want }, { expect, skip }) => {
    skip(NOT_YET.includes(want.case));
    const cwd = folderWith(files);
    const out = join(folderWith(), 'site');
    const built = await sigdocAsync(['build', '--out', out], { cwd });
    expect(built.status, built.stderr).toBe(want.fails ? 1 : 0);
    if (want.fails) return expect(built.stderr).toContain(want.fails);

    const search = async (query) =>
      JSON.parse((await sigdocAsync(['search', '--json', '--limit', '0', query], { cwd })).stdout)
        .results;
    const entries = await search('');
    const names = entries.map(({ name }) => name);
    expect(names.length).toBeGreaterThan(0);
    expect([...new Set(names)]).toEqual(names);
    expect(names).toEqual(expect.arrayContaining(want.names ?? []));
    for (const name of want.notNames ?? []) expect(names).not.toContain(name);
    for (const [query, name] of Object.entries(want.finds ?? {}))
      expect((await search(query))[0]?.name).toBe(name);
    for (const [name, wrong] of Object.entries(want.notReading ?? {}))
      expect(entries.find((entry) => entry.name === name).signature).not.toMatch(new RegExp(wrong));

    const text = visibleText(out);
    for (const shown of want.shows ?? []) expect(text).toContain(shown);
    for (const hidden of want.hides ?? []) expect(text).not.toContain(hidden);
    if (want.strict) {
      const checked = await sigdocAsync(['check', '--strict'], { cwd });
      expect(checked.status, checked.stdout + checked.stderr).toBe(0);
    }
    if (!want.copies) return;
    const pictures = Object.entries(contentsOf(out)).filter(([path]) => path.endsWith('.svg'));
    expect(pictures.map(([, content]) => content).join()).toContain(want.copies);
  });
});
