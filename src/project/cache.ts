// Keeps a result together with every answer that the disk gave while it was computed. It is used
// again only if all those answers are still the same, so no list of inputs can be incomplete.
// Whatever goes wrong with the cache itself costs time, and nothing else.

import { randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { digestOf, type Observation, observe, record, stillHolds } from '../read/disk/disk.ts';
import { cacheFolder } from './cache-folder.ts';
import { ownVersion } from './own-version.ts';

/** The result stays bytes until the rest has been checked. */
interface Stored {
  version: string;
  observations: Observation[];
  result: Buffer;
}

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const DIGEST_LENGTH = digestOf('').length;

function load<T>(file: string): { result: T } | undefined {
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(DIGEST_LENGTH);
    if (bytes.toString('latin1', 0, DIGEST_LENGTH) !== digestOf(body)) return undefined;
    const { version, observations, result } = deserialize(body) as Stored;
    if (version !== ownVersion() || !observations.every(stillHolds)) return undefined;
    observations.forEach(observe);
    return { result: deserialize(result) as T };
  } catch {
    return undefined;
  }
}

const pruned = new Set<string>();

function prune(folder: string): void {
  if (pruned.has(folder)) return;
  pruned.add(folder);
  for (const name of readdirSync(folder).filter((name) =>
    /^[\da-f]{40}(\.[\da-f-]+)?$/.test(name),
  )) {
    const file = join(folder, name);
    if (Date.now() - statSync(file).mtimeMs > KEPT_MS) rmSync(file, { force: true });
  }
}

/** A rename is atomic, so another process finds the old file or the new one. */
function store(file: string, observations: Observation[], result: unknown): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const stored: Stored = { version: ownVersion(), observations, result: serialize(result) };
    const body = serialize(stored);
    try {
      writeFileSync(draft, Buffer.concat([Buffer.from(digestOf(body)), body]));
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
    prune(dirname(file));
  } catch {
    // It is computed again next time.
  }
}

/**
 * `compute` must depend on nothing but `key` and what it reads through read/disk.ts, and give plain
 * data. With `afresh`, a stored result is replaced unread.
 */
export async function cached<T>(
  key: unknown,
  compute: () => Promise<T>,
  afresh = false,
): Promise<T> {
  const folder = cacheFolder();
  if (!folder) return compute();
  const file = join(folder, 'read', digestOf(JSON.stringify(key)));
  const found = afresh ? undefined : load<T>(file);
  if (found) return found.result;
  const { result, observations } = await record(compute);
  store(file, observations, result);
  return result;
}
