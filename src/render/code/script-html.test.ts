import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import { scriptHtml } from './script-html.ts';

const coloured = (code) =>
  [...scriptHtml(code).matchAll(/hl-(\w+)">(.*?)<\//gs)].map(
    ([, colour, text]) => `${colour} ${decodeEntities(text)}`,
  );

test.each([
  [
    "const a1: string = 'x // y' // z",
    ['keyword const', 'built_in string', "string 'x // y'", 'comment // z'],
  ],
  ['a / b / 1_000.5', ['number 1_000.5']],
  ['split(/["/]/g, `a${f(`b`)}`)', ['regexp /["/]/g', 'string `a${f(`b`)}`']],
  ['p.catch({ default: a ? null : b })', ['literal null']],
])('%s', (code, expected) => {
  expect(coloured(code)).toEqual(expected);
});

test('the text is kept, and none of it becomes markup', () => {
  const word = fc.constantFrom(...'<img> & " \' ` ${ } / /* */ // \\ [ ] ( = . 1 if \n'.split(' '));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 40 }), (words) => {
      const text = scriptHtml(words.join('')).replace(/<span class="hl-\w+">|<\/span>/g, '');
      expect(text).not.toMatch(/[<>"]/);
      expect(decodeEntities(text)).toBe(words.join(''));
    }),
    { seed: 1, numRuns: 500 },
  );
});
