// A package whose docs are hard to carry into other tools' Markdown.

/** Each must reach the reader as this very text. */
export const AWKWARD_TEXTS = [
  'Takes a <T> and a Map<string, T>, or 1 < 2',
  'braces {x} and {{ 6 * 7 }} stay',
  'import this line as text',
  'export that line too',
  'a key:value pair costs $5 or $6',
  ':::tip is no box',
  'and it ends {.big}',
];

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

export const AWKWARD = {
  'package.json': {
    name: '@odd/kit',
    version: '1.0.0',
    description: 'A "kit" of </title><b>odd</b> {{ things }}: all sorts',
    exports: { '.': './index.d.ts', './Text.Tools': './text.d.ts', './index': './other.d.ts' },
  },
  'README.md': `# Kit

![A dot](dot.png) See [the guide](GUIDE.md#second-step), [usage](#usage) and [a gap](#nowhere).[^1]

## Usage

Open http://localhost:3000/ or <https://example.com/a_b>. <!-- a note --> Use \`{{ inline }}\`.

> [!WARNING]
> Mind the <kbd>Tab</kbd>.<br>Really.

| Key | Means |
| --- | --- |
| \`a \\| b\` | {either} |

<details><summary>More</summary>

\`\`\`html
<!--@include: ../secret.txt-->
<p>{{ fenced }}</p>
\`\`\`

</details>

[^1]: A footnote.
`,
  'GUIDE.md':
    '# The <b>guide</b> to `<T>`\n\n## Second step {#odd}\n\n## Second step\n\nBack to [the start](README.md#usage).\n',
  'dot.png': Buffer.from(PIXEL, 'base64'),
  'index.d.ts': `
/**
 * ${AWKWARD_TEXTS.join('\n *\n * ')}
 *
 * See {@link Pool#idle}, {@link Interval}, {@link $} and {@link shout}.
 * @param items - The {things} to take.
 * @returns The first, as <T>.
 * @example
 * \`\`\`ts
 * import { first } from '@odd/kit';
 * first([1]); // {{ 1 }}
 * \`\`\`
 */
export declare function first<T>(items: T[], options?: Options): Promise<T>;
export interface Options {
  /** How often. @default 3 */
  tries?: number;
  /** @deprecated Use \`tries\`. */
  'odd "key" {x}'?: Record<string, Pool>;
}
/** Runs jobs. */
export declare class Pool {
  /** How many wait. */
  readonly idle: number;
  /** Counts the jobs. */
  count(pattern: RegExp): bigint;
  __proto_like__(): void;
  [Symbol.iterator](): Iterator<string>;
}
export declare class Big extends Pool {}
export interface Interval { ms: number }
export declare function interval(ms: number): Interval;
export declare function properties(): void;
export declare function usage(): Options;
export declare function $(query: string): Pool;
export declare function _(): void;
export declare enum Mode { Fast = 1 }
`,
  'text.d.ts': `import type { Pool } from './index.js';
/** Makes it loud. */
export declare function shout(text: string, pool: Pool): symbol;
${[...'abcdefghijkl'].map((name) => `export declare function ${name}x(): void;`).join('\n')}
`,
  'other.d.ts': 'export declare function other(): void;\n',
};
