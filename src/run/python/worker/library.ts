import { inflateSync, strFromU8, strToU8 } from 'fflate';
import {
  CHARACTER_TABLE,
  type Library,
  libraryFile,
  type PackedModule,
} from '../library-format.ts';
import { translate } from '../translate.ts';
import { $B, namesOf, newModule, None, type Py } from './brython.ts';

const library: Library = (globalThis as Py).pythonLibrary;
$B.stdlib_module_names = Object.keys(library);

const unpack = ({ data }: PackedModule): string =>
  strFromU8(inflateSync(strToU8(atob(data), true)));

// Brython's hashlib looks here for its algorithms.
$B.VFS = new Proxy(library, {
  get: (_, name: string) => library[name] && ['.js', unpack(library[name])],
});

let characterTable: string | undefined;
// Or Brython would download it.
Object.defineProperty($B, 'unicodedb', {
  get() {
    characterTable ??= unpack(library[CHARACTER_TABLE] as PackedModule);
    return characterTable;
  },
});

const bodies = new Map<string, () => void>();
let importDepth = 0;

export const isInLibrary = (name: string): boolean => Object.hasOwn(library, name);
export const isImportingLibrary = (): boolean => importDepth > 0;
export const importedLibrary = (): string[] => [...bodies.keys()];

/** Brython's own way to run code: the sandbox is what makes it safe. */
export function functionOf(js: string): () => Py {
  // eslint-disable-next-line no-new-func
  return new Function(js) as () => Py;
}

export function enterModule(name: string, file: string, folder?: string): Py {
  const isPackage = folder !== undefined;
  const module = newModule(name, {
    __package__: isPackage ? name : name.split('.').slice(0, -1).join('.'),
    __loader__: None,
    __spec__: None,
    __file__: file,
  });
  module.$is_package = isPackage;
  if (isPackage) namesOf(module).__path__ = $B.$list([folder]);
  $B.imported[name] = module;
  return module;
}

export function importFromLibrary(name: string): Py {
  const packed = library[name];
  if (!packed) throw new Error(`${name} is not in the library.`);
  const file = libraryFile(name, packed.isPackage);
  enterModule(name, file, packed.isPackage ? file : undefined);
  const prepare = (): (() => void) => {
    const text = unpack(packed);
    return functionOf(packed.form === 'python' ? translate($B, { name, file, text }) : text);
  };
  const body = bodies.get(name) ?? prepare();
  // Before it runs, so that a spare worker takes modules that import each other in this same order.
  bodies.set(name, body);
  importDepth++;
  try {
    body();
  } finally {
    importDepth--;
  }
  // Brython's `run_js` would do this, but it needs a newer browser.
  if (packed.form === 'native') {
    for (const value of Object.values(namesOf($B.imported[name])))
      if (typeof value === 'function') value.func_module ??= name;
  }
  return $B.imported[name];
}
