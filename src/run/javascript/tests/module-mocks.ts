// `jest.mock` and `vi.mock`.
import { fn } from '@vitest/spy';
import type { Exports, Module } from '../modules/module.ts';
import type { Unavailable } from '../obstacle.ts';
import { PROJECT } from '../stack.ts';
import type { TestHost } from './host.ts';

/** The same shape, with a spy that does nothing for each function. */
function automock(value: unknown, made = new Map<unknown, object>()): unknown {
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return [];
  const known = made.get(value);
  if (known) return known;
  const isFunction = typeof value === 'function';
  const copy = isFunction ? fn() : {};
  made.set(value, copy);
  const original = value as Exports;
  const names = isFunction ? Object.keys(original) : Object.getOwnPropertyNames(original);
  for (const name of names) Reflect.set(copy, name, automock(original[name], made));
  if (isFunction) {
    mockMethods(value, copy);
    mockMethods(value.prototype, Reflect.get(copy, 'prototype'));
  } else {
    mockMethods(Object.getPrototypeOf(value), copy);
  }
  return copy;
}

/** A class's methods are not enumerable. */
function mockMethods(owner: object | undefined, copy: object): void {
  if (!owner || owner === Object.prototype) return;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value === 'function' && name !== 'constructor') Reflect.set(copy, name, fn());
  }
}

export function moduleMocks({ loader, here, cwd, isFile }: TestHost): object {
  const idOf = (specifier: string): string => {
    try {
      return loader.resolve(specifier, `${PROJECT}/${here().path}`);
    } catch (error) {
      // A package that is replaced need not be there.
      if ((error as Unavailable).packageName) return specifier;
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
    const id = idOf(specifier);
    const handWritten = factory ? undefined : writtenMock(id);
    const original = factory || handWritten ? undefined : actual(specifier);
    const module: Module = { id, exports: {}, isEs: false, needs: [], isAsync: false };
    const keep = (exports: unknown): void => {
      module.exports = exports as Exports;
      // Vitest's factories give a default export without saying that they are ES modules.
      if (Object(exports) === exports && 'default' in module.exports)
        Reflect.defineProperty(module.exports, '__esModule', { value: true });
    };
    module.start = () => {
      if (handWritten) return keep(loader.requireModule(handWritten));
      if (original) return keep(automock(loader.requireModule(original)));
      const made = factory?.(() => loader.importModule(loader.load(id)));
      return made instanceof Promise ? made.then(keep) : keep(made);
    };
    loader.mocks.set(id, module);
  }

  return {
    mock,
    doMock: mock,
    unmock: (specifier: string) => loader.mocks.delete(idOf(specifier)),
    requireActual: (specifier: string) => loader.requireModule(actual(specifier)),
    importActual: (specifier: string) => loader.importModule(actual(specifier)),
    resetModules(): void {
      for (const id of Object.keys(loader.cache)) Reflect.deleteProperty(loader.cache, id);
    },
  };
}
