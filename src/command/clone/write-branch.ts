// Adds objects and one branch to a clone, taking the same lock as git does.
import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { IndexedPack } from '../../git/pack/index-file.ts';
import { Failure } from '../failure.ts';
import { entriesOf, textAt } from '../list-files.ts';
import type { GitPlaces } from './git-directory.ts';

/** The files of a worktree that name the branch it is on, is rebasing, or is bisecting. */
const HEAD_FILES = ['HEAD', 'rebase-merge/head-name', 'rebase-apply/head-name', 'BISECT_START'];

export interface NewBranch {
  name: string;
  tip: string;
  packs: readonly IndexedPack[];
  mayReplace: boolean;
}

/** Returns where the branch was before; empty if it is new. */
export function writeBranch({ common }: GitPlaces, branch: NewBranch): string {
  const ref = `refs/heads/${branch.name}`;
  const path = join(common, ref);
  const lock = `${path}.lock`;
  if (existsSync(lock))
    throw new Failure(
      `Another git command is changing “${branch.name}”.`,
      `If none is running, delete ${lock}.`,
    );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(lock, `${branch.tip}\n`, { flag: 'wx', flush: true });
  try {
    const old = textAt(path) || packedTip(common, ref);
    if (old !== branch.tip) refuseHarm(common, branch, old);
    for (const pack of branch.packs) writePack(join(common, 'objects/pack'), pack);
    if (old && old !== branch.tip) noteMove(join(common, 'logs', ref), old, branch.tip);
    renameSync(lock, path);
    return old;
  } catch (error) {
    rmSync(lock, { force: true });
    throw error;
  }
}

function packedTip(common: string, ref: string): string {
  const lines = textAt(join(common, 'packed-refs')).split('\n');
  return lines.find((line) => line.endsWith(` ${ref}`))?.slice(0, 40) ?? '';
}

function refuseHarm(common: string, { name, mayReplace }: NewBranch, old: string): void {
  if (isCheckedOut(common, name))
    throw new Failure(
      `The branch “${name}” is checked out, so it was not moved.`,
      'Choose another name, or switch to another branch first.',
    );
  if (old.startsWith('ref:'))
    throw new Failure(`“${name}” is another name for a branch.`, 'Choose another name.');
  if (old && !mayReplace)
    throw new Failure(
      `There is already a branch called “${name}”.`,
      'Choose another name, or add --force to replace it.',
    );
}

function isCheckedOut(common: string, name: string): boolean {
  const linked = join(common, 'worktrees');
  const worktrees = entriesOf(linked).map((entry) => join(linked, entry.name));
  if (!/^\s*bare\s*=\s*true/im.test(textAt(join(common, 'config')))) worktrees.push(common);
  const heads = worktrees.flatMap((folder) => HEAD_FILES.map((file) => textAt(join(folder, file))));
  return heads.some((head) => head.replace(/^(ref: )?refs\/heads\//, '') === name);
}

/** The index goes last, since git takes a pack for whole once that is there. */
function writePack(folder: string, { name, pack, index }: IndexedPack): void {
  mkdirSync(folder, { recursive: true });
  for (const [ending, bytes] of Object.entries({ pack, idx: index })) {
    const path = join(folder, `pack-${name}.${ending}`);
    if (existsSync(path)) continue;
    // "git gc" clears away files of this name that a crash left.
    const unfinished = join(folder, `tmp_${ending}_${process.pid}_${name}`);
    writeFileSync(unfinished, bytes, { mode: 0o444, flush: true });
    renameSync(unfinished, path);
  }
}

/** So that `NAME@{1}` leads to the old tip, and git keeps its commits. */
function noteMove(log: string, old: string, tip: string): void {
  mkdirSync(dirname(log), { recursive: true });
  const now = Math.floor(Date.now() / 1000);
  appendFileSync(log, `${old} ${tip} Treering <> ${now} +0000\ttreering: replaced\n`);
}
