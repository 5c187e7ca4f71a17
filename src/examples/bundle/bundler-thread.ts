import { stripVTControlCharacters } from 'node:util';
import { parentPort } from 'node:worker_threads';
import type { Bundled } from './bundle.ts';
import { runBundler } from './bundler.ts';
import type { BundlePlan } from './plan.ts';

function reasonOf(error: unknown): string {
  const text = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  const line = text
    .split('\n')
    .find((line) => line.trim() && !/^(Build failed|\[plugin)/.test(line));
  const reason = line?.replace(/^\w*Error: |^\[\w+\] /, '') ?? 'unknown error';
  return /valid UTF-8/.test(text) ? `${reason.replace(/ - .*|\.$/, '')}. Save it as UTF-8` : reason;
}

let replied = Promise.resolve();

parentPort?.on('message', (plan: BundlePlan) => {
  const bundled: Promise<Bundled> = runBundler(plan).catch((error: unknown) => ({
    reason: reasonOf(error),
  }));
  replied = replied.then(async () => parentPort?.postMessage(await bundled));
});
