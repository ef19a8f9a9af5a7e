import type { Program } from 'acorn';
import { evaluate } from '../library.ts';
import { pointAt, placeOf, scriptName } from '../stack.ts';
import { bindingsOf, type Import } from '../../modules/bindings.ts';
import { defineExport, importFrom, newNamespace, type Module } from './module.ts';
import { rewriteEsModule, type ModuleContext } from './rewrite.ts';

interface Linker {
  load(specifier: string): Module;
  import(specifier: unknown): Promise<unknown>;
  meta: object;
  /** Variables that it may use without importing them. */
  extras: object;
  /** Under Jest and Vitest, a name that is not exported is merely undefined. */
  isTested: boolean;
}

function refuseAssignment(): never {
  throw new TypeError('Assignment to constant variable.');
}

function passAllOn(from: Module, to: Module): void {
  for (const name of Object.keys(from.exports)) {
    if (name !== 'default' && !(name in to.exports))
      defineExport(to.exports, name, () => from.exports[name]);
  }
}

function checkNames({ specifier, names }: Import, { exports }: Module): void {
  // A name that is merely passed on may be a type, which is gone by now.
  const used = names.filter(({ imported, local }) => local && imported !== '*');
  const missing = used.find(({ imported }) => !(imported in exports));
  if (!missing) return;
  throw new SyntaxError(
    `The requested module '${specifier}' does not provide an export named '${missing.imported}'`,
  );
}

/** Makes `module` an ES module, and loads all that it imports, without running any of them. */
export function linkEsModule(
  module: Module,
  source: string,
  program: Program,
  linker: Linker,
): void {
  const bindings = bindingsOf(program);
  const { code, isAsync } = rewriteEsModule(source, program, bindings);
  Object.assign(module, { exports: newNamespace(), isEs: true, isAsync });

  const sources = new Map<Import, Module>();
  const sourceOf = (entry: Import): Module => sources.get(entry) ?? linker.load(entry.specifier);
  const scope = Object.assign(Object.create(null), linker.extras);
  for (const entry of bindings.imports) {
    for (const { imported, local, exported } of entry.names) {
      const get = (): unknown => importFrom(sourceOf(entry), imported);
      if (local) Object.defineProperty(scope, local, { get, set: refuseAssignment });
      if (exported) defineExport(module.exports, exported, get);
    }
  }
  const context: ModuleContext = {
    import: linker.import,
    meta: linker.meta,
    scope: Object.preventExtensions(scope),
    export(getters) {
      for (const [name, get] of getters) defineExport(module.exports, name, get);
    },
  };
  const steps = evaluate<(context: ModuleContext) => Iterator<void>>(
    code,
    scriptName(module.id),
  )(context);
  steps.next();

  const atLineOf = (entry: Import, action: () => void): void => {
    try {
      action();
    } catch (error) {
      const isPlaced = placeOf(error).path !== undefined;
      throw isPlaced ? error : pointAt(error as Error, module.id, entry.line);
    }
  };
  for (const entry of bindings.imports) {
    atLineOf(entry, () => sources.set(entry, linker.load(entry.specifier)));
  }
  module.needs = [...sources.values()];
  const passOn = (): void => {
    for (const [entry, from] of sources) if (entry.passesAllOn) passAllOn(from, module);
  };
  passOn();
  module.start = () => {
    // Only now does a CommonJS file have its exports.
    passOn();
    for (const [entry, from] of sources) {
      if (from.isEs && !linker.isTested) atLineOf(entry, () => checkNames(entry, from));
    }
    return steps.next();
  };
}
