// Runs the browser's bundle for the command line, with no files, processes or network within reach.

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { BUNDLE_ENTRY, type BundleFiles } from '../bundle/bundle.ts';
import type { Progress } from '../search/messages.ts';
import type { Launch } from '../search/supervise.ts';
import type { Input } from './host.ts';

const REALM = 'sigdoc:realm';

const FLAGS = [
  // Node 20 has it under another name.
  process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission',
  '--disallow-code-generation-from-strings',
  '--experimental-vm-modules',
  '--max-old-space-size=512',
  '--input-type=module',
];

/** The process may read no file, not even sigdoc's own, so it is given its code. */
async function asOneModule(name: string): Promise<string> {
  const input = fileURLToPath(import.meta.url.replace(/sandbox(?=\.\w+$)/, name));
  const build = await rolldown({ input, platform: 'node', tsconfig: false });
  const { output } = await build.generate({ format: 'esm' }).finally(() => build.close());
  return output[0].code;
}

let ownCode: Promise<[string, string]> | undefined;

export async function sandboxFor(bundle: BundleFiles): Promise<Launch> {
  const [host, realm] = await (ownCode ??= Promise.all([
    asOneModule('host'),
    asOneModule('realm'),
  ]));
  const files = { ...bundle, [REALM]: realm };
  const { TZ, LANG, LC_ALL, SystemRoot } = process.env;

  return (job, onProgress, onDeath) => {
    const child = spawn(process.execPath, [...FLAGS, '--eval', host], {
      env: { TZ, LANG, LC_ALL, SystemRoot },
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    child.on('error', onDeath).on('close', onDeath);
    createInterface({ input: child.stdout }).on('line', (line) => {
      try {
        onProgress(JSON.parse(line) as Progress);
      } catch {
        // It died in the middle of a line.
      }
    });
    const input: Input = { files, realm: REALM, entry: BUNDLE_ENTRY, job: JSON.stringify(job) };
    child.stdin.on('error', () => {}).end(JSON.stringify(input));
    return () => void child.kill('SIGKILL');
  };
}
