import { defineConfig } from 'vitest/config';

/** These run whole programs or servers, or try thousands of inputs. `test:quick` leaves them out. */
const SLOW = [
  '**/*.fuzz.test.ts',
  'src/engine/{nothing-leaks,identity/work-is-kept}.test.ts',
  'src/git/{partial,remote}/**',
  'src/run/python/{programs,running,testing,turtle/turtle}.test.ts',
  'src/run/javascript/{like-node,run-javascript,tests/frameworks}.test.ts',
  'src/rewrite/draft/replay.test.ts',
  'tools/sample/**',
];

export default defineConfig(({ mode }) => ({
  test: {
    env: mode === 'fuzz' ? { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '50000' } : {},
    include: ['{src,tools}/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW : [],
    // Any other style sheet is read as empty.
    css: { include: [/highlight\.js\/styles/] },
    globalSetup: 'src/testing/scratch-folder.ts',
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
}));
