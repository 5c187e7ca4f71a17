import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../test/workspace.ts';
import { checkLibraries } from '../check/check.ts';
import { proseOf } from '../library/model.ts';
import { routeLibraries } from '../library/addresses/routes.ts';
import { Links } from '../render/links/links.ts';
import { ProseRenderer } from '../render/prose/prose.ts';
import { readComments } from './signed/signed-comments.ts';
import { readJsonFile } from './disk/json-file.ts';
import { readMarkdown } from './markdown/markdown.ts';
import { DEFAULT_PREFIXES } from './signed/transcribe.ts';

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');
const jsdoc = (lines) => `/**\n * @sig a -> a\n${lines}\n */\nconst f = 1;`;

/** Reads, checks and renders. */
function publish(text) {
  const blocks = text.startsWith('/')
    ? readComments([{ file: 'a.js', text }], DEFAULT_PREFIXES).blocks
    : readMarkdown('a.md', text);
  const library = { name: 'a', root: '/', format: 'markdown', pages: [{ blocks }] };
  const routed = routeLibraries([library]);
  checkLibraries(routed);
  const renderer = new ProseRenderer(routed[0].pages[0], new Links(routed, '/'), false);
  return blocks
    .flatMap(proseOf)
    .map(({ text }) => renderer.block(text))
    .join('');
}

/** How many characters, elements and keys the built-in methods go over. */
function workOf(run) {
  let work = 0;
  const restorers = [
    [String.prototype, 'split', (self, [, limit]) => limit ?? self.length],
    [String.prototype, 'indexOf', () => 1],
    [Array.prototype, 'join', (self) => self.length],
    [Array.prototype, 'some', (self) => self.length],
    [Set.prototype, 'has', () => 1],
    [Object, 'assign', (_, [, from]) => Object.keys(from ?? {}).length],
  ].map(([owner, name, cost]) => {
    const original = owner[name];
    owner[name] = function (...args) {
      work += cost(this, args);
      return original.apply(this, args);
    };
    return () => (owner[name] = original);
  });
  try {
    run();
  } finally {
    for (const restore of restorers) restore();
  }
  return work;
}

test.each([
  ['sections with lists', (n) => times(n, (i) => `## S ${i}\n\nWords.\n\n- \`f${i} :: a\` b\n\n`)],
  ['fences', (n) => times(n, (i) => `Words.\n\n\`\`\`hs\nf${i} :: a\n\`\`\`\n\n`)],
  ['lines of one signature', (n) => `\`\`\`hs\nf :: {\n${times(n, () => 'b,\n')}\`\`\``],
  ['overloads', (n) => `\`\`\`hs\n${times(n, () => 'f :: a\n')}\`\`\``],
  ['entries of one name', (n) => times(n, () => '## f :: a\n\nWords.\n\n')],
  ['link definitions', (n) => times(n, (i) => `## S ${i}\n\n[a][${i}]\n\n[${i}]: /b\n\n`)],
  ['broken links', (n) => times(n, (i) => `[a][${i}]\n\n`)],
  ['headings in a comment', (n) => `//# f :: a\n${times(n, (i) => `//. ## S ${i}\n//. Words.\n`)}`],
  ['lines of one @sig', (n) => jsdoc(times(n, () => ' *   -> a\n'))],
  ['names in a @see', (n) => jsdoc(` * @see ${times(n, () => 'f,\n * ')}f`)],
])('four times the %s take four times the work', (_, source) => {
  const [small, large] = [100, 400].map((n) => workOf(() => publish(source(n))));
  expect(large / small).toBeLessThan(5);
});

test('quotations nest 64 deep, and deeper ones are refused at their line', () => {
  const nested = (depth) => `# A\n\nWords.\n\n${'> '.repeat(depth)}a`;
  expect(publish(nested(64)).match(/<blockquote>/g)).toHaveLength(64);
  expect(() => publish(nested(65))).toThrow(/^a\.md:5: .* at most 64 levels/);
});

test('emphasis that is nested too deeply is shown as it is written', () => {
  const nested = `${'**'.repeat(3000)}a${'**'.repeat(3000)}`;
  expect(publish(`# ${nested}\n\n[^1] ${nested}`)).toContain(`[^1] ${nested}</pre>`);
});

test('JSON that is nested too deeply is refused at its line', () => {
  const folder = folderWith({ 'a.json': `{"[": 1,\n"a": ${'['.repeat(20_000)}` });
  expect(() => readJsonFile(join(folder, 'a.json'))).toThrow(/a\.json:2:69: .*limit of 64/);
});
