import { expect, test } from 'vitest';
import { declarationsOf } from '../../../test/declarations.ts';
import { keyword } from '../type.ts';
import { nodesOf } from '../type-walk.ts';
import { declarationText, spanOfModifier, typeText, withSpans } from './text.ts';

const TYPES = [
  '(A | null)[]',
  '(() => A) | (A & { b?: 1 })',
  'readonly (readonly A[])[]',
  'keyof (A | string)',
  '(keyof A)[]',
  '(typeof Math)[keyof Math]',
  '[first: A, second?: A, ...rest: A[]]',
  '[(A | 1)?, ...A[]]',
  '(A extends 1 ? 2 : 3) extends (infer B extends number)[] ? B : never',
  '{ -readonly [K in keyof A as `get${K & string}`]-?: A[K] }',
  '{ get a(): A; "b-c"(): void; new (): A; [key: number]: A }[]',
  'abstract new <const B extends A = A>(b: B) => B',
  '(this: A, value: unknown) => asserts value is A',
];

const declared = await declarationsOf(`
  ${TYPES.map((type, i) => `export type T${i}<A> = ${type};`).join('\n')}
  export abstract class Pool<T> extends Array<T> implements Iterable<T> {
    protected constructor(size: number);
    protected static readonly limit?: number;
  }
  export interface Call { (x: 1): 2 }
  export function f(options: { aRatherLongName: string; anotherRatherLongName: string; aThirdLongName: 1 }): void;
`);

test.each(TYPES.map((type, i) => [type, i]))('%s is printed as it was written', (type, i) => {
  expect(typeText(declared[`T${i}`].type)).toBe(type);
});

test.each([
  ['Pool', 'abstract class Pool<T> extends Array<T> implements Iterable<T>'],
  ['Pool#constructor', 'protected constructor(size: number)'],
  ['Pool.limit', 'protected static readonly limit?: number'],
  ['Call', 'interface Call {\n  (x: 1): 2;\n}'],
  [
    'f',
    'function f(options: {\n  aRatherLongName: string;\n  anotherRatherLongName: string;\n  aThirdLongName: 1;\n}): void',
  ],
])('the declaration of %s', (name, text) => {
  expect(declarationText(declared[name])).toBe(text);
});

test('each use of a node has its own span', () => {
  const shared = keyword('string');
  const type = { kind: 'tuple', items: [shared, shared] };
  const placed = withSpans({ form: 'const', name: 'a', type });
  expect(nodesOf(placed.type).map(({ span }) => [span.start, span.end])).toEqual([
    [9, 25],
    [10, 16],
    [18, 24],
  ]);
  expect(shared.span).toBeUndefined();
});

test('a modifier is found where it is printed', () => {
  const limit = declared['Pool.limit'];
  expect(spanOfModifier(limit, 'readonly')).toEqual({ start: 17, end: 25 });
  expect(spanOfModifier(limit, 'optional')).toEqual({ start: 31, end: 32 });
  expect(spanOfModifier(limit, 'abstract')).toBeUndefined();
});
