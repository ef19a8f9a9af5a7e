import { inflateSync, strFromU8, strToU8 } from 'fflate';
import { type Library, libraryFile, type PackedModule } from '../library-format.ts';
import { translate } from '../translate.ts';
import { $B, builtins, newModule, type Py } from './brython.ts';

const library: Library = (globalThis as Py).pythonLibrary;
$B.stdlib_module_names = Object.keys(library);

/** These remember what a program did with them, so each replay imports them afresh. */
const STATEFUL =
  /^(logging|_?(py)?decimal|turtle|_turtle\w*|_?pytest\w*|_testing|_fixtures|atexit)\b/;

const unpack = ({ data }: PackedModule): string =>
  strFromU8(inflateSync(strToU8(atob(data), true)));

// Brython's hashlib looks here for its algorithms.
$B.VFS = new Proxy(library, {
  get: (_, name: string) => library[name] && ['.js', unpack(library[name])],
});

const bodies = new Map<string, () => void>();
/** The names in each module that is kept, as they stood once it was imported. */
const pristine = new Map<Py, object>();
let importDepth = 0;

export const isInLibrary = (name: string): boolean => Object.hasOwn(library, name);
export const isImportingLibrary = (): boolean => importDepth > 0;
export const importedLibrary = (): string[] => [...bodies.keys()].filter(isKept);
export const isKept = (name: string): boolean => !STATEFUL.test(name);

/** Brython's own way to run code: the sandbox is what makes it safe. */
export function functionOf(js: string): () => Py {
  // eslint-disable-next-line no-new-func
  return new Function(js) as () => Py;
}

export function enterModule(name: string, file: string, folder?: string): Py {
  const isPackage = folder !== undefined;
  const module = newModule(name, {
    __file__: file,
    __package__: isPackage ? name : name.split('.').slice(0, -1).join('.'),
    __spec__: builtins.None,
    $is_package: isPackage,
  });
  if (isPackage) module.__path__ = $B.$list([folder]);
  // A program's globals() are this object's keys.
  for (const key of ['__class__', '$tp_class', '$is_package'])
    Object.defineProperty(module, key, { enumerable: false });
  $B.imported[name] = module;
  return module;
}

export function importFromLibrary(name: string): Py {
  const packed = library[name];
  if (!packed) throw new Error(`${name} is not in the library.`);
  const file = libraryFile(name, packed.isPackage);
  const module = enterModule(name, file, packed.isPackage ? file : undefined);
  const prepare = (): (() => void) => {
    const text = unpack(packed);
    if (packed.form === 'native') return () => $B.run_js(text, file, module);
    return functionOf(packed.form === 'compiled' ? text : translate($B, { name, file, text }));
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
  if (isKept(name)) remember($B.imported[name]);
  return $B.imported[name];
}

export function remember(module: Py): void {
  pristine.set(module, { ...module });
}

/** Undoes what a program has put in place of the library's own names. */
export function restoreLibrary(): void {
  for (const [module, names] of pristine) Object.assign(module, names);
  for (const name of Object.keys($B.imported)) {
    if (!isKept(name)) Reflect.deleteProperty($B.imported, name);
  }
}
