import { utf8 } from '../base/bytes.ts';
import { declaringUtf8 } from '../base/declared-encoding.ts';
import { decode, isBinary, isUnicode, type Encoded } from '../base/encodings.ts';
import { baseName } from '../base/paths.ts';
import type { TreeFile } from '../git/files.ts';
import type { Snapshots } from '../render/tutorial.ts';
import { isCode, isScript, isWebPage, languageOf } from './languages.ts';
import { LEFT_OUT, type LeftOut } from './left-out.ts';
import type { RunFiles } from './protocol.ts';
import { NOT_SOURCE } from './target.ts';

const MOST_FILES = 1000;
const MOST_BYTES = 64 * 1024 * 1024;
const MOST_EXPLAINED = 5000;
const READ_AT_ONCE = 16;
const LARGEST_OWN_SCRIPT = 128 * 1024;
const LINKING_DATA = /\.(css|json|svg|webmanifest|xml)$/i;
const PART_OF_A_PAGE = /\.(css|svg)$/i;
const WEB_FILE =
  /\.(css|json|svg|png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|og[gv]|wav|m4a|webm|woff2?|[ot]tf|txt|csv|tsv|xml|md|wasm|glsl|gl(b|tf))$/i;
/** The innermost package or hidden folder that a path is in, and its name. */
const PACKAGE = /^(?:.*\/)?(?:(?:node_modules|bower_components)\/(?:@[^/]+\/)?([^/]+)|(\.[^/]+))\//;

const LIBRARY_ENDING = /\.([cm]?js|(js|css)\.map)$/i;

const GIT_ID = /^[\da-f]{40,64}$/;
/** By id. After an edit or a step, nearly all files are the same, and inflating them takes time. */
let lastRead = new Map<string, Encoded>();

/** Gives a `read` that takes what it can from the run before. */
function remembering(read: Snapshots['read']): Snapshots['read'] {
  const before = lastRead;
  const now = new Map<string, Encoded>();
  lastRead = now;
  return async (file) => {
    const content = before.get(file.id) ?? (await read(file));
    // What a learner has typed keeps one id while it changes.
    if (!GIT_ID.test(file.id)) return content;
    // The user may choose another encoding for the rest.
    if (isUnicode(content.encoding) || isBinary(content.bytes)) now.set(file.id, content);
    return content;
  };
}

/**
 * The files that a page or a program may ask for. They are all handed over at the start, because a script expects
 * `image.src = …` to take effect at once. Those that it names come first, in case not all fit.
 */
export async function gatherFiles(
  page: string,
  files: readonly TreeFile[],
  readFile: Snapshots['read'],
): Promise<RunFiles> {
  const read = remembering(readFile);
  const readable = files.filter(({ kind }) => kind !== 'submodule');
  const byPath = new Map(readable.map((file) => [file.path, file]));
  const gathered = new Map<string, Uint8Array>();
  let size = 0;
  const gather = async (wanted: readonly TreeFile[]): Promise<void> => {
    const fresh = wanted
      .filter(({ path }) => !gathered.has(path))
      .slice(0, MOST_FILES - gathered.size);
    for (let start = 0; start < fresh.length && size <= MOST_BYTES; start += READ_AT_ONCE) {
      const reading = fresh.slice(start, start + READ_AT_ONCE).map(async (file) => {
        const target = file.kind === 'symlink' ? await linkTarget(file, byPath, read) : file;
        const stored = await read(target);
        const isSource = file.path === page || isCode(file.path) || PART_OF_A_PAGE.test(file.path);
        return { path: file.path, content: isSource ? inUtf8(stored) : stored.bytes };
      });
      for (const { path, content } of await Promise.all(reading)) {
        if (size > MOST_BYTES) break;
        gathered.set(path, content);
        size += content.length;
      }
    }
  };

  let named = readable.filter(({ path }) => path === page);
  const words = new Set<string>();
  const findNamed = namedFinder(readable, words);
  while (named.length > 0) {
    await gather(named);
    named = named.flatMap(({ path }) => findNamed(path, gathered.get(path)));
  }
  const own = readable.filter(({ path }) => !NOT_SOURCE.test(path));
  await gather(own.filter(({ path }) => isCode(path) || WEB_FILE.test(path)));
  // A script can put any name together.
  await gather(own);

  if (!isWebPage(page)) return [...gathered];

  const leftOut = files.filter(({ path }) => !gathered.has(path)).map(whyLeftOut);
  const unused = unusedLibraries(gathered, words);
  for (const path of unused) gathered.delete(path);
  const reasons = new Map([...unused.map((path) => [path, 'unused'] as const), ...leftOut]);
  const explained: LeftOut = [...reasons].slice(0, MOST_EXPLAINED);
  if (explained.length > 0) gathered.set(LEFT_OUT, utf8(JSON.stringify(explained)));
  return [...gathered];
}

/** So that no runner has to know of encodings. Data keeps its bytes, since the program says how to read it. */
function inUtf8(file: Encoded): Uint8Array {
  if (file.encoding === 'UTF-8' || isBinary(file.bytes)) return file.bytes;
  return utf8(declaringUtf8(decode(file)));
}

/** A library comes in several builds, and handing over those that are not used would slow each run. */
function unusedLibraries(gathered: Map<string, Uint8Array>, words: Set<string>): string[] {
  const isLibrary = ([path, { length }]: RunFiles[number]): boolean =>
    length > LARGEST_OWN_SCRIPT && LIBRARY_ENDING.test(path);
  const isNamed = (path: string): boolean =>
    words.has(baseName(path)) || words.has(baseName(path).replace(LIBRARY_ENDING, ''));
  const libraries = [...gathered].filter(isLibrary).map(([path]) => path);
  if (libraries.every(isNamed)) return [];
  // A file whose own name is put together may name one.
  for (const [path, content] of gathered) {
    if (content.length > LARGEST_OWN_SCRIPT || !mayNameFiles(path)) continue;
    for (const word of wordsIn(path, content)) words.add(word);
  }
  return libraries.filter((path) => !isNamed(path));
}

function whyLeftOut({ kind, path }: TreeFile): LeftOut[number] {
  if (kind === 'submodule') return [path, 'in-submodule'];
  const folder = PACKAGE.exec(path)?.[0].slice(0, -1);
  return folder ? [folder, 'not-named'] : [path, 'no-room'];
}

function mayNameFiles(path: string): boolean {
  return languageOf(path)?.runner !== undefined || LINKING_DATA.test(path);
}

/** Gives a function from a file to those that it names, and that none before it has named. */
function namedFinder(
  files: readonly TreeFile[],
  seenWords: Set<string>,
): (path: string, content?: Uint8Array) => TreeFile[] {
  const byName = new Map<string, Set<TreeFile>>();
  for (const file of files) {
    const name = baseName(file.path);
    byName.set(name, (byName.get(name) ?? new Set<TreeFile>()).add(file));
  }
  return (path, content) => {
    if (!content || !mayNameFiles(path)) return [];
    const words = wordsIn(path, content);
    for (const word of words) seenWords.add(word);
    const named: TreeFile[] = [];
    for (const alike of [...words].map((word) => byName.get(word) ?? new Set<TreeFile>())) {
      for (const file of alike) {
        // Hundreds of packages have an index.js, so the package has to have been named too.
        const [, name, hidden] = PACKAGE.exec(file.path) ?? [];
        const folder = name ?? hidden;
        if (folder !== undefined && !seenWords.has(folder)) continue;
        named.push(file);
        alike.delete(file);
      }
    }
    return named;
  };
}

/** A large library names other files, if at all, at its start. */
function wordsIn(path: string, content: Uint8Array): Set<string> {
  const searched = isScript(path) ? content.subarray(0, LARGEST_OWN_SCRIPT) : content;
  const text = new TextDecoder().decode(searched);
  return new Set(text.split(/[^\p{L}\p{N}_.@+-]+/u));
}

async function linkTarget(
  link: TreeFile,
  byPath: ReadonlyMap<string, TreeFile>,
  read: Snapshots['read'],
): Promise<TreeFile> {
  const parts = link.path.split('/').slice(0, -1);
  for (const part of decode(await read(link)).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return byPath.get(parts.join('/')) ?? link;
}
