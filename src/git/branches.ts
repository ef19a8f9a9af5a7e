import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { ancestors, commitsWithin } from './history.ts';
import { earlierPlaces, moveRefs } from './moved-refs.ts';
import type { IndexedPack } from './pack/index-file.ts';
import { branchNameFault } from './ref-name.ts';
import { namedRefs, originRef, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';

/** A tip that a branch had before it was overwritten. */
export interface ReplacedTip {
  branch: string;
  id: string;
  /** Milliseconds since 1970. */
  when: number;
}

export interface BranchTarget {
  name: string;
  /** The tip that the user agreed to overwrite. */
  replacing?: string;
}

interface BranchContent {
  tip: string;
  pack?: IndexedPack | null;
  otherRefs?: Refs;
  /** Other refs to move. Their old targets are kept, so that the move can be undone. */
  moves?: Refs;
}

export function branchTip(refs: Refs, name: string): string | undefined {
  return refs[`refs/heads/${name}`] ?? refs[originRef(`refs/heads/${name}`)];
}

export function replacedRef(branch: string): string {
  return `refs/replaced/${Date.now()}/${branch}`;
}

/** Newest first. */
export function replacedTips(refs: Refs): ReplacedTip[] {
  const tips: ReplacedTip[] = [];
  for (const [name, id] of Object.entries(refs)) {
    const [, when, branch] = /^refs\/replaced\/(\d+)\/(.+)$/.exec(name) ?? [];
    if (branch) tips.push({ branch, id, when: Number(when) });
  }
  return tips.sort((a, b) => b.when - a.when);
}

function checkTarget(refs: Refs, { name, replacing }: BranchTarget, tip: string): void {
  const clash = namedRefs(refs).find(
    (ref) =>
      ref.kind === 'branch' && (ref.name.startsWith(`${name}/`) || name.startsWith(`${ref.name}/`)),
  );
  const fault =
    branchNameFault(name) ??
    (clash && `Git cannot keep “${name}” beside the branch “${clash.name}”.`);
  if (fault) throw new TreeringError('bad-name', fault, 'Choose another name.');
  const old = branchTip(refs, name);
  if (!old || old === tip || old === replacing) return;
  const hint =
    'Replace it, or choose another name. If you replace it, its old tip is kept under “Earlier tips”.';
  throw new TreeringError('branch-exists', `There is already a branch called “${name}”.`, hint, {
    tip: old,
  });
}

/** Stores new objects and points a branch at them. An overwritten tip is kept. */
export async function writeBranch(
  repository: Repository,
  target: BranchTarget,
  { tip, pack = null, otherRefs, moves = {} }: BranchContent,
): Promise<void> {
  checkTarget(repository.refs, target, tip);
  await repository.update(pack ? [pack] : [], ({ refs }) => {
    // Again, since another tab may have written meanwhile.
    checkTarget(refs, target, tip);
    const old = branchTip(refs, target.name);
    const kept = old && old !== tip ? { [replacedRef(target.name)]: old } : {};
    const moved = moveRefs(refs, moves);
    return {
      refs: { ...refs, ...otherRefs, ...moved, ...kept, [`refs/heads/${target.name}`]: tip },
    };
  });
}

/** The tags on `tip` and its ancestors, under the names that they have in any other repository. */
export async function tagsWithin(
  { refs, objects }: Repository,
  tip: string,
  job: Job,
): Promise<Refs> {
  const commits = await ancestors(objects, tip, job);
  const tags: Record<string, string> = {};
  for (const { kind, name, id } of namedRefs(refs)) {
    if (kind === 'tag' && commits.has((await objects.peel(id)) ?? ''))
      tags[`refs/tags/${name}`] = id;
  }
  return tags;
}

/** The lesson branches that a save has moved onto `tip` and its ancestors. */
async function lessonsWithin({ refs, objects }: Repository, tip: string, job: Job): Promise<Refs> {
  const moved = earlierPlaces(refs);
  const lessons = Object.entries(refs).filter(
    ([name]) => name.startsWith('refs/heads/') && moved.has(name),
  );
  if (lessons.length === 0) return {};
  const commits = await ancestors(objects, tip, job);
  return Object.fromEntries(lessons.filter(([, id]) => commits.has(id)));
}

/** A branch, with the tags and moved lesson branches that can go with it. */
export async function branchWithTags(
  repository: Repository,
  branch: string,
  job: Job,
): Promise<Refs> {
  const tip = branchTip(repository.refs, branch);
  if (!tip)
    throw new TreeringError(
      'unknown-revision',
      `There is no branch called “${branch}”.`,
      'Choose another.',
    );
  return {
    [`refs/heads/${branch}`]: tip,
    ...(await lessonsWithin(repository, tip, job)),
    ...(await tagsWithin(repository, tip, job)),
  };
}

/** The branches and tags made here that no remote is known to have. */
export async function unpushedBranches({ refs, objects }: Repository, job: Job): Promise<string[]> {
  const entries = Object.entries(refs);
  const elsewhere = new Set(
    entries.filter(([name]) => /^refs\/(origin|pushed)\//.test(name)).map(([, id]) => id),
  );
  const local = entries.filter(
    ([name, id]) => /^refs\/(heads|tags)\//.test(name) && !elsewhere.has(id),
  );
  if (local.length === 0) return [];
  const pushed = await commitsWithin(objects, elsewhere, job);
  return local
    .filter(([, id]) => !pushed.has(id))
    .map(([name]) => name.replace(/^refs\/\w+\//, ''));
}
