// Small packages whose entries are easily got wrong. `under` says where a text must stand.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shownBy } from './shown.ts';
import { folderWith } from './workspace.ts';

const cases = readFileSync(new URL('entries.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$case', async ({ files, ...want }) => {
  const { entries, text, introduction, under } = await shownBy(folderWith(files));
  expect(Object.keys(under).sort()).toEqual(Object.keys(entries).sort());
  for (const name of want.names ?? []) expect(Object.keys(entries)).toContain(name);
  for (const name of want.notNames ?? []) expect(Object.keys(entries)).not.toContain(name);
  for (const [name, wrong] of Object.entries(want.notReading ?? {}))
    expect(`:: ${entries[name].signatures[0].text}`).not.toMatch(new RegExp(wrong));
  for (const shown of want.shows ?? []) expect(text).toContain(shown);
  for (const hidden of want.hides ?? []) expect(text).not.toContain(hidden);
  if (!want.under['']) expect(introduction).toBe('');
  for (const [name, texts] of Object.entries(want.under))
    for (const shown of texts) expect(name ? under[name] : introduction, name).toContain(shown);
});
