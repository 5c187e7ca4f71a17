import { afterEach, expect, test, vi } from 'vitest';
import { reportProgress } from '../../library/progress.ts';
import { progress } from './terminal.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test('in a log, only a long step says how far it has come', () => {
  vi.stubEnv('CI', 'true');
  vi.useFakeTimers({ toFake: ['performance'] });
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  for (const [step, seconds] of [
    ['Quick', 2],
    ['Slow', 12],
  ]) {
    progress.step(step);
    for (let done = 1; done <= seconds; done++) {
      vi.advanceTimersByTime(1000);
      reportProgress(done, seconds);
    }
  }
  expect(write.mock.calls.join('')).toBe('Quick…\nSlow…\nSlow (41%)…\nSlow (83%)…\n');
});
