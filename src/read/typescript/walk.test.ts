import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { importLine } from '../../library/imports.ts';
import { declarationText } from '../../library/code/text.ts';
import { entriesOf, typesIn } from '../../library/model.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { readLibrary } from '../library.ts';

async function read(files, manifest = {}) {
  const from = folderWith({ 'package.json': { name: 'sample', ...manifest }, ...files });
  const entries = entriesOf(await readLibrary({ source: '.', from }));
  return Object.fromEntries(entries.map((entry) => [entry.name, entry]));
}

const codeOf = ({ declarations }) => declarations.map(declarationText);
const proseOf = ({ prose }) => prose.map(({ text }) => text.trim()).join(' ');
const readingsOf = ({ signatures }) => signatures.map(({ text }) => text);
const linksOf = ({ declarations: [first] }) =>
  typesIn(first)
    .flatMap(nodesOf)
    .flatMap(({ name, target }) => (target ? [[name, target.name]] : []));

describe('TypeScript sources', async () => {
  const api = await read({
    'src/kinds.ts': `/** A way to end. */ export interface Ending { /** Why. */ reason: string }`,
    'src/methods.ts': '/** Rings. */ export function ring() {}',
    'src/index.ts': `
      import type * as kinds from './kinds';
      /** Waits. */
      export function wait(ms: number): void;
      /** @deprecated Pass a number. */
      export function wait(span: string): void;
      export function wait(secretBody: unknown) { throw secretBody; }
      export const end = (how: kinds.Ending, at: import('./kinds').Ending, tries = 3, then = () => 'secretBody') => how.reason;
      export function retry(options: { /** How often. */ tries?: number; /** @internal */ secretOption?: 1 }) {}
      export const counter = () => ({ /** Adds one. */ step() { return 1; } });
      export const tools = { /** Cuts. */ cut: (s: string) => [s], end };
      export abstract class Shape {
        /** The space it covers. */
        abstract area(): number;
        protected scale = 1;
        #secretField = 1;
        static unit(): number { return 1; }
        clone(): this { return this; }
      }
      export class Square extends Shape {
        constructor(/** Its length. */ readonly side: number, private secretSide = 0) { super(); }
        area() { return this.side ** 2; }
      }
      export interface Table { /** A cell. */ [key: string]: unknown; /** Looks up. */ (key: string): number }
      interface Caller { /** Dials. */ (n: number): void }
      export interface Phone extends Caller, Methods {}
      type Methods = typeof import('./methods');
      export type Rule = { id: 1 } & ({ /** Matches one. */ one: string } | { many: string[] });
      type Inner = { /** How deep. */ depth: number };
      export type Settings = Inner;
      export type Parts = { /** One part. */ [name: string]: 1 };
      export type Size<Exact extends boolean> = Exact extends true ? number : null;
      export declare function measure<E extends boolean>(exact: E): Size<E>;
      export declare function send(body: Missing | string): void;
      /** @deprecated Use wait. */
      export { wait as sleep };
    `,
  });

  test('each overload has its comment, and one deprecated overload does not end a function', () => {
    expect(codeOf(api.wait)).toEqual([
      'function wait(ms: number): void',
      'function wait(span: string): void',
    ]);
    expect([proseOf(api.wait), api.wait.deprecated]).toEqual(['Waits.', undefined]);
    expect(api.wait.declarations[1].comment.deprecated).toBe('Pass a number.');
  });

  test('no body and nothing private is shown', () => {
    expect(JSON.stringify(api)).not.toMatch(/secret(Body|Option|Field)|Square#secretSide/);
  });

  test('type names are plain and linked, to an entry of their own if none is exported', () => {
    expect(codeOf(api.end)).toEqual([
      'function end(how: Ending, at: Ending, tries: number = 3, then?: () => string): string',
    ]);
    expect(linksOf(api.end)).toEqual([
      ['Ending', 'Ending'],
      ['Ending', 'Ending'],
    ]);
    expect([proseOf(api['Ending#reason']), api.Ending.imported]).toEqual(['Why.', undefined]);
  });

  test.each([
    ['retry#options.tries', 'option', 'How often.'],
    ['counter#result.step', 'option', 'Adds one.'],
    ['tools.cut', 'method', 'Cuts.'],
    ['Square#side', 'property', 'Its length.'],
    ['Square#area', 'method', 'The space it covers.'],
    ['Table#[string]', 'index signature', 'A cell.'],
    ['Table#()', 'call signature', 'Looks up.'],
    ['Phone#()', 'call signature', 'Dials.'],
    ['Phone#ring', 'method', 'Rings.'],
    ['Rule#one', 'option', 'Matches one.'],
    ['Settings#depth', 'property', 'How deep.'],
    ['Parts#[string]', 'index signature', 'One part.'],
    ['sleep', 'function', 'Another name for {@link wait}.'],
  ])('%s is an entry', (name, kind, prose) => {
    expect([api[name].kind, proseOf(api[name])]).toEqual([kind, prose]);
  });

  test('a class has its modifiers, and links to what it inherits', () => {
    expect(codeOf(api['Shape#clone'])).toEqual(['clone(): this']);
    expect([api['Shape#scale'].modifiers, api['Shape.unit'].modifiers]).toEqual([
      ['protected'],
      ['static'],
    ]);
    expect(api.Square.inherited.map(({ target }) => target.name)).toEqual([
      'Shape#scale',
      'Shape#clone',
      'Shape.unit',
    ]);
  });

  test('a second name has its own deprecation', () => {
    expect([api.sleep.deprecated, api.wait.knownAs]).toEqual(['Use wait.', ['sleep']]);
  });

  test('readings keep what can be known', () => {
    expect(readingsOf(api.measure)).toEqual(['Boolean -> Number | Null']);
    expect(readingsOf(api.send)).toEqual(['Missing | String -> Undefined']);
  });
});

describe('JavaScript', async () => {
  const api = await read(
    {
      'index.js': `
        /**
         * How to run.
         * @typedef {Object} Plan
         * @property {number} [tries=2] How often.
         */
        /**
         * Hears of an end.
         * @callback Listener
         * @param {Error} error
         * @returns {void}
         */
        /**
         * Runs.
         * @template T
         * @param {T[]} items
         * @param {Plan} [plan]
         * @returns {T}
         */
        function run(items, plan) { return items[0]; }
        /** Has no types. */
        function loose(a, b) { return a; }
        class Job {
          constructor() {
            /** Its number. @type {number} */
            this.id = 1;
            this._state = 0;
          }
        }
        module.exports = { run, loose, Job };
      `,
    },
    { main: 'index.js' },
  );

  test('JSDoc gives the types', () => {
    expect(codeOf(api.run)).toEqual(['function run<T>(items: T[], plan?: Plan): T']);
    expect(readingsOf(api.run)).toEqual(['Array t -> Plan? -> t']);
    expect(importLine(api.run.imported)).toBe("const sample = require('sample');");
    expect([proseOf(api.Plan), proseOf(api['Plan#tries']), api['Plan#tries'].defaultValue]).toEqual(
      ['How to run.', 'How often.', '`2`'],
    );
    expect(codeOf(api.Listener)).toEqual(['type Listener = (error: Error) => void']);
  });

  test('what has no types is found by name alone', () => {
    expect([codeOf(api.loose), readingsOf(api.loose)]).toEqual([['function loose(a, b)'], []]);
  });

  test('what a constructor assigns is a member, unless its name says not', () => {
    expect([proseOf(api['Job#id']), api['Job#_state']]).toEqual(['Its number.', undefined]);
  });
});

test('what the script exports and its declarations omit is listed, unless it is hidden', async () => {
  const api = await read(
    {
      'index.d.ts':
        'export declare const typed: 1;\n/** @internal */\nexport declare const hidden: 1;',
      'index.js': `export const typed = 1, hidden = 1, _odd = 1;\nexport * from './more.js';`,
      'more.js': `/** Late. */\nexport function late() {}\n/** @internal */\nexport function stripped() {}`,
    },
    { main: 'index.js', types: 'index.d.ts' },
  );
  expect(Object.keys(api)).toEqual(['typed', 'late']);
  expect(proseOf(api.late)).toBe('Late.');
});

test('names and imports are the shortest that a user can write', async () => {
  const api = await read(
    {
      'index.d.ts': `export * as P from './patterns.js'; export * as option from './Option.js';
        declare const _null: 1; export { _null as null }; export interface Point { x(): 1 }`,
      'patterns.d.ts': 'export declare const any: 1;',
      'Option.d.ts': 'export declare const map: 1; export interface Point { x(): 2 }',
      'plugin.d.ts': 'export default function (): void;',
      'fp/index.d.ts': "export * from './add.js';",
      'fp/add.d.ts': 'export declare const add: 1;',
    },
    {
      exports: {
        '.': './index.js',
        './Option': './Option.js',
        './my-plugin': './plugin.js',
        './fp': './fp/index.js',
        './fp/add': './fp/add.js',
      },
    },
  );
  const imports = Object.values(api).map(({ name, imported }) => [
    name,
    imported && importLine(imported),
  ]);
  expect(Object.fromEntries(imports)).toEqual({
    P: "import { P } from 'sample';",
    'P.any': "import { P } from 'sample';",
    null: "import * as sample from 'sample';",
    Point: "import type { Point } from 'sample';",
    'Point#x': undefined,
    myPlugin: "import myPlugin from 'sample/my-plugin';",
    'fp.add': "import { add } from 'sample/fp';",
    'Option.map': "import * as Option from 'sample/Option';",
    'Option.Point': "import type * as Option from 'sample/Option';",
    'Option.Point#x': undefined,
  });
  expect(api['Option.map'].otherPaths).toEqual(['option.map']);
});
