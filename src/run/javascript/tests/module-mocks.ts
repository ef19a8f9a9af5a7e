// `jest.mock` and `vi.mock`.
import type { Exports, Module } from '../modules/module.ts';
import type { Unavailable } from '../obstacle.ts';
import { PROJECT } from '../stack.ts';
import type { TestHost } from './host.ts';

interface Manner {
  /** The same shape, with a spy for each function. */
  automock(exports: unknown): unknown;
  /** Whether a factory's `default` is a default export, though it has no `__esModule`. */
  isAlwaysEs: boolean;
}

export function moduleMocks(
  { loader, here, cwd, isFile, refuse }: TestHost,
  { automock, isAlwaysEs }: Manner,
): object {
  /** For each mock, what makes it anew. */
  const remake = new Map<string, () => void>();
  const idOf = (specifier: string): string => {
    try {
      return loader.resolve(specifier, `${PROJECT}/${here().path}`);
    } catch (error) {
      // A package that is replaced need not be there.
      if ((error as Unavailable).words) return specifier;
      throw error;
    }
  };
  const actual = (specifier: string): Module =>
    loader.load(loader.resolve(specifier, `${PROJECT}/${here().path}`));

  /** From a folder `__mocks__`: beside a file, or where the tests are run for a package. */
  function writtenMock(id: string): Module | undefined {
    const file = id.startsWith('/')
      ? id.replace(/[^/]+$/, '__mocks__/$&')
      : `${cwd()}/__mocks__/${id}.js`;
    return isFile(file) ? loader.load(file) : undefined;
  }

  function mock(specifier: string, factory?: (importOriginal: () => unknown) => unknown): void {
    if (typeof specifier !== 'string') refuse('mock(import(…))');
    if (factory && typeof factory !== 'function') refuse('mock(path, options)');
    const id = idOf(specifier);
    const handWritten = factory ? undefined : writtenMock(id);
    const original = factory || handWritten ? undefined : actual(specifier);
    const module: Module = { id, exports: {}, isEs: false, needs: [], isAsync: false };
    const keep = (exports: unknown): void => {
      module.exports = exports as Exports;
      if (isAlwaysEs && Object(exports) === exports && 'default' in module.exports)
        Reflect.defineProperty(module.exports, '__esModule', { value: true });
    };
    module.start = () => {
      if (handWritten) return keep(loader.requireModule(handWritten));
      if (original) return keep(automock(loader.requireModule(original)));
      const made = factory?.(() => loader.importModule(loader.load(id)));
      return made instanceof Promise ? made.then(keep) : keep(made);
    };
    loader.mocks.set(id, module);
    remake.set(id, () => mock(id, factory));
  }

  function unmock(specifier: string): void {
    loader.mocks.delete(idOf(specifier));
    remake.delete(idOf(specifier));
  }

  function resetModules(): void {
    for (const id of Object.keys(loader.cache)) Reflect.deleteProperty(loader.cache, id);
    // Vitest keeps its mocks.
    if (!isAlwaysEs) for (const again of [...remake.values()]) again();
  }

  function isolateModules(action: () => void): void {
    const kept = { ...loader.cache };
    resetModules();
    try {
      action();
    } finally {
      resetModules();
      Object.assign(loader.cache, kept);
    }
  }

  const requireActual = (specifier: string): Exports => loader.requireModule(actual(specifier));
  const createMockFromModule = (specifier: string): unknown => automock(requireActual(specifier));
  const requireMock = (specifier: string): unknown => {
    const module = loader.mocks.get(idOf(specifier));
    return module ? loader.requireModule(module) : createMockFromModule(specifier);
  };
  return {
    ...{ mock, doMock: mock, unmock, doUnmock: unmock, dontMock: unmock },
    ...{ resetModules, isolateModules, requireActual, requireMock, createMockFromModule },
    setMock: (specifier: string, exports: unknown) => mock(specifier, () => exports),
    unstable_mockModule: (specifier: string, factory: () => unknown) =>
      mock(specifier, async () => ({ __esModule: true, ...Object(await factory()) })),
    importActual: (specifier: string) => loader.importModule(actual(specifier)),
    importMock: async (specifier: string) => requireMock(specifier),
  };
}
