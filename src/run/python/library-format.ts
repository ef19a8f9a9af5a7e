/** A module of the standard library, as the build packs it for the worker. */
export interface PackedModule {
  /** `compiled` is Python that has been translated already; `native` was written in JavaScript. */
  form: 'python' | 'compiled' | 'native';
  isPackage: boolean;
  /** Deflated, in base 64, so that only what is imported is unpacked. */
  data: string;
}

export type Library = Record<string, PackedModule>;

/** No module, but Unicode's names and categories, which are packed like one. */
export const CHARACTER_TABLE = 'unicode.txt';

export const LIBRARY_FOLDER = '/lib/';
/** Where the step's files seem to be. */
export const PROJECT_FOLDER = '/project/';

export function libraryFile(name: string, isPackage: boolean): string {
  return `${LIBRARY_FOLDER}${name.replaceAll('.', '/')}${isPackage ? '/__init__' : ''}.py`;
}
