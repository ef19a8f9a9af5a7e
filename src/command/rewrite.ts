// What dendrify, linearize and roll-up share.
import { count } from '../base/words.ts';
import { RewriteSession, type Rewrite } from '../engine/rewrite-session.ts';
import { branchTip, type BranchTarget } from '../git/branches.ts';
import { readHistory } from '../git/history.ts';
import { resolveRevision } from '../git/revision.ts';
import { shortId } from '../git/short-id.ts';
import type { LibraryEntry } from '../library/library.ts';
import { FLAG, misuse, QUIET_HELP } from './arguments.ts';
import { gitDirectoryOf } from './clone/git-directory.ts';
import { openClone } from './clone/open-repository.ts';
import { writeBranch } from './clone/write-branch.ts';
import { Failure } from './failure.ts';
import { terminalJob, terminalPort } from './terminal-job.ts';
import { tell, warn } from './terminal.ts';

export const REWRITE_OPTIONS = { force: FLAG };
export const REWRITE_HELP = `  --force            Replaces NEW if it exists. One that is checked out is never moved.
${QUIET_HELP}`;

export interface Range {
  from: string;
  to: string;
}

/** Writes a branch in the engine's copy of the repository, and returns its tip. */
type Writer = (entry: LibraryEntry, range: Range, target: BranchTarget) => Promise<string>;

/** `positionals` are NEW, BASE and TIP. */
export async function addBranch(
  positionals: string[],
  mayReplace: boolean,
  write: Writer,
): Promise<void> {
  const [name, from, to] = positionals;
  if (!name || !from || !to)
    throw misuse('Give three names: the new branch, the base and the tip.');
  const places = gitDirectoryOf('.');
  const entry = await openClone(places, terminalJob());
  const { repository } = entry;
  const had = new Set(repository.packs.map((pack) => pack.name));
  // Whether a branch may be replaced is judged on the disk, under git's lock.
  const tip = await write(
    entry,
    { from, to },
    { name, replacing: branchTip(repository.refs, name) },
  );
  const packs = repository.packs.filter((pack) => !had.has(pack.name));
  const old = writeBranch(places, { name, tip, packs, mayReplace });
  if (old === tip) tell(`${name} is at ${tip} already.`);
  else tell(`Wrote ${name} at ${tip}.${old ? ` It was at ${old}.` : ''}`);
}

export function rewriter(rewrite: Rewrite, keepChanges = false): Writer {
  return async ({ repository }, range, target) => {
    const from = await resolveRevision(repository, range.from);
    const to = await resolveRevision(repository, range.to);
    const history = await readHistory(repository.objects, { from, to }, terminalJob());
    const session = new RewriteSession(repository, history);
    const plan = await session.plan(rewrite, keepChanges, terminalPort());
    for (const { before, faults } of session.rows(rewrite, 0, plan.rows)) {
      for (const { commit, message } of faults)
        warn(`${shortId(commit)} ${before?.title ?? ''}\n  ${message}`);
    }
    if (plan.blockers > 0) {
      const hint = plan.hasImpureMerges
        ? 'Add --keep-changes to keep what those merges change.'
        : '';
      throw new Failure(`Nothing was written, because of ${count(plan.blockers, 'fault')}.`, hint);
    }
    if (plan.lostSignatures > 0)
      warn(`Rewriting takes the signature off ${count(plan.lostSignatures, 'commit')}.`);
    return session.write(rewrite, target, terminalPort());
  };
}
