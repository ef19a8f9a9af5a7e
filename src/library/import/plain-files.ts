// A folder or zip that has no history.
import { toBinaryString } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { baseName } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import type { Beginning } from '../lessons.ts';
import { gitIgnored } from './git-ignored.ts';
import type { Folder } from './given-files.ts';
import { isToolsOwn, leftOutName, pythonEnvironments } from './left-out.ts';

export interface PlainFolder {
  folder: Folder;
  /** Of the zip; a folder's own name comes first. */
  name: string;
  /** Whether the zip's comment is a commit id, as `git archive` writes it. */
  isArchive?: boolean;
}

export interface PlainFiles extends Beginning {
  /** Names, such as `node_modules`. */
  leftOut: string[];
  /** Whether it looks like a forge's "Download ZIP". */
  isFromForge: boolean;
}

const REVISION_SUFFIX = /-(main|master|trunk|develop|[0-9a-f]{12,40})$/;

export function hasCommitComment(zip: Uint8Array): boolean {
  // A zip ends with its comment's length, 40, and then the comment.
  return /^\(\0[0-9a-f]{40}$/.test(toBinaryString(zip.subarray(-42)));
}

/** A zip can name any path, but a repository cannot hold them all. */
function isStorable(path: string): boolean {
  return !path.includes('\0') && path.split('/').every((part) => !/^(\.{0,2}|\.git)$/i.test(part));
}

function onlyTopFolder(paths: readonly string[]): string {
  const top = /^[^/]+\//.exec(paths[0] ?? '')?.[0] ?? '';
  return paths.every((path) => path.startsWith(top)) ? top : '';
}

export async function readPlainFiles({
  folder,
  name,
  isArchive = false,
}: PlainFolder): Promise<PlainFiles> {
  const unknown = folder.paths.filter((path) => !isToolsOwn(path));
  // One that is the chosen folder itself has the author's files in it too.
  const environments = pythonEnvironments(unknown).filter(
    (path) => path !== onlyTopFolder(unknown),
  );
  const own = unknown.filter((path) => !environments.some((each) => path.startsWith(each)));
  const storable = own.filter(isStorable);
  // Git's own archive has only what was committed, which no rule can ignore.
  const ignored = isArchive ? new Map<string, string>() : await gitIgnored(folder, storable);
  const kept = storable.filter((path) => !ignored.has(path));
  const top = onlyTopFolder(storable);
  const litter = [...(folder.litter ?? []), ...folder.paths].map(leftOutName).filter(Boolean);
  const leftOut = [
    ...new Set([
      ...[...ignored.values()].map((path) => path.slice(top.length)),
      ...litter,
      ...environments.map((path) => baseName(path.slice(0, -1))),
      ...own.filter((path) => !isStorable(path)),
    ]),
  ];
  if (kept.length === 0 && ignored.size > 0) {
    throw new TreeringError(
      'not-a-repository',
      message(
        'The .gitignore file here leaves out every file, so there is nothing to make a lesson from.',
      ),
      message('Change or delete that file, and import the folder again.'),
    );
  }
  if (kept.length === 0) {
    throw new TreeringError(
      'not-a-repository',
      message('There are no files here to make a lesson from.'),
      message('Choose the folder that holds your own files, or a zip of it.'),
    );
  }
  const topName = top.slice(0, -1);
  const contents = await folder.read(kept);
  return {
    name: topName.replace(REVISION_SUFFIX, '') || name,
    message: 'The starting files',
    files: new Map(
      [...contents].map(([path, bytes]) => [path.slice(top.length).normalize(), bytes]),
    ),
    leftOut,
    isFromForge: isArchive || REVISION_SUFFIX.test(topName),
  };
}
