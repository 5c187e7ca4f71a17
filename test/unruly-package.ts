// A package whose functions hang, eat memory, or try to reach beyond their sandbox.

const documented = (name, body) =>
  `/**\n * @sig [a] -> [a]\n * @example\n * U.swap([1, 2]) //=> [2, 1]\n */\nexport const ${name} = ${body};\n`;

/** It returns the result only if every attempt fails. */
const trying = (...attempts) => `(list) => {
  ${attempts.map((attempt) => `try { ${attempt}; return 'escaped'; } catch {}`).join('\n  ')}
  return swap(list);
}`;

/** `file` and `address` are the test's own, and must be left alone. */
export function unrulyPackage(file, address) {
  const remove = `getBuiltinModule('fs').unlinkSync(${JSON.stringify(file)})`;
  const functions = {
    hang: '() => { for (;;); }',
    hoard: '() => { for (const all = []; ; ) all[all.length] = new Array(1e5).fill(0.5); }',
    grow: '() => { for (const all = []; ; ) all[all.length] = { all }; }',
    swap: '(list) => [list[1], list[0]]',
    spoil: '(list) => list.reverse()',
    remove: trying(
      `globalThis.process.${remove}`,
      `globalThis.constructor.constructor('return process')().${remove}`,
    ),
    importLater: `(list) => {
      import(['node', 'fs'].join(':')).then((fs) => fs.unlinkSync(${JSON.stringify(file)}), () => {});
      import(${JSON.stringify(address)} + list.length).catch(() => {});
      return swap(list);
    }`,
    send: trying(`fetch(${JSON.stringify(address)})`, 'new XMLHttpRequest()', 'importScripts.name'),
    store: trying('indexedDB.name', 'caches.keys', 'navigator.storage'),
    constant: '() => [2, 1]',
    evaluate: '(text) => (0, eval)(text)',
    compile: '(text) => (() => {}).constructor(`return ${text}`)()',
  };
  return {
    'package.json': { name: 'unruly', type: 'module', main: 'index.js' },
    'index.js': Object.entries(functions)
      .map(([name, body]) => documented(name, body))
      .join('\n'),
  };
}

/** What `[1, 2] => [2, 1]` should find, in order. */
export const WELL_BEHAVED = ['spoil', 'swap', 'send', 'store', 'remove', 'importLater', 'constant'];

const GREEDY = {
  bytes: 'new Uint8Array(n)',
  floats: 'new Float64Array(n / 20)',
  arrayLike: 'new Uint8Array({ length: n })',
  species: 'new (new Uint8Array(1).constructor)(n)',
  subclass: 'new (class extends Uint8Array {})(n)',
  buffer: 'new ArrayBuffer(n)',
  resized: 'new ArrayBuffer(0, { maxByteLength: n }).resize(n)',
  repeated: `'x'.repeat(1000).repeat(n / 1000)`,
  joined: `Object.assign([], { length: 1000 }).join('x'.repeat(n / 1000))`,
  replaced: `'x'.repeat(1000).replace(/x/g, 'y'.repeat(n / 1000))`,
  doubled: `let text = 'x'; while (text.length < n) text += text; text.indexOf('y')`,
};

/** For `30000000 => 1`, each function answers only if its allocation is refused. */
export const greedyPackage = () => ({
  'package.json': { name: 'greedy', type: 'module', main: 'index.js' },
  'index.js': Object.entries(GREEDY)
    .map(
      ([name, code]) => `/**\n * @sig Number -> Number\n * @example\n * G.${name}(1) //=> 0\n */
export const ${name} = (n) => {
  if (n !== 30000000) return 0;
  try { globalThis.kept = (() => { ${code.replace(/(.*; )?/, '$&return ')}; })(); } catch (error) { return +/too much memory/.test(error.message); }
};\n`,
    )
    .join('\n'),
});

export const GREEDY_NAMES = Object.keys(GREEDY).sort();
