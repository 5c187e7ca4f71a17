import { expect, test } from 'vitest';
import { shownBy } from '../../../../test/shown.ts';
import { folderWith } from '../../../../test/workspace.ts';

const { under, entries, views } = await shownBy(
  folderWith({
    'package.json': { name: 'demo', exports: './src/index.ts' },
    'node_modules/wires/package.json': { name: 'wires', types: 'index.d.ts' },
    'node_modules/wires/index.d.ts': `export interface Wire {
      /** Its gauge. */ gauge?: number; ${[...'abcdefghijklmnopqrstuvwxyz'].map((c) => `${c}Pin?: 1`).join('; ')} }`,
    'src/bases.ts': `
      export type Basics = { /** How often. @default 2 */ tries?: number; /** Whither. */ url: string };
      export interface Deep { /** Deep down. */ depth?: number }
      export interface Middle<T> extends Deep { /** What it holds. */ held?: T }
      export class Engine { /** Makes one. */ constructor(size: number) {} /** Starts it. */ start() {} /** A spare. */ static spare() {} }`,
    'src/index.ts': `
      import type { Wire } from 'wires';
      import { type Basics, Engine, type Middle } from './bases';
      export interface Options extends Basics, Omit<RequestInit, 'body'> { /** Its own. */ own?: 1 }
      export interface Boxed extends Middle<string> {}
      export interface Crated extends Middle<number> {}
      export interface Shipped extends Crated { port?: string }
      export interface Wired extends Wire { /** Live. */ live?: boolean }
      export type Gauged = Pick<Wire, 'gauge'>;
      export type Loose = Partial<Omit<Basics, 'tries'>>;
      export interface Seat { /** The row. */ row: number; /** The price. */ price?: number }
      export type Priced = Required<Pick<Seat, 'price'>>;
      export type Booked = Seat & { /** For whom. */ guest?: string };
      const make = () => ({ /** How warm. */ heat: 1 });
      export type Made = ReturnType<typeof make>;
      export type Later = Promise<Seat>;
      export type Id = string & { readonly __brand: 'id' };
      export class Car extends Engine {}
      export type Signal =
        /** Go on. */
        | { kind: 'go'; /** How fast. */ speed: number }
        | /** Halt. */ { kind: 'stop' }
        | Seat;
      export type Note = { /** Its id. */ id: 1 } & ({ on: true; /** Loud. */ by: 1 } | { on: false; /** Soft. */ by: 0 });
      export type Level =
        | 1 /** The lowest. */
        | 2;
      export interface Lamp { mode: /** Dim. */ 'low' | /** Bright. */ 'high' }
      export function load(from: { /** A path. */ at: string } | { /** A handle. */ at: number }) {}
      export function move(to: { /** Across. */ x: number }) { return { /** Undoes it. */ undo() {} }; }
      export function tune(given: { /** In hertz. */ pitch?: number }) { const { pitch = 440 } = given; }`,
  }),
);

test.each([
  ['Options', 'own optional 1 Its own. tries optional number How often. 2 url string Whither.'],
  ['Options', "Also the members of Omit<RequestInit, 'body'>"],
  ['Basics#tries', 'How often.'],
  ['Boxed#held', 'string What it holds.'],
  ['Crated#held', 'number What it holds.'],
  ['Crated#depth', 'Deep down.'],
  ['Shipped', 'held optional from Crated number'],
  ['Wired', 'Live. Also the members of Wire'],
  ['Gauged#gauge', 'Its gauge.'],
  ['Loose#url', 'url optional string Whither.'],
  ['Priced#price', 'price number The price.'],
  ['Booked', 'For whom. row from Seat number The row.'],
  ['Made#heat', 'number How warm.'],
  ['Car#start', 'Starts it.'],
  ['Car#constructor', 'new Car(size: number)'],
  ['Car.spare', 'A spare.'],
  ['Signal', "kind: 'go' Go on. Fields kind 'go' speed number How fast. kind: 'stop' Halt."],
  ['Note', 'Its id. Cases on: true Fields on true by 1 Loud. on: false Fields on false by 0 Soft.'],
  ['Level', 'Cases 1 The lowest. 2'],
  ['Lamp#mode', "'low' Dim. 'high' Bright."],
  ['load', 'from.at string A path. from.at number A handle.'],
  ['tune#given.pitch', 'In hertz. 440'],
])('%s shows %s', (name, text) => expect(under[name]).toContain(text));

test('what is left out, and what has no fields, gets no row', () => {
  const strays = /^(Loose#tries|Priced#row|Wired#gauge|Later#|Id#l|Shipped#held)/;
  expect(Object.keys(entries).filter((name) => strays.test(name))).toEqual([]);
  expect(under.Wired).not.toContain('aPin');
  expect(under.Later + under.Id).not.toContain('Also');
});

test('only options are headed so', () => {
  const titles = (name) => views[name].members.map(({ title }) => title);
  expect(titles('move')).toEqual(['Fields of its parameters', 'Fields of its result']);
  expect(titles('tune')).toEqual(['Options']);
});
