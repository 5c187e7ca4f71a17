import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/workspace.ts';
import { declarationText } from '../../../library/code/text.ts';
import { entriesOf } from '../../../library/model.ts';
import { readLibrary } from '../../library.ts';

const KILN = `
  /** Fires pots.
   * @param {number} heat */
  function Kiln(heat) {
    /** How hot it is. */
    this.heat = heat;
    this._fuel = 1;
  }
  /** @param {function(string): number} weigh
   * @returns {number} */
  Kiln.prototype.load = function (weigh) { return 1; };
  Kiln.prototype.cool = Kiln.prototype.rest = function () { return this; };
  Object.defineProperty(Kiln.prototype, 'isHot', { get: function () { return true; } });
  var proto = Kiln.prototype;
  /** @private */
  proto.secret = function () {};
  proto.size = 3;
  /** A small one. */
  Kiln.small = function () { return new Kiln(1); };
  /** @param {Kiln} kiln
   * @returns {string} */
  exports.describe = function (kiln) {};
  exports.Kiln = Kiln;`;

test('a function with a prototype is a class', async () => {
  const from = folderWith({ 'package.json': { name: 'sample' }, 'index.js': KILN });
  const entries = entriesOf(await readLibrary({ source: '.', from }));
  const named = Object.fromEntries(entries.map((entry) => [entry.name, entry]));
  expect(
    entries.map(({ kind, declarations }) => `${kind}: ${declarations.map(declarationText)}`),
  ).toEqual([
    'function: function describe(kiln: Kiln): string',
    'class: class Kiln',
    'constructor: new Kiln(heat: number)',
    'property: heat: number',
    'method: load(weigh: (arg0: string) => number): number',
    'method: cool(): this',
    'method: rest(): this',
    'property: isHot: boolean',
    'property: size: number',
    'method: small(): Kiln',
  ]);
  expect(named.Kiln.prose[0].text).toContain('Fires pots.');
  expect(named['Kiln#heat'].prose[0].text).toContain('How hot it is.');
  expect(named.Kiln.signatures[0].text).toBe('Number -> Kiln');
  expect(named['Kiln#load'].signatures[0].text).toBe('Kiln ~> (String -> Number) -> Number');
});
