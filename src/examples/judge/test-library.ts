import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Library } from '../../library/model.ts';
import { UserError } from '../../library/user-error.ts';
import { BUNDLE_ENTRY, bundleLibrary } from '../bundle/bundle.ts';
import { planBundle } from '../bundle/plan.ts';
import { type Step, stepsOf } from '../code/steps.ts';
import { type Example, type ExampleGroup, exampleGroups } from '../find.ts';
import type { Verdict } from './judge.ts';
import type { Request, Start } from './test-worker.ts';

export interface StepReport {
  example: Example;
  step: Step;
  verdict: Verdict;
}

const LOAD_LIMIT_MS = 30_000;
const SKIPPED: Verdict = { status: 'skipped' };

/** A worker that is replaced whenever an example kills it or overruns. */
class Runner {
  private worker: Worker | null = null;
  private readonly library: Library;
  private readonly bundle: string;

  constructor(library: Library, bundle: string) {
    this.library = library;
    this.bundle = bundle;
  }

  get isAlive(): boolean {
    return this.worker !== null;
  }

  async start(request: Start): Promise<void> {
    this.worker ??= new Worker(new URL('./test-worker.js', import.meta.url), {
      workerData: pathToFileURL(this.bundle).href,
      stdout: true,
      stderr: true,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    const verdict = await this.ask(request, LOAD_LIMIT_MS);
    if (verdict.status === 'failed') {
      throw new UserError(
        `${this.library.name} fails as it loads, so its examples cannot run: ${verdict.actual}`,
      );
    }
  }

  ask(request: Request, limitMs: number): Promise<Verdict> {
    return new Promise((resolve) => {
      const settle = (verdict: Verdict) => {
        clearTimeout(timer);
        this.worker?.off('message', settle).off('error', die).off('exit', onExit);
        resolve(verdict);
      };
      const die = (reason: unknown) => {
        settle({ status: 'failed', actual: String(reason) });
        this.stop();
      };
      const onExit = () => die('it ended the process');
      const timer = setTimeout(
        () => die(`no result within the time limit of ${limitMs} ms`),
        limitMs,
      );
      this.worker?.on('message', settle).on('error', die).on('exit', onExit).postMessage(request);
    });
  }

  stop(): void {
    void this.worker?.on('error', () => {}).terminate();
    this.worker = null;
  }
}

async function runGroup(runner: Runner, { entry, examples }: ExampleGroup, limitMs: number) {
  const placed = examples.flatMap((example) =>
    stepsOf(example.token.text).map((step) => ({ example, step })),
  );
  const start = { entry, runnables: placed.flatMap(({ step }) => step.runnables) };
  await runner.start(start);
  const survivors: Step[] = [];
  const reports: StepReport[] = [];
  for (const { example, step } of placed) {
    if (!runner.isAlive) {
      // The variables of earlier steps went with the old worker.
      await runner.start(start);
      for (const earlier of survivors) await runner.ask(earlier, limitMs);
    }
    const verdict = await runner.ask(step, limitMs);
    if (runner.isAlive) survivors.push(step);
    const isUnreadable = step.expected?.kind === 'unreadable';
    if (!step.isSetUp) reports.push({ example, step, verdict: isUnreadable ? SKIPPED : verdict });
  }
  return { reports, hasDied: survivors.length < placed.length };
}

/** Another entry's example may have changed the library's settings, so a failure is tried afresh. */
async function testGroup(runner: Runner, group: ExampleGroup, limitMs: number) {
  const wasUsed = runner.isAlive;
  const { reports, hasDied } = await runGroup(runner, group, limitMs);
  const failure = reports.map(({ verdict }) => verdict).find((v) => v.status === 'failed');
  if (!wasUsed || hasDied || !failure || failure.actual.includes('ReferenceError')) return reports;
  runner.stop();
  return (await runGroup(runner, group, limitMs)).reports;
}

/** `project` has the libraries that this one may import without their having been compiled. */
export async function* testLibrary(
  library: Library,
  limitMs: number,
  project: Library[] = [],
): AsyncGenerator<StepReport> {
  const groups = exampleGroups(library);
  if (groups.length === 0) return;
  if (library.scope === false) {
    for (const example of groups.flatMap(({ examples }) => examples)) {
      for (const step of stepsOf(example.token.text))
        if (step.expected) yield { example, step, verdict: SKIPPED };
    }
    return;
  }
  const { files } = await bundleLibrary(planBundle(library, 'node', project));
  const folder = mkdtempSync(join(tmpdir(), 'sigdoc-test-'));
  const runner = new Runner(library, join(folder, BUNDLE_ENTRY));
  try {
    for (const [name, code] of Object.entries({ ...files, 'package.json': '{"type":"module"}' }))
      writeFileSync(join(folder, name), code);
    for (const group of groups) yield* await testGroup(runner, group, limitMs);
  } finally {
    runner.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
