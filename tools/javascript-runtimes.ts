import { resolve } from 'node:path';
import type { Alias, Plugin } from 'vite';
import { RUNTIME } from '../src/run/javascript/messages.ts';
import { bundleAlone, type Bundled } from './bundle-alone.ts';

const FOLDER = 'src/run/javascript';
const own = (path: string): string => resolve(FOLDER, path);

/** The ports of Node's modules ask for each other, and for `process`, by Node's names. */
const PORTS = [
  { find: /^(node:)?process\/?$/, replacement: own('node/process.cjs') },
  { find: /^node:(buffer|events)$/, replacement: '$1' },
  { find: /^node:path$/, replacement: 'path-browserify' },
  { find: /^(node:)?stream$/, replacement: 'readable-stream' },
  { find: /^node:url$/, replacement: own('node/url.ts') },
  { find: /^@jsonjoy.com\/fs-(snapshot|print)$/, replacement: own('node/left-out.ts') },
];

/** The port of `util` has a check that Node has dropped. Without it, the build never names WebAssembly. */
const withoutWasmCheck: Plugin = {
  name: 'treering-without-wasm-check',
  transform: {
    filter: { id: /util\/support\/types\.js$/ },
    handler: (code) => code.replace(/^exports\.isWebAssemblyCompiledModule = .*$/m, ''),
  },
};

const GIVEN = '\0given:';

/** These modules are left out, and asked of the worker through the function `given`. */
function givenByWorker(names: string[]): Plugin {
  return {
    name: 'treering-given',
    enforce: 'pre',
    resolveId: (id) => (names.includes(id) ? `${GIVEN}${id}.cjs` : null),
    load(id) {
      if (!id.startsWith(GIVEN)) return null;
      return `module.exports = given('${id.slice(GIVEN.length, -'.cjs'.length)}');`;
    },
  };
}

/** A runtime for tests. Its classes keep their names, by which values are printed. */
function library(
  entry: string,
  given: string,
  alias: Alias[] = [],
  plugins: Plugin[] = [],
): () => Promise<Bundled> {
  return () =>
    bundleAlone(own(entry), {
      resolve: { alias },
      define: { 'require.resolve': 'undefined', 'typeof require': '"function"' },
      plugins: [givenByWorker(given.split(' ')), ...plugins],
      // Jasmine uses `eval` for a timer that is given a string.
      build: {
        rolldownOptions: { output: { keepNames: true, strict: true }, checks: { eval: false } },
      },
    });
}

const FOR_FAKE_TIMERS = 'util timers timers/promises perf_hooks';
const IN_JEST = [{ find: /^jest-(message-)?util$/, replacement: own('tests/jest-stand-ins.ts') }];
const IN_JASMINE = [
  // Its package offers only an entry that reads its own folder.
  { find: /^jasmine-core\//, replacement: `${resolve('node_modules/jasmine-core')}/` },
];
const IN_JSDOM = [
  { find: /^vm$/, replacement: own('dom/vm.ts') },
  { find: /^(iconv-lite|tr46|tldts)$/, replacement: own('dom/stand-ins.ts') },
  {
    find: /^(child_process|https?(-proxy-agent)?|ws|zlib)$/,
    replacement: own('node/left-out.ts'),
  },
];

/** jsdom lists the language's globals, to give them to a window. */
const withoutWasmGlobal: Plugin = {
  name: 'treering-without-wasm-global',
  enforce: 'pre',
  transform: {
    filter: { id: /js-globals\.json$/ },
    handler: (code) => JSON.stringify({ ...JSON.parse(code), WebAssembly: undefined }),
  },
};

export const JAVASCRIPT_RUNTIMES: Record<string, () => Promise<Bundled>> = {
  [RUNTIME.runner]: () => bundleAlone(own('run-javascript.ts')),
  [RUNTIME.node]: () =>
    bundleAlone(own('worker.ts'), {
      resolve: { alias: PORTS },
      plugins: [withoutWasmCheck],
      // A program can print the names of the ports' classes, and `assert` words its errors by them.
      build: { rolldownOptions: { output: { keepNames: true } } },
    }),
  [RUNTIME.typescript]: () => bundleAlone(own('typescript.ts')),
  [RUNTIME.jest]: library('tests/jest.ts', FOR_FAKE_TIMERS, IN_JEST),
  [RUNTIME.vitest]: library('tests/vitest.ts', `${FOR_FAKE_TIMERS} chai`),
  [RUNTIME.jasmine]: library('tests/jasmine.ts', '', IN_JASMINE),
  [RUNTIME.chai]: library('tests/chai.ts', ''),
  [RUNTIME.dom]: library(
    'dom/jsdom.ts',
    'run-as-script buffer canvas crypto events fs os path stream url util',
    IN_JSDOM,
    [withoutWasmGlobal],
  ),
  [RUNTIME.testingLibrary]: library('dom/testing-library.ts', ''),
  [RUNTIME.reactTestingLibrary]: library(
    'dom/testing-react.ts',
    '@testing-library/dom react react-dom react-dom/client react-dom/test-utils',
  ),
};
