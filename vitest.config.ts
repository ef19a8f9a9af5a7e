import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    env: mode === 'fuzz' ? { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '50000' } : {},
    include: ['{src,tools}/**/*.test.ts'],
    globalSetup: 'src/testing/scratch-folder.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));
