import { resolve } from 'node:path';
import type { Plugin } from 'vite';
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

/** Fake timers ask for these as they load, and are given the worker's. */
const OF_THE_WORKER = ['util', 'timers', 'timers/promises', 'perf_hooks'];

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
  [RUNTIME.tests]: () =>
    bundleAlone(own('tests/install.ts'), {
      build: { rolldownOptions: { external: OF_THE_WORKER } },
    }),
};
