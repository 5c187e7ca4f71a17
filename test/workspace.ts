// Temporary folders, and the command line as users run it.

import { execFile, spawn, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeEntities } from '../src/library/prose/markdown-blocks.ts';

export const BIN = fileURLToPath(new URL('../bin/sigdoc.js', import.meta.url));

const folders = [];

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A new folder that holds the files. Objects are written as JSON. Its name has a space, as many do. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sigdoc test ')));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** Every file's bytes, by its path within the folder. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((item) => item.isFile())
      .map((item) => join(item.parentPath, item.name))
      .map((file) => [relative(folder, file), readFileSync(file, 'latin1')]),
  );

const plainEnv = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };

export const sigdoc = (args, { cwd, input, env } = {}) =>
  spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...plainEnv, ...env },
  });

/** The same, for tests that run side by side. */
export const sigdocAsync = (args, { cwd, env } = {}) =>
  new Promise((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 28, env: { ...plainEnv, ...env } };
    execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });

/** The text of a site's pages, less the guide that every site has. */
export const visibleText = (site) =>
  readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith('.html') && !path.startsWith('guide'))
    .map((path) => readFileSync(join(site, path), 'utf8'))
    .map((html) => html.replace(/<(head|script|style|template)\b[^]*?<\/\1>|<[^>]*>/g, ''))
    .map((text) => decodeEntities(text).replace(/\s+/g, ' '))
    .join('\n');

/** Starts a command that keeps running. `until` resolves to the next match in what it prints. */
export function start(args, cwd, command = [process.execPath, BIN]) {
  const child = spawn(command[0], [...command.slice(1), ...args], { cwd, env: plainEnv });
  const ended = new Promise((resolve) => child.on('close', resolve));
  let output = '';
  let check = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      output += data;
      check();
    });
  }
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      check = () => {
        const found = pattern.exec(output);
        if (!found) return;
        output = output.slice(found.index + found[0].length);
        check = () => {};
        resolve(found[0]);
      };
      check();
      ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${output}`)));
    });
  const stop = (signal) => {
    child.kill(signal);
    return ended;
  };
  return { child, until, stop };
}

export const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\S*(?=\n)/;

/** A small library in transcribe's format. */
export const SHAPES = {
  'package.json': {
    name: 'shapes',
    version: '1.2.3',
    license: 'MIT',
    repository: 'example/shapes',
  },
  'index.js': `//. # Shapes
//.
//. Tools for café tables.
//.
//. ## Measures

//# area :: Number -> Number -> Number
//.
//. The surface of a rectangle. See [corner](#corner).
//.
//. \`\`\`javascript
//. > area (2) (3)
//. 6
//. \`\`\`
exports.area = (w) => (h) => w * h;

//# corner :: Array a -> Maybe a
//.
//. The first vertex of a polygon.
exports.corner = (xs) => xs[0];
`,
};
