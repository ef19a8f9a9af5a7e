import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import type { Range } from '../git/forge/page-range.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { namedRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import type { Message } from '../messages/messages.ts';
import { isPlainMerge } from './message.ts';
import { countSteps, type Outline, type Structure } from './outline.ts';
import { readSelection } from './selection.ts';
import { sizeMessage } from './size.ts';

/** What reading a branch or tag would give. */
export interface RefSummary extends Range {
  structure: Structure;
  /** Such as "4 sections, 26 steps". */
  size: Message;
  steps: number;
  /** When its last commit was made. */
  committed: number;
  hasOwnSections: boolean;
}

/** Whether an author gave it its shape, and not a forge or a release. */
export function hasOwnSections({ structure, steps, isAuthored }: Outline): boolean {
  if (isAuthored || structure !== 'merges') return isAuthored;
  return (
    steps.some((step) => step.steps.length > 0) && !steps.some(({ title }) => isPlainMerge(title))
  );
}

async function measure(repository: Repository, range: Range, job: Job): Promise<RefSummary | null> {
  try {
    const { outline } = await readSelection(repository, range, null, job);
    return {
      ...range,
      structure: outline.structure,
      size: sizeMessage(outline),
      steps: countSteps(outline.steps),
      committed: (await repository.objects.commit(outline.to)).committed,
      hasOwnSections: hasOwnSections(outline),
    };
  } catch (error) {
    if (error instanceof TreeringError) return null;
    throw error;
  }
}

/** Counts from `from` where the ref passes through it. Null when the ref cannot be read. */
export async function summariseRef(
  repository: Repository,
  { from, to }: Range,
  job: Job,
): Promise<RefSummary | null> {
  const afterBase = from ? await measure(repository, { from, to }, job) : null;
  return afterBase ?? measure(repository, { from: '', to }, job);
}

/** Authors often mark where a tutorial begins with a branch or tag on an empty first commit. */
export async function startingRef({ objects, refs }: Repository): Promise<string> {
  for (const { name, id } of namedRefs(refs).slice(0, 200)) {
    const peeled = await objects.peel(id);
    const commit = peeled && (await objects.commit(peeled));
    if (commit && commit.tree === EMPTY_TREE && commit.parents.length === 0) return name;
  }
  return '';
}
