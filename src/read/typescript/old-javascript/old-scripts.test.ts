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

/** Each entry as one line, with the start of its comment. */
async function linesOf(files, manifest = {}) {
  const from = folderWith({ 'package.json': { name: 'sample', ...manifest }, ...files });
  const entries = entriesOf(await readLibrary({ source: '.', from }));
  const lines = entries.map(({ name, declarations = [], prose }) =>
    [name, ...declarations.map(declarationText), ...prose.map(({ text }) => text.trim())].join(
      ' | ',
    ),
  );
  return { lines, named: Object.fromEntries(entries.map((entry) => [entry.name, entry])) };
}

test.each([
  `(function (root, make) {
    if (typeof define === 'function' && define.amd) define(make);
    else if (typeof module === 'object') module.exports = make();
    else root.Pots = make();
  })(this, function () { var Pots = {}; Pots.fire = FIRE;
    /** @type {number} */

    return Pots; });`,
  `!function (g, f) { typeof exports === 'object' ? f(exports) : f((g.Pots = {})); }(this, function (e) {
    e.fire = FIRE;
  });`,
  `(function () { var root = this; root.fire = FIRE; }).call(this);`,
  `var Pots = module.exports = {}; (function () { Pots.fire = FIRE; })();`,
  `var hot = { fire: FIRE }; module.exports = Object.assign({}, hot);`,
  `var all = { fire: FIRE }; Object.keys(all).forEach(function (key) { exports[key] = all[key]; });`,
])('what a script exports is followed: %#', async (script) => {
  const code = script.replace('FIRE', 'function (heat) { return true; }');
  const { lines, named } = await linesOf({ 'index.js': code });
  expect(lines).toEqual(['fire | function fire(heat): boolean']);
  expect(named.fire.imported).toMatchObject({ style: 'require', access: 'sample.fire' });
});

test('files add to one object, and what has two paths is documented once', async () => {
  const { lines, named } = await linesOf({
    'index.js': `module.exports = require('./yard'); require('./gate');`,
    'yard.js': `module.exports = { parts: {} };`,
    'gate.js': `var yard = require('./yard');
      /** Gates. */
      var gate = module.exports = yard.gate = yard.gate || {};
      yard.parts.gate = gate;
      /** Opens it.
       * @param {} how
       * @param {module:yard/gate.Key} key */
      gate.open = function (how, key) {};
      gate._hinge = function () {};`,
  });
  expect(lines.slice(1)).toEqual([
    'gate | namespace gate | Gates.',
    'gate.open | open(how, key: Key): void | Opens it.',
  ]);
  expect(named.gate.otherPaths).toEqual(['parts.gate']);
});

test('a wrapper stands for the function that it wraps, unless that is public', async () => {
  const { lines } = await linesOf({
    'index.js': `
      function guard(fn) { return function () { return fn.apply(this, arguments); }; }
      /** Stirs.
       * @param {number} turns */
      function stir(turns) {}
      /** Is it hot? */
      function isHot(pot) {}
      exports.stir = guard(stir);
      exports.isHot = isHot;
      exports.isCold = guard(isHot);
      /** Pours.
       * @method
       * @param {string} into
       * @param {...number} [cups]
       * @returns {boolean} */
      exports.pour = require('absent').make(1);`,
  });
  expect(lines.toSorted()).toEqual([
    'isCold | function isCold(...args: any[])',
    'isHot | function isHot(pot): void | Is it hot?',
    'pour | function pour(into: string, ...cups: number[]): boolean | Pours.',
    'stir | function stir(turns: number): void | Stirs.',
  ]);
});

test('heirs, transpiled classes and factories', async () => {
  const { lines, named } = await linesOf({
    'index.js': `
      var P = {};
      function make() { function Pot() {} Pot.prototype = P; return Pot; }
      var Pot = exports.Pot = make();
      P.fill = function () {};
      function Jug() { var self = this; self.spout = 1; }
      require('util').inherits(Jug, Pot);
      exports.Jug = Jug;
      exports.Cup = (function () {
        function Cup() {}
        _createClass(Cup, [{ key: 'sip', value: function () {} }]);
        return Cup;
      })();
      var Oven = function () {};
      Oven.prototype.light = function () {};
      exports.oven = new Oven();
      exports.Mug = Pot.extend({ initialize: function (size) {} });`,
  });
  expect(lines).toEqual(
    expect.arrayContaining([
      'Pot#fill | fill(): void',
      'Jug | class Jug extends Pot',
      'oven | const oven: Oven',
      'Oven#light | light(): void',
      'Jug#spout | spout: number',
      'Cup#sip | sip(): void',
      'Mug#constructor | new Mug(size)',
    ]),
  );
  expect(named.Jug.inherited).toEqual([{ label: 'fill', target: { name: 'Pot#fill' } }]);
});

test('tags name what the code hides', async () => {
  const { lines, named } = await linesOf({
    'index.js': `
      /** @module shed */

      /** A saw.
       * @class Saw */
      function Saw() {}
      exports.Saw = Saw;

      /** Cuts.
       * @name Saw#cut
       * @function
       * @param {number} depth */

      /** How many teeth.
       * @property teeth
       * @type number */

      /** In millimetres.
       * @property teeth.pitch
       * @type number */

      /** It is stuck.
       * @event jam */

      /** Oils it.
       * @memberof Saw
       * @instance */
      function oil(drops) {}
      /** Sweeps.
       * @alias module:shed.sweep */
      var broom = function () {};
      /** Tools.
       * @namespace tools
       * @memberof module:shed */

      /** Counts them.
       * @function count
       * @memberof module:shed.tools
       * @returns {number} */

      /** Not for users.
       * @function Saw~helper */

      mix(Saw, /** @lends Saw.prototype */ { hang: function () {} });`,
  });
  expect(lines.toSorted()).toEqual([
    'Saw | class Saw | A saw.',
    'Saw#constructor | new Saw()',
    'Saw#cut | cut(depth: number) | Cuts.',
    'Saw#hang | hang(): void',
    'Saw#oil | oil(drops): void | Oils it.',
    'Saw#teeth | teeth: number | How many teeth.',
    'Saw#teeth.pitch | pitch: number | In millimetres.',
    'sweep | function sweep(): void | Sweeps.',
    'tools | namespace tools | Tools.',
    'tools.count | count(): number | Counts them.',
  ]);
  expect(named['Saw#teeth'].lists ?? []).toEqual([]);
  expect(named.Saw.lists).toMatchObject([
    { values: [{ name: 'jam', description: 'It is stuck.' }] },
  ]);
});

test('tracing ends, whatever the script would do', async () => {
  const fan = Array.from(
    { length: 12 },
    (_, i) => `function f${i}() { ${`f${i + 1}();`.repeat(30)} }`,
  );
  const { lines } = await linesOf({
    'index.js': `${fan.join('\n')} f0();
      function again() { return again(); } again(); while (true) {}
      var a = {}; a.prototype = a; Object.setPrototypeOf(a, a); a.missing.deeper = require('./index');
      exports.last = function () {}; exports.self = exports;`,
  });
  expect(lines).toContain('last | function last(): void');
});

test('members come from other files, helpers and plugins', async () => {
  const { lines } = await linesOf({
    'socket.js': `module.exports = class Socket { send() {} };`,
    'index.js': `
      var Socket = module.exports = require('./socket');
      /** Does nothing. */
      function idle() {}
      /** @private */
      var chosen = Math.random() ? idle : idle;
      Socket.idle = idle;
      (function () { function Port() {} Port.prototype.open = idle; Socket.Port = window.Port = Port; })();
      function addGetter(name, get) { Object.defineProperty(Port.prototype, name, { get: get }); }
      /** Its number. */
      addGetter('number', function () { return 80; });
      Socket.fn = Port.prototype;`,
  });
  expect(lines).toEqual([
    'Socket | class Socket',
    'Socket#send | send(): void',
    'Socket.idle | idle(): void | Does nothing.',
    'Socket.Port | class Port',
    'Socket.Port#constructor | new Port()',
    'Socket.Port#open | open(): void | Does nothing.',
    'Socket.Port#number | number: number | Its number.',
    'Socket.fn | fn: Port',
  ]);
});

test('a link to a member of an old class is known, though that is private', async () => {
  const { named } = await linesOf({
    'index.js': `
      /** See {@link Kiln.load}, {@link Kiln#_vent} and {@link Kiln#gone}. */
      function Kiln() {}
      Kiln.prototype.load = Kiln.prototype._vent = function () {};
      module.exports = Kiln;`,
  });
  expect(named.Kiln.links.map(({ target }) => target.name)).toEqual(['Kiln#load', 'Kiln#_vent']);
});
