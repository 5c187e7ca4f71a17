// One build at a time changes an output folder. Each makes a folder there in its own name, and goes
// on only if it then sees no other. As no name is shared, clearing a dead build's is safe.

import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UserError } from '../../library/user-error.ts';
import { displayPath } from '../../read/disk/text-file.ts';
import { fingerprint } from './staging.ts';

const PREFIX = '.sigdoc-incoming';

/** Another machine's process cannot be asked after, and a dead one's number may be used again. */
const SILENCE_MS = 30_000;

export interface Lock {
  /** Empty, inside the output, and removed with the lock. */
  folder: string;
  /** Shows that the holder is still at work. Throws if it has been given up for dead. */
  renew(): void;
}

const ON_THIS_MACHINE = `${PREFIX}-${fingerprint(hostname())}-`;

export const lockName = (pid: number): string => ON_THIS_MACHINE + pid;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isHeld(out: string, name: string): boolean {
  const renewed = statSync(join(out, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // Earlier releases left the bare name behind when they were killed.
  if (name === PREFIX || Math.abs(Date.now() - renewed) > SILENCE_MS) return false;
  return !name.startsWith(ON_THIS_MACHINE) || isRunning(Number(name.slice(ON_THIS_MACHINE.length)));
}

const clear = (folder: string) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** Waits its turn. `change` is synchronous, so no signal handler runs while the lock is held. */
export async function whileLocked(out: string, change: (lock: Lock) => void): Promise<void> {
  const own = lockName(process.pid);
  const folder = join(out, own);
  function renew(): void {
    if (!existsSync(folder))
      throw new UserError(
        `Another build took over ${displayPath(out)} while this one was stopped. Build again.`,
      );
    utimesSync(folder, new Date(), new Date());
  }

  for (;;) {
    clear(folder);
    mkdirSync(folder, { recursive: true });
    try {
      const others = readdirSync(out).filter((name) => name.startsWith(PREFIX) && name !== own);
      if (!others.some((name) => isHeld(out, name))) {
        for (const name of others) clear(join(out, name));
        return change({ folder, renew });
      }
    } finally {
      clear(folder);
    }
    // At random, so that two who arrive together do not keep meeting.
    await setTimeout(20 + Math.random() * 100);
  }
}
