// The thread in which `sigdoc test` runs examples, so that one that never ends can be stopped.

import { parentPort, workerData } from 'node:worker_threads';
import { WHOLE } from '../code/imported-name.ts';
import type { Runnable } from '../code/statements.ts';
import type { Step } from '../code/steps.ts';
import { type Bundle, Scope } from '../run/scope.ts';
import { endChildrenWithThisThread } from '../sandbox/keeper.ts';
import { Judge, type Verdict } from './judge.ts';

/** Begins an entry, with none of the previous one's variables, and loads what it will run. */
export interface Start {
  entry: string;
  runnables: Runnable[];
}

export type Request = Start | Step;

endChildrenWithThisThread();
// An example's leftover timers and promises must not fail the ones after it.
process.on('unhandledRejection', () => {});

const bundle = (await import(String(workerData))) as Bundle;
const scope = new Scope(bundle);
scope.withholdNetwork();
// A package of one module that cannot load is one fault, not one for each example.
const { packageName, homes } = bundle.vocabulary;
if (!bundle.configured && homes.length === 0)
  await scope.import({ from: packageName, name: WHOLE });
process.on('uncaughtException', () => {});
let judge = new Judge(scope, '');

async function answer(request: Request): Promise<Verdict> {
  if (!('entry' in request)) return judge.step(request);
  judge = new Judge(scope, request.entry);
  await judge.session.preload(request.runnables);
  return { status: 'silent' };
}

parentPort?.on('message', (request: Request) => {
  void answer(request)
    .catch((error: unknown) => ({ status: 'failed', actual: `! ${String(error)}` }))
    .then((verdict) => parentPort?.postMessage(verdict));
});
