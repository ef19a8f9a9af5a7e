import { expect, test } from 'vitest';
import { javascriptTargets } from './targets.ts';

const targetsIn = (paths, manifest = '{}') =>
  javascriptTargets({ paths: paths.split(' '), text: async () => manifest });
const listed = async (...values) =>
  (await targetsIn(...values)).map(({ path, kind, isMain }) => `${isMain ? 'main' : kind} ${path}`);

test('tests go by their names and folders, and their helpers are left out', async () => {
  const tests =
    'test.js a.test.tsx b_spec.js js/test_money.js js/BankSpec.js test/utils.test.js test/app.js';
  expect(
    await listed(`${tests} test/utils.js test/support/env.js spec/helpers/a.js spec/SpecHelper.js`),
  ).toEqual(tests.split(' ').map((path) => `tests ${path}`));
  expect(await listed('latest.js contest.js special.js')).toEqual([
    'program latest.js',
    'program contest.js',
    'program special.js',
  ]);
});

test('what is not a program', async () => {
  const paths =
    'vite.config.ts .eslintrc.js a.min.js a.d.ts dist/a.js App.jsx gulpfile.js static/a.js a.json';
  expect(await listed(paths)).toEqual([]);
});

test('the main program comes first', async () => {
  const manifest = '{ "main": "lib/cli", "scripts": { "start": "node --watch ./app.js" } }';
  expect(await listed('a.js app.js b/index.js lib/cli.js package.json', manifest)).toEqual([
    'main app.js',
    'main lib/cli.js',
    'main b/index.js',
    'program a.js',
  ]);
  expect(await listed('a.js package.json', '{ oops')).toEqual(['program a.js']);
});

test('without a package.json, a page’s scripts are its own', async () => {
  expect(await listed('index.html main.js js/game.js')).toEqual([]);
  expect(await listed('web/index.html web/a.js web/a.test.js tool.js')).toEqual([
    'program tool.js',
    'tests web/a.test.js',
  ]);
  expect(await listed('index.html package.json server.js')).toEqual(['program server.js']);
});

test('the source of a page that is built is not a program, but its server is', async () => {
  const paths = 'index.html package.json src/main.ts server.js';
  expect(await listed(paths, '{ "devDependencies": { "vite": "5" } }')).toEqual([
    'program server.js',
  ]);
});

test('TypeScript and the library for tests are carried only where needed', async () => {
  const runtimes = async (paths) => (await targetsIn(paths))[0].runtimes.slice(2);
  expect(await runtimes('a.js a.d.ts a.test.js')).toEqual([]);
  expect(await runtimes('a.js b.ts')).toEqual(['javascript-typescript']);
  expect(await runtimes('a.test.js')).toEqual(['javascript-jest']);
});

test.each([
  ['jest', `require('./guarded')`, ''],
  ['jest dom', `require('./page')`, ''],
  ['jasmine', `spyOn(a, 'b')`, '"jest": "30"'],
  ['jasmine', '', '"jasmine": "5"'],
  ['vitest chai', '', '"vitest": "4", "react": "19"'],
  [
    'jest dom testing-library react-19 typescript testing-react',
    `import '@testing-library/react'`,
    '"react": "19"',
  ],
])('tests carry %s and no more: %s %s', async (wanted, text, dependencies) => {
  const files = {
    'a.test.js': text,
    'package.json': `{ "dependencies": { ${dependencies} } }`,
    'index.html': '',
    'page.js': 'document.title = 1',
    'guarded.js': `if (typeof document !== 'undefined') document.title = 1`,
  };
  const targets = await javascriptTargets({
    paths: Object.keys(files),
    text: async (path) => files[path],
  });
  const { runtimes } = targets.find(({ kind }) => kind === 'tests');
  expect(runtimes.slice(2).join(' ').replaceAll('javascript-', '')).toBe(wanted);
});

test('a test’s framework does not hang on the rest of the tree', async () => {
  const files = {
    ...Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`many/${n}.test.js`, ''])),
    'a/spec/support/jasmine.json': '',
    'a/spec/aSpec.js': '',
    'b/package.json': '{ "devDependencies": { "vitest": "4" } }',
    'b/b.test.js': '',
    'c.test.js': `import 'vitest'`,
    'd.test.js': `test('waits', () => pending())`,
  };
  const targets = await javascriptTargets({
    paths: Object.keys(files),
    text: async (path) => files[path],
  });
  const frameworks = Object.fromEntries(targets.map(({ path, runtimes }) => [path, runtimes[2]]));
  expect(frameworks).toMatchObject({
    'many/0.test.js': 'javascript-jest',
    'a/spec/aSpec.js': 'javascript-jasmine',
    'b/b.test.js': 'javascript-vitest',
    'c.test.js': 'javascript-vitest',
    'd.test.js': 'javascript-jest',
  });
});
