import { inspect } from '../node/util.ts';

export type Exports = Record<string, unknown>;

/** To a CommonJS file, this is its `module`. */
export interface Module {
  id: string;
  /** Of an ES module, its namespace. */
  exports: Exports;
  isEs: boolean;
  /** Those that have to run first. */
  needs: Module[];
  isAsync: boolean;
  /** Gone once it has been called. */
  start?: () => unknown;
  /** Of an asynchronous one that has started. */
  running?: unknown;
}

export function readyModule(id: string, exports: unknown): Module {
  return { id, exports: exports as Exports, isEs: false, needs: [], isAsync: false };
}

export function newNamespace(): Exports {
  return Object.create(null, {
    __esModule: { value: true },
    [Symbol.toStringTag]: { value: 'Module' },
    [inspect.custom]: {
      value(this: Exports, _depth: number, options: object): string {
        return `[Module: null prototype] ${inspect({ ...this }, options)}`;
      },
    },
  });
}

/** It can be redefined, so that a test can spy on it. */
export function defineExport(namespace: Exports, name: string, get: () => unknown): void {
  // A bundle may pass on `__esModule`, which stays as it is.
  Reflect.defineProperty(namespace, name, { get, enumerable: true, configurable: true });
}

/** What an `import` of `name` gives; `*` is everything. */
export function importFrom({ exports, isEs }: Module, name: string): unknown {
  const isNamespace = isEs || exports?.__esModule === true;
  if (name === '*') return isNamespace ? exports : { ...exports, default: exports };
  if (name === 'default' && !(isNamespace && 'default' in exports)) return exports;
  return exports?.[name];
}

/** Each after those that it needs, as far as cycles allow. */
export function inRunningOrder(root: Module): Module[] {
  const seen = new Set<Module>();
  const order: Module[] = [];
  const visit = (module: Module): void => {
    if (seen.has(module)) return;
    seen.add(module);
    module.needs.forEach(visit);
    order.push(module);
  };
  visit(root);
  return order;
}
