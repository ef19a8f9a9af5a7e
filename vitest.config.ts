import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type TestProjectConfiguration } from 'vitest/config';

/** These run whole programs or servers, or try thousands of inputs. `test:quick` leaves them out. */
const SLOW = [
  '**/*.fuzz.test.ts',
  'src/engine/{nothing-leaks,identity/work-is-kept}.test.ts',
  'src/git/{partial,remote}/**',
  'src/run/python/{programs,pytest,running,testing,turtle/turtle,worker/mends/mends}.test.ts',
  'src/run/javascript/{like-node,run-javascript,tests/frameworks}.test.ts',
  'src/rewrite/draft/replay.test.ts',
  'tools/sample/**',
];

/** A test file with one of these would leave its stand-ins or its stored data to the next file. */
const LEAVES_TRACES =
  /fake-indexeddb|fakeLocalStorage|^import \{[^}]*\bvi\b[^]*\bvi\s*\.(mock|doMock|stub|useFakeTimers)/m;
/** These build a runner once for all their files, and leave a global `Worker` behind. */
const USES_A_RUNNER = /testing\/(python|run-javascript)\.ts/;

function testsWith(pattern: RegExp): string[] {
  const paths = ['src', 'tools'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path}`),
  );
  return paths
    .filter((path) => path.endsWith('.test.ts') && pattern.test(readFileSync(path, 'utf8')))
    .map((path) => path.replaceAll('\\', '/'));
}

export default defineConfig(({ mode }) => {
  const isolated = testsWith(LEAVES_TRACES);
  const runners = testsWith(USES_A_RUNNER);
  const project = (
    name: string,
    include: string[],
    exclude: string[],
  ): TestProjectConfiguration => ({
    test: {
      name,
      include,
      exclude: mode === 'quick' ? [...exclude, ...SLOW] : exclude,
      // Starting Node and loading the modules again takes longer than most files' tests do.
      isolate: name === 'isolated',
      env: mode === 'fuzz' ? { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '50000' } : {},
      // Any other style sheet is read as empty.
      css: { include: [/highlight\.js\/styles/] },
      testTimeout: 120_000,
      hookTimeout: 60_000,
    },
  });
  return {
    test: {
      globalSetup: 'src/testing/scratch-folder.ts',
      // By default one core is left idle, which on two cores is half of them.
      maxWorkers: '100%',
      projects: [
        project('isolated', isolated, []),
        project('runners', runners, isolated),
        project('shared', ['{src,tools}/**/*.test.ts'], [...isolated, ...runners]),
      ],
    },
  };
});
