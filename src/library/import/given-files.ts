import { unzipSync } from 'fflate';
import { fromBinaryString, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { checkLimit } from '../../base/limits.ts';
import { decodeText } from '../../base/text.ts';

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

export async function readGivenFile({ path, file }: GivenFile): Promise<Bytes> {
  checkLimit('download', file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    const hint = 'It may have been moved or changed. Choose it again.';
    throw new TreeringError('corrupt', `The file ${path} could not be read.`, hint);
  }
}

export function folderOf(files: readonly GivenFile[]): Folder {
  const byPath = new Map(files.map((given) => [given.path, given]));
  return {
    paths: [...byPath.keys()].filter((path) => !LITTER.test(path)),
    litter: [...byPath.keys()].filter((path) => LITTER.test(path)),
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

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** Windows tools write backslashes, and macOS writes UTF-8 without saying so. */
function tidyName(name: string): string {
  const isBytes = /[\x80-\xff]/.test(name) && !/[\u0100-\uffff]/.test(name);
  const decoded = isBytes ? decodeText(fromBinaryString(name)).text : name;
  return decoded.replaceAll('\\', '/').replace(/^\.?\//, '');
}

export function folderOfZip(zip: Uint8Array): Folder {
  const unzip = (wants: (path: string, size: number) => boolean): Map<string, Bytes> => {
    try {
      const files = unzipSync(zip, {
        filter: ({ name, originalSize }) => wants(tidyName(name), originalSize),
      });
      return new Map(
        Object.entries(files).map(([name, content]) => [tidyName(name), content as Bytes]),
      );
    } catch (error) {
      if (error instanceof TreeringError) throw error;
      throw new TreeringError(
        'corrupt',
        'That zip cannot be opened: it is cut short, damaged, or locked with a password.',
        'Get a fresh copy, or unzip it yourself and choose the folder.',
      );
    }
  };
  const paths: string[] = [];
  const litter: string[] = [];
  let unpacked = 0;
  unzip((path, size) => {
    unpacked += size;
    checkLimit('unzipped', unpacked);
    if (LITTER.test(path)) litter.push(path);
    else paths.push(path);
    return false;
  });
  return {
    paths,
    litter,
    async read(wanted) {
      const set = new Set(wanted);
      return unzip((path) => set.has(path));
    },
  };
}
