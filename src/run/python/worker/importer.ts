import { $B, builtins, call, newModule, None, type Py } from './brython.ts';
import { importFromLibrary, isImportingLibrary, isInLibrary } from './library.ts';
import { replace } from './mends/replace.ts';
import type { OwnModules } from './own-modules.ts';

export function missingModule(name: string): Py {
  const error = call(builtins.ModuleNotFoundError, `No module named '${name}'`);
  error.name = name;
  return error;
}

/** `sys.path`. */
export const searchPath: Py[] = $B.$list([]);

/** Takes the place of Brython's finders, which would ask the network. */
export function provideImports(ownModules: () => OwnModules | undefined): void {
  const load = (name: string, within: Py): Py => {
    // The library is never given a program's `random.py` for its own.
    const own = isImportingLibrary() ? undefined : ownModules();
    const folders = within === None ? searchPath : within;
    // Only the program's own folder comes before the library.
    const isShadowing = within === None && isInLibrary(name);
    const module = own?.importFile(name, isShadowing ? folders.slice(0, 1) : folders);
    if (module) return module;
    if (isInLibrary(name)) return importFromLibrary(name);
    const folder = own?.importFolder(name, folders);
    if (!folder) throw missingModule(name);
    return folder;
  };
  const finder = newModule('finder', {
    find_module: (name: Py, within: Py) =>
      newModule('loader', { load_module: () => load(String(name), within) }),
  });
  const paths = { meta_path: [finder], path_hooks: [], path: searchPath };
  // Brython keeps these for each file.
  $B.import_info = new Proxy({}, { get: () => paths });
  $B.get_filename_for_import = () => '';
  // A program inside a package is run as `python -m` would run it.
  replace($B, '$import_from', (importFrom, module, names, aliases, level, ...rest) => {
    const isMain = $B.frame_obj.frame[2] === '__main__';
    const parts = isMain && level > 0 ? (ownModules()?.packageOfMain() ?? []) : [];
    if (parts.length === 0 || level > parts.length)
      return importFrom(module, names, aliases, level, ...rest);
    const name = [...parts.slice(0, parts.length - level + 1), module].filter(Boolean).join('.');
    return importFrom(name, names, aliases, 0, ...rest);
  });
}

export function importModule(name: string): Py {
  $B.import(name, [], {}, {});
  return $B.imported[name];
}
