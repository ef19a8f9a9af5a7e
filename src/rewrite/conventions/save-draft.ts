import { writeBranch, type BranchTarget } from '../../git/branches.ts';
import { stillToMove } from '../../git/moved-refs.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { namedRefs, type Refs } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import type { DraftContext } from '../draft/draft-context.ts';
import { leaves } from '../draft/draft.ts';
import { featureNames, preparationTags } from '../draft/preparation.ts';
import { writeDraft, type Form } from '../draft/write-draft.ts';
import { writeAsSource } from './as-source.ts';
import { carryRefs, marksOf } from './carry-refs.ts';

export interface SaveRequest extends BranchTarget {
  form: Form | 'source';
  movesTags: boolean;
}

export interface Saved {
  tip: string;
  /** By the key of each step that is no section. */
  commits: Map<string, string>;
  /** The tags and lesson branches that were moved or made, by full name. */
  moved: string[];
  /** Those that stay on the old commits, since no step has their name any more. */
  left: string[];
}

/** Writes a draft as a branch, along with its tags. A plain line gets litgit's. */
export async function saveDraft(
  repository: Repository,
  context: DraftContext,
  { form, movesTags, ...target }: SaveRequest,
  identity: Identity,
): Promise<Saved> {
  const { steps } = context.draft;
  // A preparation branch shares no commit with another, or its tags would restructure that too.
  const tags = namedRefs(repository.refs)
    .filter(({ kind }) => kind === 'tag')
    .map(({ name }) => name);
  const names = form === 'plain' ? featureNames(steps, tags) : [];
  const written = await (form === 'source'
    ? writeAsSource(context, identity)
    : writeDraft(context, form, identity, { stamp: names[0] }));
  const otherRefs = form === 'plain' ? await preparationTags(steps, names, written, identity) : {};

  const marks = movesTags ? await marksOf(repository, context) : [];
  const { refs, left } = await carryRefs(marks, context, written, identity);
  const others = Object.entries(refs).filter(([name]) => name !== `refs/heads/${target.name}`);
  const moves: Refs = stillToMove(repository.refs, Object.fromEntries(others));
  const pack = await written.plan.objects.toPack(context.job);
  await writeBranch(repository, target, { tip: written.tip, pack, otherRefs, moves });
  const leafKeys = new Set(leaves(steps).map(({ key }) => key));
  const commits = new Map([...written.commits].filter(([key]) => leafKeys.has(key)));
  return { tip: written.tip, commits, moved: Object.keys(moves), left };
}
