import { spawn, spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isolatedNpm } from '../../../test/registry.ts';
import { BIN, folderWith, SHAPES } from '../../../test/workspace.ts';

const PATIENCE = { timeout: 20_000, interval: 50 };

function processes() {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +[^Z ]\S* +(.*)/gm)].map(([, pid, parent, args]) => ({
    pid: Number(pid),
    parent: Number(parent),
    args,
  }));
}

const below = (pid, all) =>
  all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid, all)]);

/** It reads no input, and has a child of its own. */
const STUBBORN = '#!/bin/sh\nsleep 61\nexit 1';

const library = (code) => ({
  'package.json': { name: 'slow', type: 'module', main: 'index.js' },
  'index.js': `/**\n * @sig a -> a\n * @example\n * await f(1) //=> 1\n */\nexport const f = ${code}`,
});
const SPINNING = library('(x) => x;\nfor (;;);');
const SPAWNING = library(
  `async () => { (await import('node:child_process')).spawn('sleep', ['61']); await new Promise(() => {}); };`,
);

test.skipIf(process.platform === 'win32').each([
  ['the sandbox', 'SIGTERM', ['search', '--run', '1 => 1'], SPINNING, /permission/],
  ['the sandbox', 'SIGKILL', ['search', '--run', '1 => 1'], SPINNING, /permission/],
  ['an example’s child', 'SIGKILL', ['test', '--timeout', '30000'], SPAWNING, /^sleep 61/],
  ['npm', 'SIGKILL', ['check', 'a@1.0.0'], {}, /^sleep 61/],
  ['Pagefind', 'SIGKILL', ['build'], SHAPES, /^sleep 61/],
])('%s ends when sigdoc gets %s', async (_, signal, args, files, busy) => {
  const programs = folderWith({ npm: STUBBORN });
  chmodSync(join(programs, 'npm'), 0o755);
  const env = {
    ...isolatedNpm('http://127.0.0.1:1/'),
    PATH: programs + delimiter + process.env.PATH,
    PAGEFIND_BINARY_PATH: join(programs, 'npm'),
    TMPDIR: folderWith(),
  };
  const cwd = folderWith(files);
  const sigdoc = spawn(process.execPath, [BIN, ...args], { cwd, env, stdio: 'ignore' });
  let children = [];
  const left = () => processes().filter(({ pid }) => children.some((child) => child.pid === pid));
  onTestFinished(() => {
    sigdoc.kill('SIGKILL');
    for (const { pid } of left()) process.kill(pid, 'SIGKILL');
  });
  await vi.waitUntil(
    () => below(sigdoc.pid, processes()).some(({ args }) => busy.test(args)),
    PATIENCE,
  );
  // Until it has been given its job, the sandbox would end for want of one.
  await new Promise((wake) => setTimeout(wake, 100));
  children = below(sigdoc.pid, processes());
  sigdoc.kill(signal);
  await expect.poll(left, { timeout: 5000 }).toEqual([]);
});
