import fc from 'fast-check';
import { expect, test } from 'vitest';
import { declarationsOf } from '../../../test/declarations.ts';
import { declarationText } from '../../library/code/text.ts';
import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { declarationLines } from './code-html.ts';
import { flowOf } from './flow.ts';

const SIDES = ['north', 'south', 'east', 'west'].map((side) => `'towards the far ${side}'`);

const FLOWS = [
  ['(x: Shape | Point[]): Promise<Area>', ['Shape', 'Point'], ['Area']],
  ['(x: (shape: Shape) => Point): Box<Area>', [], ['Box']],
  ['(): <A>(first: Box<A>, n: number) => (second: Point) => Area', ['Box', 'Point'], ['Area']],
  ["(x: keyof Shape, y: Point['x'], value: unknown): value is Area", [], []],
  ['<T extends Shape>(shape: T): T', ['Shape'], []],
];

const declared = await declarationsOf(`
  ${['Shape', 'Point', 'Area', 'Box<A>', 'Options<A, B>'].map((name) => `export interface ${name} { x: 1 }`).join('\n')}
  export function retry<T>(task: (attempt: number, last: Error) => Promise<T>, options?: Options<T, "a,b">): Promise<T>;
  export type Side = ${SIDES.join(' | ')};
  export type Chosen<T> = T extends Shape ? ${SIDES[0]} : T extends Point ? ${SIDES[1]} : T extends Area ? ${SIDES[2]} : never;
  export function hug(options: { towards: ${SIDES.join(' | ')}; far: boolean }): void;
  ${FLOWS.map(([call], i) => `export function flow${i}${call};`).join('\n')}
`);

const shown = (declaration) =>
  declarationLines(declaration, ({ name }) => `#${name}`).map((html) =>
    decodeEntities(html.replace(/<\/?(a|span)\b[^>]*>/g, '')),
  );

test('a long function breaks between its parameters', () => {
  expect(shown(declared.retry)).toEqual([
    'function retry<T>(',
    '  task: (attempt: number, last: Error) => Promise<T>,',
    '  options?: Options<T, "a,b">',
    '): Promise<T>',
  ]);
});

test('a long union has a line for each member', () => {
  expect(shown(declared.Side)).toEqual(['type Side =', ...SIDES.map((side) => `  | ${side}`)]);
});

test('a long conditional type has a line for each branch', () => {
  expect(shown(declared.Chosen)).toEqual([
    'type Chosen<T> =',
    '  T extends Shape',
    `    ? ${SIDES[0]}`,
    '    : T extends Point',
    `    ? ${SIDES[1]}`,
    `    : T extends Area ? ${SIDES[2]} : never`,
  ]);
});

test('brackets hug a long object type, whose own lines break too', () => {
  expect(shown(declared.hug)).toEqual([
    'function hug(options: {',
    `  towards: ${SIDES[0]}`,
    ...SIDES.slice(1).map((side, i) => `    | ${side}${i === 2 ? ';' : ''}`),
    '  far: boolean;',
    '}): void',
  ]);
});

test('whatever the type, only its layout changes, and none of it becomes markup', () => {
  const name = fc.constantFrom('<img>', '"<b>"', '&', 'Shape', 'averylongnameindeed');
  const node = (kind, parts) =>
    fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });
  const { type } = fc.letrec((tie) => {
    const [type, types] = [tie('type'), fc.array(tie('type'), { minLength: 1, maxLength: 3 })];
    return {
      type: fc.oneof(
        { maxDepth: 4 },
        node('literal', { text: name }),
        node('named', { name, args: types, target: fc.record({ name }) }),
        node('union', { options: types }),
        node('list', { element: type }),
        node('function', {
          params: fc.array(node('parameter', { name, type }), { maxLength: 3 }),
          result: type,
        }),
        node('record', { fields: fc.array(fc.record({ name, type }), { maxLength: 3 }) }),
        node('conditional', { tested: type, pattern: type, then: type, otherwise: type }),
      ),
    };
  });
  const ink = (text) => text.replace(/\s+/g, '').replace('=|', '=').replaceAll(';}', '}');
  fc.assert(
    fc.property(type, (type) => {
      const declaration = { form: 'type', name: 'T', type };
      expect(ink(shown(declaration).join(''))).toBe(ink(declarationText(declaration)));
      const html = declarationLines(declaration, () => '#x').join('');
      expect(html).not.toMatch(/<(?!\/?(a|span)\b)/);
      expect(html.split('<a ').length - 1).toBe(nodesOf(type).filter((n) => n.target).length);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('deeply nested brackets stop being indented', () => {
  let type = { kind: 'tuple', items: [] };
  for (let i = 1; i < 300; i++) type = { kind: 'tuple', items: [type] };
  const lines = shown({ form: 'type', name: 'Deep', type });
  expect(lines.join('').replaceAll(' ', '')).toBe(`typeDeep=${'['.repeat(300)}${']'.repeat(300)}`);
  expect(lines.length).toBeLessThan(50);
});

test.each(FLOWS.map((row, i) => [...row, i]))('%s takes %j and gives %j', (_, takes, gives, i) => {
  const flow = flowOf(declared[`flow${i}`]);
  const own = (targets) => targets.filter(({ from }) => !from).map(({ name }) => name);
  expect(own(flow.takes)).toEqual(takes);
  expect(own(flow.gives)).toEqual(gives);
});
