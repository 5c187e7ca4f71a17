// Bundling reads a library's code but never runs it. It has a thread of its own, which alone loads
// the bundler, so that a build goes on meanwhile.

import { Worker } from 'node:worker_threads';
import { UserError } from '../../library/user-error.ts';
import type { BundlePlan } from './plan.ts';

/** ES modules by name, which import each other as `./name`. */
export type BundleFiles = Record<string, string>;

/** The file that exports a `Bundle`. */
export const BUNDLE_ENTRY = 'index.js';

export interface BundledLibrary {
  files: BundleFiles;
  /** The files that their code came from. */
  sources: string[];
}

export type Bundled = BundledLibrary | { reason: string };

let thread: Worker | undefined;
let waiting: ((bundled: Bundled) => void)[] = [];

/** It answers in the order asked, and lasts for the next build without keeping the process alive. */
function startThread(): Worker {
  const url = import.meta.url.replace(/bundle(?=\.\w+$)/, 'bundler-thread');
  const started = new Worker(new URL(url));
  started.on('message', (bundled: Bundled) => {
    waiting.shift()?.(bundled);
    if (waiting.length === 0) started.unref();
  });
  started.on('error', (error) => {
    for (const settle of waiting) settle({ reason: String(error) });
    [thread, waiting] = [undefined, []];
  });
  return started;
}

/** Throws a UserError that says why, if there can be no bundle. */
export async function bundleLibrary(plan: BundlePlan): Promise<BundledLibrary> {
  thread ??= startThread();
  thread.ref();
  thread.postMessage(plan);
  const bundled = await new Promise<Bundled>((settle) => waiting.push(settle));
  if ('files' in bundled) return bundled;
  throw new UserError(`${plan.name} cannot be bundled: ${bundled.reason}`);
}
