import { expect, test } from 'vitest';
import { documentation } from './comment-tags.ts';
import { isHidden, parseDocComment } from './doc-comment.ts';

const parse = (...lines) =>
  parseDocComment(`/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`, 'a.ts', 1);
const read = (...lines) => documentation(parse(...lines));
const proseOf = ({ prose }) => prose.map(({ text }) => text.trim());

test.each([
  ['/** Quiet. @internal */', true],
  ['/** @deprecated @hidden*/', true],
  ['/** Mark it `@internal` to hide it. */', false],
  ['/** Write to me@internal or see @internal/tools. */', false],
  ['/**\n * ```ts\n * @internal\n * ```\n */', false],
])('%j hides: %s', (text, hides) => {
  expect(isHidden(parseDocComment(text, 'a.ts', 1))).toBe(hides);
});

test('values keep their types, defaults and lines', () => {
  expect(
    read('@argument {{a: 1}} [list=[1]] - First', '  and second.', '@throws {RangeError} If low.'),
  ).toMatchObject({
    params: [
      {
        name: 'list',
        type: '{a: 1}',
        optional: true,
        defaultValue: '[1]',
        description: 'First\nand second.',
      },
    ],
    throws: [{ type: 'RangeError', description: 'If low.' }],
  });
});

test.each([
  ["'a*b*'", "`'a*b*'`"],
  ['`3`', '`3`'],
  ['The current folder.', 'The current folder.'],
])('the default %s is shown as %s', (written, shown) => {
  expect(read(`@default ${written}`).defaultValue).toBe(shown);
});

test('an example keeps its title, its decorators and its line numbers', () => {
  const { prose } = read(
    '@example <caption>Plain</caption>',
    '@Input',
    'x;',
    '@example Fenced',
    '```js',
    'y;',
    '```',
  );
  expect(proseOf({ prose })).toEqual([
    '**Plain**',
    '````ts\n@Input\nx;\n````',
    '**Fenced**',
    '```js\ny;\n```',
  ]);
  expect(prose[1].line).toBe(2);
});

test('an unknown tag, and what follows a modifier, keep their text', () => {
  const comment = read('@beta', 'Sums.', '@complexity O(n)');
  expect([proseOf(comment), comment.stability]).toEqual([['Sums.'], 'beta']);
  expect(comment.otherTags).toEqual([{ name: 'complexity', text: 'O(n)' }]);
});

test('a comment with no stars keeps the indentation of its code', () => {
  const { description } = parseDocComment('\t/**\n\tRuns.\n\n\t\tindented();\n\t*/', 'a.ts', 1);
  expect(description.text.trim()).toBe('Runs.\n\n\tindented();');
});
