import type { Job } from '../../base/job.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { message } from '../../messages/messages.ts';
import type { Blamer } from './blame.ts';
import { refuse, type Draft } from './draft.ts';
import type { Replayed, Replayer } from './replay.ts';

/** A draft as it stands, with what an operation on it needs. */
export interface DraftContext {
  draft: Draft;
  replayed: Replayed;
  replayer: Replayer;
  blamer: Blamer;
  job: Job;
}

export function treesOf({ replayed }: Pick<DraftContext, 'replayed'>, key: string): Patch {
  const trees = replayed.trees.get(key);
  if (!trees) {
    refuse(
      message('This step cannot be made yet, because it or an earlier step no longer fits.'),
      message('Resolve the step that does not fit, or undo what led to it.'),
    );
  }
  return trees;
}
