import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import type { Range } from '../git/forge/page-range.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { namedRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { isPlainMerge } from './message.ts';
import { countSteps, type Structure } from './outline.ts';
import { readSelection, type Selection } from './selection.ts';
import { describeSize } from './size.ts';

/** What reading a branch or tag would give. */
export interface RefSummary extends Range {
  structure: Structure;
  /** Such as "7 sections, 26 steps". */
  size: string;
  topLevel: number;
  steps: number;
  /** When its last commit was made. */
  committed: number;
  /** Whether its sections are only merges with git's own titles. */
  hasOrdinaryMerges: boolean;
}

/** Counts from `from` where the ref passes through it. Null when the ref cannot be read. */
export async function summariseRef(
  repository: Repository,
  { from, to, passOver }: Range & Pick<Selection, 'passOver'>,
  job: Job,
): Promise<RefSummary | null> {
  const measure = async (base: string): Promise<RefSummary | null> => {
    try {
      const {
        structure,
        steps,
        to: tip,
      } = (await readSelection(repository, { from: base, to, passOver }, null, job)).outline;
      const hasOrdinaryMerges =
        structure === 'merges' && steps.some(({ title }) => isPlainMerge(title));
      const { committed } = await repository.objects.commit(tip);
      return {
        from: base,
        to,
        structure,
        size: describeSize({ structure, steps }),
        topLevel: steps.length,
        steps: countSteps(steps),
        committed,
        hasOrdinaryMerges,
      };
    } catch (error) {
      if (error instanceof TreeringError) return null;
      throw error;
    }
  };
  return (from ? await measure(from) : null) ?? measure('');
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
