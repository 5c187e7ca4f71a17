// Watches over the calls. A function that hangs or eats memory costs its worker, which is replaced
// by one that goes on from the next function.

import { declared, type Result } from '../../search/answer.ts';
import type { Catalogue } from './catalogue.ts';
import { COST } from './costs.ts';
import type { Hit, Job, Progress } from './messages.ts';

/** Starts a worker or a process on the job, and returns the way to stop it. */
export type Launch = (
  job: Job,
  onProgress: (progress: Progress) => void,
  onDeath: () => void,
) => () => void;

export interface Found extends Result {
  call: string;
  /** The lines that the call needs before it. */
  imports: string[];
  cost: number;
}

const CALL_LIMIT_MS = 400;
const LOAD_LIMIT_MS = 60_000;
/** A busy page may see its timer before the messages that came in time. */
const GRACE_MS = 50;

/** Resolves with how many functions to skip next time, or null if there is nothing left to do. */
function runOnce(job: Job, launch: Launch, onHit: (hit: Hit) => void, signal?: AbortSignal) {
  return new Promise<number | null>((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let inHand: { done?: number; hit?: Hit } = {};
    let hasEnded = false;
    const release = () => inHand.hit && !signal?.aborted && onHit(inHand.hit);
    const allow = (ms: number) => {
      clearTimeout(timer);
      timer = setTimeout(() => (timer = setTimeout(onDeath, GRACE_MS)), ms);
    };
    function end(outcome: number | null | Error): void {
      if (hasEnded) return;
      hasEnded = true;
      clearTimeout(timer);
      stop();
      release();
      signal?.removeEventListener('abort', onAbort);
      if (outcome instanceof Error) reject(outcome);
      else resolve(outcome);
    }
    const onAbort = () => end(null);
    const onDeath = () =>
      end(inHand.done === undefined ? new Error('it could not be loaded') : inHand.done + 1);
    function onProgress(progress: Progress): void {
      if (hasEnded) return;
      if (progress.kind === 'finished') return end(null);
      if (progress.kind === 'failed') return end(new Error(progress.reason));
      if (progress.kind === 'found') inHand.hit = progress.hit;
      else if (progress.done !== inHand.done) {
        release();
        inHand = { done: progress.done };
      }
      allow(progress.kind === 'loading' ? LOAD_LIMIT_MS : CALL_LIMIT_MS);
    }
    const stop = launch(job, onProgress, onDeath);
    allow(LOAD_LIMIT_MS);
    signal?.addEventListener('abort', onAbort);
  });
}

/** Reports each answer as it is found. Rejects, with the reason, if the library cannot be loaded. */
export async function searchByCalling(
  query: string,
  catalogue: Catalogue,
  launch: Launch,
  onFound: (found: Found) => void,
  signal?: AbortSignal,
): Promise<void> {
  let isAnswered = false;
  const onHit = ({ entry, ...hit }: Hit) => {
    const listed = catalogue.entries[entry];
    if (!listed) return;
    const { name, url, summary, shapes } = listed;
    isAnswered ||= hit.cost < COST.second;
    onFound({
      library: catalogue.library,
      name,
      match: 'example',
      url,
      summary,
      marks: [],
      ...declared(shapes.find(({ signature }) => signature === hit.signature)?.written),
      ...(hit.cost >= COST.accident && { loose: true }),
      ...hit,
    });
  };
  for (let skip: number | null = 0; skip !== null && !signal?.aborted;)
    skip = await runOnce({ query, catalogue, skip, isAnswered }, launch, onHit, signal);
}

/** The best first. Of equals, a shorter name is usually the plainer function. */
export const byMerit = (a: Found, b: Found): number =>
  a.cost - b.cost || a.name.length - b.name.length;
