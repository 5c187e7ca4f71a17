import { describe, expect, test } from 'vitest';
import { shownBy } from '../../../../test/shown.ts';
import { folderWith } from '../../../../test/workspace.ts';

const REACT = {
  'node_modules/@types/react/package.json': { name: '@types/react', types: 'index.d.ts' },
  'node_modules/@types/react/index.d.ts': `
    export interface ReactElement { key: string }
    export interface FC<P> { (props: P): ReactElement }
    export interface Context<T> { value: T }
    export interface HTMLAttributes { title?: string; id?: string }
    export interface ExoticComponent<P> { (props: P): ReactElement; $$typeof: symbol }
    export class Component<P> { props: P }
    export function memo<P>(component: FC<P>): ExoticComponent<P>;
    export function forwardRef<T, P>(render: (props: P, ref: T) => unknown): ExoticComponent<P & { ref?: T }>;`,
};

describe('sources', async () => {
  const { under, entries } = await shownBy(
    folderWith({
      ...REACT,
      'package.json': { name: 'demo', exports: './src/index.tsx' },
      'src/parts.ts': `
        /** The inner word. */ export function renamed() {}
        /** Still good. */ export function dated() {}
        /** A tune. */ export interface Tune { /** Its key. */ key: string }`,
      'src/index.tsx': `
        import { Component, type Context, type FC, forwardRef, type HTMLAttributes, memo } from 'react';
        import type { Tune } from './parts';
        /** The outer word. */
        export { renamed } from './parts';
        /** @deprecated Too old. */
        export { dated } from './parts';
        /** Makes a tune. */
        const Tune = (key: string): Tune => ({ key });
        export { Tune };
        export const HOUR = 60 * 60;
        export const SIDES = ['left', 'right'];
        export const LIMITS = { most: 9, /** @internal */ secret: 4242 };
        export const computed = Date.now();
        export class Oven { heat = -4; }

        declare function logged<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => Promise<R>;
        declare function not(f: (n: number) => boolean): (n: number) => boolean;
        declare function each<A, B>(f: (a: A) => B): (all: A[]) => B[];
        /** Saves it. */ const write = (path: string) => 1;
        /** Whether it is even. */ const isEven = (n: number) => n % 2 === 0;
        export const save = logged(write);
        export const store = write;
        export const isOdd = not(isEven);
        export const evens = each(isEven);
        /** Walks a tree. */ function walk_(root: string): Promise<string[]> { return null!; }
        /** Walks at once. */ function walkSync(root: string): string[] { return []; }
        export const walk = Object.assign(walk_, { sync: walkSync });

        export interface TagProps extends HTMLAttributes { /** Its hue. */ hue?: string }
        /** A tag. */
        const Plain = ({ hue = 'teal' }: TagProps, ref: unknown) => <b />;
        export const Tag = memo(forwardRef(Plain));
        export const Chip: FC<{ /** How round. */ round?: number }> = (props) => { const { round = 3 } = props; return <i />; };
        /** A list. */
        export function List(props: { dense?: boolean }) { return <ul />; }
        List.defaultProps = { dense: true };
        List.Tag = Tag;
        export const Card = Object.assign(memo(Chip), { /** Its top. */ Head: memo((p: { /** Big. */ big: 1 }) => null!) });
        export class Clock extends Component<{ /** Its zone. */ zone: string }> {}
        export declare const Theme: Context<{ dark: boolean }>;
        const api = { /** Puts it. */ put: (id: number) => id };
        export const { put } = api;
        export enum Mode { Fast }
        export const USUAL: Mode = Mode.Fast;
        const Timed = <B extends new (...all: any[]) => object>(Base: B) => class extends Base { /** When. */ at() {} };
        /** A timed oven. */
        export const TimedOven = Timed(Oven);
        /**
         * @param options.port The port.
         * @param secure Whether to encrypt.
         */
        export function connect({ port = 80, secure }: { port?: number; secure: boolean }) {}
        export function Point(at: { x: number }) { return at; }`,
    }),
  );

  test.each([
    ['HOUR', '= 60 * 60'],
    ['SIDES', "= ['left', 'right']"],
    ['LIMITS', '= { most: 9 }'],
    ['Oven#heat', 'number = -4'],
    ['USUAL', '= Mode.Fast'],
    ['put', 'Puts it.'],
    ['TimedOven', 'class TimedOven extends Timed(…)'],
    ['TimedOven#at', 'When.'],
    ['TimedOven#heat', 'number'],
    ['connect', 'options.port optional number The port. 80 secure boolean Whether to encrypt.'],
    ['save', 'Saves it.'],
    ['store', 'Saves it.'],
    ['walk', 'function walk(root: string): Promise<string[]>'],
    ['walk', 'Walks a tree.'],
    ['walk.sync', 'Walks at once.'],
    ['renamed', 'The outer word.'],
    ['dated', 'Too old. Still good.'],
    ['Tune', 'Makes a tune.'],
    ['Tune#key', 'Its key.'],
    ['Tag', 'A tag.'],
    ['Tag', "Props hue optional string Its hue. 'teal' Also the props of HTMLAttributes"],
    ['Chip', 'Props round optional number How round. 3'],
    ['List', 'Props dense optional boolean true'],
    ['List.Tag', 'A tag.'],
    ['Card', 'How round.'],
    ['Card.Head', 'Props big 1 Big.'],
    ['Clock', 'Props zone string Its zone.'],
  ])('%s shows %s', (name, text) => expect(under[name]).toContain(text));

  test.each([
    ['isOdd', 'Whether it is even.'],
    ['evens', 'Whether it is even.'],
    ['renamed', 'The inner word.'],
    ['computed', 'Date.now'],
    ['LIMITS', '4242'],
    ['Theme', 'component'],
    ['Point', 'component'],
  ])('%s does not show %s', (name, text) => expect(under[name]).not.toContain(text));

  test('what is attached to a component stands beneath it', () => {
    expect([entries['List.Tag'].owner, entries['Card.Head'].owner]).toEqual(['List', 'Card']);
  });
});

describe('a published package', async () => {
  const { under } = await shownBy(
    folderWith({
      ...REACT,
      'package.json': { name: 'demo', types: 'dist/types/index.d.ts' },
      'dist/types/index.d.ts': `
        import type { ExoticComponent } from 'react';
        export * from './lost';
        export * from './mapped';
        export { default as nameless } from './nameless';
        /** Finds files. */ declare function find_(pattern: string): Promise<string[]>;
        /** Finds them at once. */ declare function findSync(pattern: string): string[];
        export declare const find: typeof find_ & { sync: typeof findSync & { raw: typeof findSync } };
        /** A kiln. */ export declare const Kiln: { new (size: number): { /** Fires it. */ fire(): void }; cold(): void };
        export declare const Pane: ExoticComponent<{ /** Its share. */ size?: number }>;`,
      'dist/types/lost.d.ts':
        'export declare function sift(a: 1): 1;\nexport declare function sift(a: 2): 2;\nexport declare class Sieve { shake(): void }',
      'src/lost.ts': `
        export function sift(a: 1): 1;
        export function sift(a: 2): 2;
        /** Keeps the fine ones.
         * @param a What to sift. */
        export function sift(a: unknown) { return a; }
        export class Sieve { /** Shakes it. */ shake() {} }`,
      'dist/types/nameless.d.ts': 'declare const _default: () => 1;\nexport default _default;',
      'src/nameless.ts': '/** Has no name. */\nexport default function () { return 1; }',
      'dist/types/mapped.d.ts': 'export declare const far: number;',
      'dist/types/mapped.d.ts.map': { sources: ['../../code/elsewhere.ts'] },
      'code/elsewhere.ts': '/** Found by the map. */\nexport const far = 1;',
    }),
  );

  test.each([
    ['find', 'function find(pattern: string)'],
    ['find', 'Finds files.'],
    ['find.sync.raw', 'Finds them at once.'],
    ['Pane', 'Props size optional number Its share.'],
    ['Kiln#constructor', 'new Kiln(size: number)'],
    ['Kiln#fire', 'Fires it.'],
    ['Kiln.cold', 'cold(): void'],
    ['sift', 'Keeps the fine ones. Parameters a What to sift.'],
    ['Sieve#shake', 'Shakes it.'],
    ['nameless', 'Has no name.'],
    ['far', 'Found by the map.'],
  ])('%s shows %s', (name, text) => expect(under[name]).toContain(text));
});

describe('Svelte and Vue', async () => {
  const { under, library } = await shownBy(
    folderWith({
      'package.json': { name: 'demo', exports: './src/index.ts' },
      'node_modules/svelte/package.json': { name: 'svelte', types: 'index.d.ts' },
      'node_modules/svelte/index.d.ts':
        'export interface Component<P> { (internals: 1, props: P): {} }',
      'src/index.ts': `
        export * from './more';
        export { default as Slider } from './Slider.vue';
        export { default as Dial } from './Dial.svelte';
        /** A lever. */
        export { default as Lever } from './Lever.vue';`,
      'node_modules/vue/package.json': { name: 'vue', types: 'index.d.ts' },
      'node_modules/vue/index.d.ts':
        'export type DefineComponent<P, D> = new () => { $props: Partial<D> & Omit<P, keyof D> };',
      'dist/Slider.vue.d.ts': `
        interface Props { /** How far. */ step?: number }
        declare const _default: import('vue').DefineComponent<Props, { step: number }>;
        export default _default;`,
      'src/more.ts': "import Pedal from './Pedal.vue';\nexport { Pedal };",
      'src/shims.d.ts':
        "declare module '*.vue' { const component: any; export default component; }",
      'tsconfig.json': { include: ['src'] },
      'src/Dial.svelte': '<p></p>',
      'src/Lever.vue': '<template></template>',
      'src/Pedal.vue': '<template></template>',
      'dist/Dial.svelte.d.ts': `
        /** A dial. */
        declare const Dial: import('svelte').Component<{ /** Where it points. */ at: number }>;
        type Dial = ReturnType<typeof Dial>;
        export default Dial;`,
    }),
  );

  test('a component is read from its built declarations', () => {
    expect(under.Dial).toMatch(/component.*A dial\..*Props at number Where it points\./);
    expect(under.Slider).toContain('Props step optional number How far.');
  });

  test('one with none is listed by name, with a warning', () => {
    expect(under.Lever).toContain('A lever.');
    expect(under.Lever + under.Pedal).not.toMatch(/\bany\b|Another name/);
    expect(library.problems.map(({ message }) => message).sort()).toEqual([
      expect.stringMatching(/^Lever .*Lever\.vue.*vue-tsc/),
      expect.stringMatching(/^Pedal .*Pedal\.vue.*vue-tsc/),
    ]);
  });
});
