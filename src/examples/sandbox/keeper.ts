// Ends the processes that a thread started once the thread is gone. No handler runs after SIGKILL,
// and a child that spins notices nothing, so a shell waits for its pipe from this thread to close.

import { type ChildProcess, spawn } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';

/** Each line lists the children that are alive. One is stopped first, so that it starts no more. */
const KEEPER = `
end() {
  kill -STOP "$1" || return
  for child in $(pgrep -P "$1"); do end "$child"; done
  kill -KILL "$1"
}
while read -r line; do alive=$line; done
for pid in $alive; do end "$pid"; done`;

const alive = new Set<number | undefined>();
let keeper: ChildProcess | undefined;

function startKeeper(): ChildProcess {
  // Detached, it outlasts a signal to the whole group.
  const shell = spawn('/bin/sh', ['-c', KEEPER], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { PATH: process.env.PATH },
  });
  shell.on('error', () => {}).unref();
  (shell.stdin as Socket | null)?.on('error', () => {}).unref();
  return shell;
}

function tellKeeper(): void {
  (keeper ??= startKeeper()).stdin?.write(`${[...alive].join(' ')}\n`);
}

function keep(child: ChildProcess): void {
  if (child === keeper) return;
  alive.add(child.pid);
  tellKeeper();
  child.once('exit', () => {
    alive.delete(child.pid);
    tellKeeper();
  });
}

/** It holds for the children of dependencies too, such as Pagefind's. */
export function endChildrenWithThisThread(): void {
  // There Node puts its children in a job, which the system ends with it.
  if (process.platform === 'win32') return;
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => keep(child));
  });
}
