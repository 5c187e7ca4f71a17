import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shownBy } from '../../../../test/shown.ts';
import { folderWith } from '../../../../test/workspace.ts';

const around = folderWith({
  'outside.md': 'Not for publishing.',
  'demo/package.json': { name: 'demo', type: 'module', main: 'index.js' },
  'demo/.env': 'Not for publishing.',
  'demo/loop.md': 'Round and round. {@include ./loop.md}',
  'demo/sample.js':
    'const one = 1;\n// #region middle\n  const two = 2;\n// #endregion middle\nconst three = 3;\n',
  'demo/index.js': `
    /**
     * Tools for tests.
     * @module
     * @deprecated Use another.
     */

    /**
     * A switch.
     * @slot - Its label.
     * @slot icon - Before the label.
     * @fires {CustomEvent} flip - When it turns.
     * @cssprop [--gap=2px] - Between its parts.
     * @csspart knob - The round part.
     */
    export class Switch extends HTMLElement {}
    customElements.define('demo-switch', Switch);
    /** @tag demo-dial */
    export class Dial {}

    /**
     * @property {number} port Where it listens.
     * @property {string} later Set by a plugin.
     */
    export const settings = Object.create(null);

    /** @hideconstructor */
    export class Ticket { constructor(id) {} }
    /**
     * Sent when it is torn.
     * @event Ticket#event:tear
     */

    /**
     * @template K, V
     * @param {Map<K, V>} table What to read.
     */
    export function entries(table) {}

    /**
     * @param {boolean} loud Whether to shout.
     * @param {number} times How often.
     */
    export function call({ loud, times = 2 }) {}

    /**
     * Rings.
     * @overload
     * @param {string} tune
     * @returns {void}
     *
     * @overload
     * @param {number} pitch In hertz.
     * @returns {boolean}
     *
     * @param {string | number} tune What to play.
     */
    export function ring(tune) {}

    /**
     * Before. {@includeCode ./sample.js#middle} After, and \`{@include ./as-code.md}\`.
     * @example
     * {@includeCode ./sample.js:5}
     */
    export function parts() {}
    /**
     * @param {object} props
     * @param {string} props.text What it says.
     */
    export function Badge({ text }) { return <b />; }
    export const Dot = ({ size = 4, label }) => <i />;
    /** {@include ../outside.md} {@include ./.env} {@include ./linked.md} {@include ./gone.md}
     * {@includeCode ./sample.js#none} {@include ./loop.md} */
    export function refused() {}`,
});
symlinkSync(join(around, 'outside.md'), join(around, 'demo/linked.md'));
const { under, entries, text, introduction, library, views } = await shownBy(join(around, 'demo'));

test.each([
  ['Switch', 'Slots (default) Its label. icon Before the label.'],
  ['Switch', 'Events flip CustomEvent When it turns.'],
  ['Switch', 'CSS properties --gap optional Between its parts. 2px'],
  ['Switch', 'CSS parts knob The round part.'],
  ['Switch', 'class <demo-switch>'],
  ['Dial', 'class <demo-dial>'],
  ['settings', 'port number Where it listens. later string Set by a plugin.'],
  ['Ticket', 'Events tear Sent when it is torn.'],
  ['entries', 'Type parameters K V'],
  ['call', 'function call({ loud, times })'],
  ['call', 'loud boolean Whether to shout. times optional number How often. 2'],
  ['ring', 'String -> Undefined Rings. Parameters tune string What to play. Overload 2'],
  ['ring', 'Number -> Boolean Rings. Parameters pitch number In hertz.'],
  ['parts', 'Before. const two = 2; After, and {@include ./as-code.md}.'],
  ['Badge', 'Props text string What it says.'],
  ['Dot', 'Props size optional 4 label'],
  ['parts', 'const three = 3;'],
])('%s shows %s', (name, shown) => expect(under[name]).toContain(shown));

test('a module keeps its deprecation, and a class hides its constructor', () => {
  expect(introduction).toContain('Tools for tests. Deprecated. Use another.');
  expect([entries['Ticket#constructor'], entries.Ticket.signatures]).toEqual([undefined, []]);
});

test('each overload has its own reading', () => {
  expect(views.ring.overloads.map(({ readings }) => readings.length)).toEqual([1, 1]);
});

test('what may not be included is a warning, and never text', () => {
  expect(text).not.toMatch(/Not for publishing|const one/);
  expect(under.refused.match(/Round and round/g)).toHaveLength(1);
  expect(library.problems.map(({ message }) => message)).toEqual(
    [
      /outside\.md.* outside/,
      /\.env.* hidden/,
      /linked\.md.* outside/,
      /no file/,
      /no region/,
      /itself/,
    ].map((words) => expect.stringMatching(words)),
  );
});
