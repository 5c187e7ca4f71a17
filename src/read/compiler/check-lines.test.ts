import { expect, test } from 'vitest';
import { lineChecker } from './check-lines.ts';

test('each error has its line', () => {
  expect(lineChecker()(['let a: 1 = 1;', 'let b: 1 = 2;'])).toMatchObject([
    { line: 1, code: 2322 },
  ]);
});

test('a file whose types were not checked gives no answer, rather than no errors', () => {
  expect(lineChecker()(['let a: = ;'])).toBeUndefined();
});

test('a run that is out of time is ended, and no other is begun', () => {
  const check = lineChecker(1);
  expect([check([]), check([])]).toEqual([undefined, undefined]);
});
