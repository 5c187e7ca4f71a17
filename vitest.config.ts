import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,test}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Some tests read whole packages or build sites. None measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
