// Other branches that may hold the tutorial, when the default branch does not.
import type { Job } from '../base/job.ts';
import { ancestors, walk } from '../git/history.ts';
import type { NamedRef } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { editionGroups } from './editions.ts';
import { isBotBranch, isNextToNothing, type Evidence } from './evidence.ts';
import { countSteps, isCourse, type Structure } from './outline.ts';
import { hasOwnSections, startingRef, summariseRef, type RefSummary } from './ref-summary.ts';
import type { Selected } from './selection.ts';

export interface Offers {
  /** The likeliest first. */
  branches: RefSummary[];
  /** Whether there is next to nothing to read where the reader is. */
  isUrgent: boolean;
  /** A course that this may be, though the evidence did not settle it. */
  structure?: Structure;
}

const MOST_SEARCHED = 40;
const LONG_HISTORY = 500;
const MOST_OFFERED = 4;
const TEACHING = '(tutorial|gitorial|lesson|course|workshop|walkthrough|step-by-step|steps)s?';
const MENTIONS_TEACHING = new RegExp(TEACHING, 'i');
/** `tutorial-steps` is one; `fix-tutorial-link` is not. */
const IS_NAMED_FOR_TEACHING = new RegExp(`(^|/)${TEACHING}([-_](steps|[a-z]{1,2}|v?\\d+))*$`, 'i');

export async function findOffers(
  repository: Repository,
  { evidence, outline }: Selected,
  job: Job,
): Promise<Offers> {
  if (outline.from || outline.isAsked || hasOwnSections(outline))
    return { branches: [], isUrgent: false };
  const structure = outline.alternatives.find(isCourse);
  if (evidence.namedTo) return { branches: [], isUrgent: false, structure };
  const isUrgent = await isNextToNothing(evidence);
  const from = await startingRef(repository);
  const ranked: { summary: RefSummary; rank: number[] }[] = [];
  for (const { name, revision, id } of await worthSearching(
    repository,
    evidence.refs,
    outline.to,
  )) {
    if (!isUrgent && !MENTIONS_TEACHING.test(name) && (await isOffshoot(id, evidence, job)))
      continue;
    const summary = await summariseRef(repository, { from, to: revision }, job);
    if (!summary) continue;
    const isTutorial =
      summary.hasOwnSections ||
      (summary.steps > 2 && (isUrgent ? MENTIONS_TEACHING : IS_NAMED_FOR_TEACHING).test(name));
    const isMuchMore = isUrgent && summary.steps > countSteps(outline.steps) + 3;
    if (!isTutorial && !isMuchMore) continue;
    // A default branch that is only a starting point is what the current tutorial starts from.
    const buildsOnIt = isUrgent && (await ancestors(repository.objects, id, job)).has(outline.to);
    const rank = [
      isTutorial,
      buildsOnIt,
      summary.committed,
      summary.structure === 'merges',
      summary.steps,
    ];
    ranked.push({ summary, rank: rank.map(Number) });
  }
  ranked.sort((a, b) => b.rank.map((value, at) => value - (a.rank[at] ?? 0)).find(Boolean) ?? 0);
  return {
    branches: ranked.slice(0, isUrgent ? MOST_OFFERED : 1).map(({ summary }) => summary),
    isUrgent,
    structure,
  };
}

/** A few commits on top of a long history that it shares, which is slow to read and is no tutorial. */
async function isOffshoot(tip: string, { objects, history }: Evidence, job: Job): Promise<boolean> {
  if (history.commits.size < LONG_HISTORY) return false;
  let own = 0;
  let isJoined = history.commits.has(tip);
  for await (const { parents } of walk(objects, [tip], new Set(history.commits.keys()), job)) {
    own++;
    if (parents.some((parent) => history.commits.has(parent))) isJoined = true;
  }
  return isJoined && own * 5 < history.commits.size;
}

/** The newest edition of each, those with a telling name first, and then the most recent. */
async function worthSearching(
  { objects }: Repository,
  refs: readonly NamedRef[],
  current: string,
): Promise<NamedRef[]> {
  const branches = refs.filter(
    ({ kind, name, id }) => kind === 'branch' && id !== current && !isBotBranch(name),
  );
  const outdated = new Set(editionGroups(branches).flatMap(({ editions }) => editions.slice(1)));
  const dated: { branch: NamedRef; isTelling: number; committed: number }[] = [];
  for (const branch of branches.filter((each) => !outdated.has(each))) {
    const { committed } = await objects.commit(branch.id);
    dated.push({ branch, committed, isTelling: Number(MENTIONS_TEACHING.test(branch.name)) });
  }
  dated.sort((a, b) => b.isTelling - a.isTelling || b.committed - a.committed);
  return dated.slice(0, MOST_SEARCHED).map(({ branch }) => branch);
}
