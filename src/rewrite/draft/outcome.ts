import type { Draft } from './draft.ts';

export interface Outcome {
  draft: Draft;
  /** What Undo calls it. */
  name: string;
  /** What the author should know besides. */
  remark?: string;
  /** The step to show next. */
  select?: string;
}
