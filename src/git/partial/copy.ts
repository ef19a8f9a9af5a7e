import type { Problem } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import type { History } from '../history.ts';

/**
 * How much of a repository is here. `page` has only what one commit, comparison or pull request
 * needs. `large` is too big to download unasked, and `stopped` was broken off.
 */
export type Standing = 'whole' | 'arriving' | 'page' | 'large' | 'stopped';

export interface CopyStatus {
  standing: Standing;
  problem?: Problem;
}

/** What those who read a repository can ask of the download that is still filling it. */
export interface Copy {
  readonly status: CopyStatus;
  readonly isNarrow: boolean;
  /** Whether it has been removed from the library, by this tab or another. */
  readonly isClosed: boolean;
  /** Lets a download that broke off be tried again. */
  forgetBreak(): void;
  /** Names the tips being read, which are downloaded before other branches. */
  noteReading(tips: readonly string[]): void;
  /** Starts bringing in the rest, unless that is under way, unwanted, or has been tried. */
  carryOn(options?: { again?: boolean }): void;
  /** Resolves once nothing more is on its way. */
  settled(): Promise<void>;
  /** For a repository that is being removed. */
  close(): Promise<void>;
  hasRange(range: Pick<History, 'from' | 'to'>, job: Job): Promise<boolean>;
  hasHistory(tips: readonly string[], job: Job): Promise<boolean>;
  /** Downloads every file of a range's commits, and of those that it starts from. */
  needRange(history: History, job: Job): Promise<void>;
  /** Downloads everything that these tips lead to. */
  needHistory(tips: readonly string[], job: Job): Promise<void>;
  /** Downloads every branch and tag, whole. */
  needAll(job: Job): Promise<void>;
}
