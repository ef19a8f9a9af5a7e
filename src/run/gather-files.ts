import { baseName } from '../base/paths.ts';
import type { TreeFile } from '../git/files.ts';
import type { Snapshots } from '../render/tutorial.ts';
import { isCode } from './languages.ts';
import type { RunFiles } from './protocol.ts';
import { NOT_SOURCE } from './target.ts';

const MOST_FILES = 1000;
const MOST_BYTES = 64 * 1024 * 1024;
const MAY_NAME_FILES = /\.(html?|css|[cm]?[jt]sx?|json|svg|webmanifest|xml|py|vue|svelte)$/i;
const WEB_FILE =
  /\.(html?|css|m?js|json|svg|png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|og[gv]|wav|m4a|webm|woff2?|[ot]tf|txt|csv|tsv|xml|md|wasm|glsl|gl(b|tf))$/i;

/**
 * The files that a page or a program may ask for. They are all handed over at the start, because a script expects
 * `image.src = …` to take effect at once. Those that it names come first, in case not all fit.
 */
export async function gatherFiles(
  page: string,
  files: readonly TreeFile[],
  read: Snapshots['read'],
): Promise<RunFiles> {
  const readable = files.filter(({ kind }) => kind !== 'submodule');
  const byPath = new Map(readable.map((file) => [file.path, file]));
  const named = new Set(readable.filter(({ path }) => path === page));
  const gathered = new Map<string, Uint8Array>();
  let size = 0;
  const gather = async (file: TreeFile): Promise<Uint8Array | null> => {
    if (gathered.has(file.path) || gathered.size >= MOST_FILES || size > MOST_BYTES) return null;
    const content = await read(
      file.kind === 'symlink' ? await linkTarget(file, byPath, read) : file,
    );
    gathered.set(file.path, content);
    size += content.length;
    return content;
  };

  for (const file of named) {
    const content = await gather(file);
    if (!content || !MAY_NAME_FILES.test(file.path)) continue;
    const words = new Set(new TextDecoder().decode(content).split(/[^\p{L}\p{N}_.@+-]+/u));
    for (const other of readable) if (words.has(baseName(other.path))) named.add(other);
  }
  const own = readable.filter(({ path }) => !NOT_SOURCE.test(path));
  for (const file of own) if (isCode(file.path) || WEB_FILE.test(file.path)) await gather(file);
  // A script can put any name together.
  for (const file of own) await gather(file);
  return [...gathered];
}

async function linkTarget(
  link: TreeFile,
  byPath: ReadonlyMap<string, TreeFile>,
  read: Snapshots['read'],
): Promise<TreeFile> {
  const parts = link.path.split('/').slice(0, -1);
  for (const part of new TextDecoder().decode(await read(link)).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return byPath.get(parts.join('/')) ?? link;
}
