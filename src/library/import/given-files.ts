import type { Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { checkLimit } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';

/** A file as the page hands it over, with its path inside the folder that was chosen. */
export interface GivenFile {
  path: string;
  file: Blob;
}

/** A folder or a zip, seen alike. */
export interface Folder {
  paths: string[];
  /** The paths of folders, and of what a system adds, which `paths` leaves out. */
  litter?: string[];
  /** The contents of some of the paths. */
  read(paths: readonly string[]): Promise<Map<string, Bytes>>;
}

/** A book's cached diff of all files begins `.__`, and is no Mac's companion file. */
const LITTER =
  /(^|\/)(__MACOSX\/|(?!(?<=cache\/)\.__)\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/i;

export const isLitter = (path: string): boolean => LITTER.test(path);

export async function readGivenFile({ path, file }: GivenFile): Promise<Bytes> {
  checkLimit('download', file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    const hint = message('It may have been moved or changed. Choose it again.');
    throw new TreeringError(
      'corrupt',
      message('The file {path} could not be read.', { path }),
      hint,
    );
  }
}

export function folderOf(files: readonly GivenFile[]): Folder {
  const byPath = new Map(files.map((given) => [given.path, given]));
  return {
    paths: [...byPath.keys()].filter((path) => !isLitter(path)),
    litter: [...byPath.keys()].filter(isLitter),
    async read(paths) {
      const wanted = paths.map((path) => byPath.get(path)).filter((given) => given !== undefined);
      const totalSize = wanted.reduce((size, { file }) => size + file.size, 0);
      checkLimit('download', totalSize);
      const contents = new Map<string, Bytes>();
      for (const given of wanted) contents.set(given.path, await readGivenFile(given));
      return contents;
    },
  };
}
