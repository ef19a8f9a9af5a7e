import { $B, builtins, newModule, None, type Py } from './brython.ts';
import { importFromLibrary, isImportingLibrary, isInLibrary } from './library.ts';
import type { OwnModules } from './own-modules.ts';

export function missingModule(name: string): Py {
  const error = builtins.ModuleNotFoundError.$factory(`No module named '${name}'`);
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
    const module = own?.importFile(name, folders);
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
}

export function importModule(name: string): Py {
  $B.$import(name, [], {}, {});
  return $B.imported[name];
}
