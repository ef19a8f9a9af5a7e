import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    env: mode === 'fuzz' ? { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '50000' } : {},
    include: ['{src,tools}/**/*.test.ts'],
    // Any other style sheet is read as empty.
    css: { include: [/highlight\.js\/styles/] },
    globalSetup: 'src/testing/scratch-folder.ts',
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
}));
