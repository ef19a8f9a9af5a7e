import { bundleAlone, type Runtime } from './bundle-alone.ts';
import { compiler, framework, projectRunner } from './framework-runtimes.ts';
import { JAVASCRIPT_RUNTIMES } from './javascript-runtimes.ts';
import { pageRuntime } from './page-runtime.ts';
import { pythonWorker } from './python-worker.ts';

/** What Result's sandbox can be sent, by the names that targets use. Each is one text. */
export const RUNTIMES: Record<string, () => Promise<Runtime>> = {
  page: pageRuntime,
  python: () => bundleAlone('src/run/python/run-python.ts'),
  'python-worker': pythonWorker,
  project: projectRunner,
  'react-18': () => framework('react'),
  'react-19': () => framework('react', '-19'),
  preact: () => framework('preact'),
  svelte: () => framework('svelte'),
  vue: () => framework('vue'),
  'svelte-compiler': () => compiler('svelte'),
  'vue-compiler': () => compiler('vue'),
  ...JAVASCRIPT_RUNTIMES,
};
