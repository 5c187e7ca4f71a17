// Every question that reading asks of the disk. The answers can be recorded, and a result stays
// true for as long as the disk gives the same answers: that is what the cache rests on.

import { AsyncLocalStorage } from 'node:async_hooks';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';

export const digestOf = (data: string | Buffer): string =>
  createHash('sha1').update(data).digest('hex');

function orElse<T>(fallback: T, ask: () => T): T {
  try {
    return ask();
  } catch {
    return fallback;
  }
}

const statsOf = (path: string) =>
  orElse(undefined, () => statSync(path, { throwIfNoEntry: false }));

interface PlugAndPlay {
  resolveToUnqualified(request: string, issuer: string, options: object): string;
}

/** Each has a text for an answer. Lists are joined by a character that no path holds. */
const QUESTIONS = {
  kind: (path: string) => {
    const stats = statsOf(path);
    return !stats ? 'none' : stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  },
  size: (file: string) => String(statsOf(file)?.size),
  realPath: (path: string) => orElse(path, () => realpathSync(path)),
  /** The system's own real path, which also undoes Windows's short names for dotfiles. */
  systemPath: (path: string) => orElse(path, () => realpathSync.native(path)),
  names: (folder: string, pattern: string) =>
    orElse([], () => readdirSync(folder))
      .filter((name) => new RegExp(pattern, 'i').test(name))
      .sort()
      .join('\0'),
  glob: (root: string, ...patterns: string[]) =>
    globSync(patterns, { cwd: root, followSymbolicLinks: false }).sort().join('\0'),
  git: (folder: string, ...args: string[]) => {
    // A repository's own settings could otherwise name a program to run.
    const safely = ['-C', folder, '-c', 'core.fsmonitor=false', ...args];
    const { status, stdout } = spawnSync('git', safely, { encoding: 'utf8', maxBuffer: 2 ** 28 });
    return status === 0 ? stdout : '';
  },
  /** Yarn's Plug'n'Play has no node_modules, and tells through an API where packages are. */
  pluggedIn: (from: string, name: string) =>
    orElse('', () => {
      const api = createRequire(join(from, 'index.js'))('pnpapi') as PlugAndPlay;
      return resolve(api.resolveToUnqualified(name, from + sep, { considerBuiltins: false }));
    }),
  content: (file: string) => orElse('', () => digestOf(readFileSync(file))),
};

type Question = keyof typeof QUESTIONS;

export interface Observation {
  question: [Question, string, ...string[]];
  answer: string;
  /** Of a file: while this is the same so is its content, which then need not be read. */
  stamp?: string;
}

function answerTo([question, ...args]: Observation['question']): string {
  const answer: (...args: string[]) => string = QUESTIONS[question];
  return answer(...args);
}

const keyOf = (question: Observation['question']) => question.join('\0');

/** No question has this answer. */
const UNSTEADY = '\0';

const recording = new AsyncLocalStorage<Map<string, Observation>>();

/** Adds to the recording in progress, if there is one. */
export function observe(observation: Observation): void {
  const observed = recording.getStore();
  const key = keyOf(observation.question);
  const isSteady = (observed?.get(key) ?? observation).answer === observation.answer;
  // What changed while it was being read must never seem current.
  observed?.set(key, isSteady ? observation : { question: observation.question, answer: UNSTEADY });
}

export async function record<T>(
  read: () => Promise<T>,
): Promise<{ result: T; observations: Observation[] }> {
  const observed = new Map<string, Observation>();
  try {
    return { result: await recording.run(observed, read), observations: [...observed.values()] };
  } finally {
    observed.forEach(observe);
  }
}

export const unrecorded = <T>(read: () => T): T => recording.exit(read);

/** The coarsest file systems keep times to two seconds, so a newer file may change unseen. */
const SETTLED_MS = 2500;

function stampOf(file: string): string | undefined {
  const stats = statsOf(file);
  if (!stats || Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) < SETTLED_MS) return undefined;
  return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}

export const stillHolds = ({ question, answer, stamp }: Observation): boolean =>
  (stamp !== undefined && stamp === stampOf(question[1])) || answerTo(question) === answer;

function ask(...question: Observation['question']): string {
  const known = recording.getStore()?.get(keyOf(question));
  if (known && known.answer !== UNSTEADY) return known.answer;
  const answer = answerTo(question);
  observe({ question, answer });
  return answer;
}

const listOf = (answer: string) => answer.split('\0').filter(Boolean);

export const exists = (path: string): boolean => ask('kind', path) !== 'none';
export const isFile = (path: string): boolean => ask('kind', path) === 'file';
export const isFolder = (path: string): boolean => ask('kind', path) === 'folder';
export const realPath = (path: string): string => ask('realPath', path);
export const systemPath = (path: string): string => ask('systemPath', path);

/** The names in a folder that match, whatever their case; sorted. */
export const namesIn = (folder: string, pattern: RegExp): string[] =>
  listOf(ask('names', folder, pattern.source));

/** Sorted paths within `root`. Links to folders are not followed, so loops are harmless. */
export const findFiles = (root: string, patterns: string[], ignore: string[] = []): string[] =>
  listOf(ask('glob', root, ...patterns, ...ignore.map((pattern) => `!${pattern}`)));

export const pluggedIn = (name: string, from: string): string | undefined =>
  (process.versions.pnp && ask('pluggedIn', from, name)) || undefined;

/** What git prints; nothing if it fails or is not installed. */
export const git = (folder: string, ...args: string[]): string => ask('git', folder, ...args);

/** For a file that is passed over as too large, and so never read. */
export const observeSize = (file: string): void => void ask('size', file);

export function bytesOf(file: string): Buffer {
  if (!recording.getStore()) return readFileSync(file);
  const stamp = stampOf(file);
  const bytes = readFileSync(file);
  observe({ question: ['content', file], answer: digestOf(bytes), stamp });
  return bytes;
}
