// The long checks on real packages: `npm run test:corpus`.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['corpus/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // Each holds whole packages in memory.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
