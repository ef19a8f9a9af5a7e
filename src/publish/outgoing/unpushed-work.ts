import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { firstFew } from '../../base/words.ts';
import { branchTip } from '../../git/branches.ts';
import { commitsWithin } from '../../git/history.ts';
import { shortId } from '../../git/short-id.ts';
import { message } from '../../messages/messages.ts';
import type { Selected } from '../../outline/selection.ts';
import type { UnpushedWork } from './offer.ts';
import { branchesRead, tagsRead } from './refs-read.ts';
import { isUnpushedCommit, refStandings, type RefStanding, type Source } from './standing.ts';

const MOST_NAMED = 5;

/**
 * The unpushed refs and commits that a tutorial is read from. For a draft, its source is checked,
 * since its own commits are never pushed.
 */
export async function unpushedWork(
  source: Source,
  selected: Selected,
  job: Job,
): Promise<UnpushedWork> {
  const standings = await refStandings(source, job);
  if (!standings.some(({ isPushed }) => isPushed)) return { refs: [], ending: '' };
  const read = selected.draftedFrom?.selected ?? selected;
  const { to } = read.range;
  const branches = new Set([to, ...branchesRead(read)]);
  const tags = tagsRead(read);
  const isRead = ({ kind, name, revision }: RefStanding): boolean =>
    kind === 'tag' ? tags.has(name) : branches.has(name) || branches.has(revision);
  const refs = standings.filter((ref) => !ref.isPushed && isRead(ref));

  // For a draft, check the commit that it was made from: its branch may have moved since.
  const tip = selected.draftedFrom?.tip ?? read.outline.to;
  const isNamed = refs.some(({ kind, id }) => kind === 'branch' && id === tip);
  if (isNamed || !(await isUnpushedCommit(source, tip, job))) return { refs, ending: '' };
  return { refs, ending: tip === read.outline.to && to !== tip ? to : shortId(tip) };
}

/**
 * Refuses a draft of `origin/main` that holds unpushed commits of the local `main`. An earlier
 * release confused the two, so a draft stored then may have steps that its author never chose.
 */
export async function refuseUnchosenSteps(
  source: Source,
  { draftedFrom }: Selected,
  job: Job,
): Promise<void> {
  if (!draftedFrom) return;
  const { objects, refs } = source.repository;
  const { to } = draftedFrom.selected.range;
  const [, branch] = /^(?:refs\/)?(?:remotes\/)?origin\/([^~^]+)/.exec(to) ?? [];
  const localTip = branch && branchTip(refs, branch);
  if (!localTip || !(await isUnpushedCommit(source, draftedFrom.tip, job))) return;
  const local = await commitsWithin(objects, [localTip], job);
  const titles: string[] = [];
  for (const { title, source: commit } of draftedFrom.steps) {
    if (commit && local.has(commit) && (await isUnpushedCommit(source, commit, job)))
      titles.push(title);
  }
  if (titles.length === 0) return;
  throw new TreeringError(
    'not-included',
    message('The draft of {to} has steps that are not pushed: {titles}.', {
      to,
      titles: firstFew(MOST_NAMED, titles),
    }),
    message('Drop them in Edit. To publish them, save the draft as a branch and export that.'),
  );
}
