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

describe.concurrent('a package with', () => {
  test.for(cases)('$case', async ({ files, ...want }, { expect }) => {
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
