import { constants } from 'node:os';

/** Makes Ctrl-C an ordinary exit: temporary files are removed, and publishing is never cut short. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
