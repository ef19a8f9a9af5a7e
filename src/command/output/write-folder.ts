// A build is written aside, and takes the place of the last one only when it is complete.
import {
  existsSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { listFirst } from '../../base/words.ts';
import { Failure } from '../failure.ts';
import { entriesOf } from '../list-files.ts';
import { findOwn, LIST_FILE, listOf, listsText, readLists, type FileLists } from './own-files.ts';
import { planMoves } from './plan-moves.ts';
import { StagedFiles } from './staged-files.ts';

export const CLEAN_HELP =
  '  --clean            Changes nothing: Treering always removes its own stale files, and no others.';

/** Followed by a process's id. It is inside the output folder, and so on the same disk. */
const WORK_FOLDER = '.treering-work-';
const MOST_NAMED = 6;

/** `output` names what is replaced, so that a site and an EPUB can share a folder. */
export async function writeFolder(
  out: string,
  write: (files: StagedFiles) => Promise<void>,
  output = 'site',
): Promise<void> {
  const root = resolve(out);
  if (root.split(sep).includes('.git'))
    throw new Failure(`${root} is among git’s own files.`, 'Choose another --out.');
  const firstMade = mkdirSync(root, { recursive: true });
  removeAbandonedWork(root);
  const work = join(root, WORK_FOLDER + process.pid);
  const tidy = (): void => {
    rmSync(work, { recursive: true, force: true });
    if (firstMade) removeEmptyFolders(root, firstMade);
  };
  process.on('exit', tidy);
  try {
    mkdirSync(work);
    const files = new StagedFiles(join(work, 'new'));
    await write(files);
    replaceBuild(root, work, files.digests, output);
  } finally {
    process.off('exit', tidy);
    tidy();
  }
}

export async function writeOneFile(path: string, content: Blob): Promise<void> {
  if (/[\\/]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`${path} is a folder.`, 'Give --out the name of a file, such as book.epub.');
  const name = basename(path);
  const bytes = new Uint8Array(await content.arrayBuffer());
  await writeFolder(dirname(path), (files) => files.add(name, bytes), `file ${name}`);
}

/** It never waits, so no signal can stop it half way. */
function replaceBuild(
  root: string,
  work: string,
  digests: Map<string, string>,
  output: string,
): void {
  const lists = readLists(root);
  const earlier = lists[output] ?? [];
  const folder = join(work, 'new');
  const { away, into, alike, clashes } = planMoves(root, findOwn(root, earlier), {
    folder,
    digests,
  });
  if (digests.has(LIST_FILE)) clashes.push(LIST_FILE);
  if (clashes.length > 0) {
    throw new Failure(
      `Nothing was changed in ${root}. Treering would have to replace what it did not write, or what has been edited since: ${listFirst(MOST_NAMED, clashes)}.`,
      'Move that away, or choose another --out.',
    );
  }
  for (const path of alike) digests.delete(path);
  const writeLists = (next: FileLists): void => {
    writeFileSync(join(work, LIST_FILE), listsText(next));
    renameSync(join(work, LIST_FILE), join(root, LIST_FILE));
  };
  // Should the machine stop among the moves, the next build still knows every file for its own.
  writeLists({ ...lists, [output]: [...earlier, ...listOf(digests)] });
  moveAllOrNone([
    ...away.map((path, index) => ({ from: join(root, path), to: join(work, `old-${index}`) })),
    ...into.map((path) => ({ from: join(folder, path), to: join(root, path) })),
  ]);
  writeLists({ ...lists, [output]: listOf(digests) });
}

function moveAllOrNone(moves: readonly { from: string; to: string }[]): void {
  let made = 0;
  try {
    for (const { from, to } of moves) {
      renameSync(from, to);
      made++;
    }
  } catch (error) {
    for (const { from, to } of moves.slice(0, made).reverse()) renameSync(to, from);
    throw error;
  }
}

/** What a build that was killed has left. */
function removeAbandonedWork(root: string): void {
  for (const entry of entriesOf(root)) {
    const id = entry.name.startsWith(WORK_FOLDER) ? entry.name.slice(WORK_FOLDER.length) : '';
    if (entry.isDirectory() && /^[1-9]\d*$/.test(id) && !isAnotherProcess(Number(id)))
      rmSync(join(root, entry.name), { recursive: true });
  }
}

function isAnotherProcess(id: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether the process is there.
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function removeEmptyFolders(deepest: string, topmost: string): void {
  for (let folder = deepest; folder.length >= topmost.length; folder = dirname(folder)) {
    if (!existsSync(folder) || entriesOf(folder).length > 0) return;
    rmdirSync(folder);
  }
}
