// The packages that tests may import. Each is evaluated when it is first asked for.
import { extension } from '../../base/paths.ts';
import { isMedia } from '../modules/media.ts';
import type { Library } from '../project/libraries.ts';
import { loadLibrary } from './library.ts';
import { RUNTIME, type Job } from './messages.ts';
import type { Loader } from './modules/loader.ts';
import { rewirer } from './rewire.ts';
import { runAsScript } from './scripts-of-page.ts';
import { stepPath } from './stack.ts';

const OF_REACT = 'react react/jsx-runtime react/jsx-dev-runtime react-dom react-dom/client';
const OF_JEST_DOM = ['', '/matchers', '/vitest', '/jest-globals', '/extend-expect'];
/** By runtime, the modules that it holds. */
const MODULES: Record<string, string[]> = {
  [RUNTIME.chai]: ['chai'],
  [RUNTIME.dom]: ['jsdom'],
  [RUNTIME.testingLibrary]: [
    '@testing-library/dom',
    '@testing-library/user-event',
    ...OF_JEST_DOM.map((part) => `@testing-library/jest-dom${part}`),
  ],
  [RUNTIME.reactTestingLibrary]: ['@testing-library/react'],
  'react-18': OF_REACT.split(' '),
  'react-19': OF_REACT.split(' '),
};

/** As test frameworks are set up to: a style sheet is left out, and a picture is its address. */
function standInFor(file: string): string | undefined {
  if (isMedia(file)) return `export default ${JSON.stringify(`/${stepPath(file)}`)};`;
  if (!/^(css|s[ac]ss|less)$/.test(extension(file))) return undefined;
  return `export default new Proxy({}, { get: (_, name) => String(name) });`;
}

/** One object for a module, as `require` gives it, so that a spy on it is seen by all who import it. */
function exportsOf(namespace: Record<string, unknown>): object {
  if (!('default' in namespace)) return { ...namespace };
  const exports = { ...Object(namespace.default), ...namespace };
  return Object.defineProperty(exports, '__esModule', { value: true });
}

/** Returns what a runtime is given, to ask for other modules with. */
export function provideLibraries(job: Job, loader: Loader): (name: string) => unknown {
  const given = (name: string): unknown =>
    name === 'run-as-script' ? runAsScript : loader.provided.get(name)?.();
  for (const [runtime, names] of Object.entries(MODULES)) {
    if (!(runtime in job.libraries)) continue;
    let library: Pick<Library, 'modules'> | undefined;
    for (const name of names) {
      let exports: object | undefined;
      loader.provided.set(name, () => {
        library ??= loadLibrary(job, runtime, given);
        exports ??= exportsOf(library?.modules[name] ?? {});
        return exports;
      });
    }
  }
  if (loader.provided.has('react'))
    loader.provided.set('react-dom/test-utils', () => ({ act: Object(given('react')).act }));
  // A page of Mocha's loads it as a script.
  if (loader.provided.has('chai')) Object.assign(globalThis, { chai: given('chai') });
  loader.provided.set('rewire', () => rewirer(loader, job.request.target.path));
  loader.standInFor = standInFor;
  return given;
}
