import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publish } from './publish.ts';
import { Staging } from './staging.ts';

/** Has `write` fill a temporary folder, and only then touches the output. */
export async function staged<Value>(
  out: string,
  base: string,
  write: (folder: Staging) => Value | Promise<Value>,
): Promise<Value> {
  const work = realpathSync(mkdtempSync(join(tmpdir(), 'sigdoc-')));
  const cleanUp = () => rmSync(work, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', cleanUp);
  try {
    const staging = new Staging(join(work, 'site'));
    const value = await write(staging);
    await publish(staging.folder, out, base);
    return value;
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}
