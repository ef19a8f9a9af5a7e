import type { Message, Words } from '../../messages/messages.ts';
import type { Draft } from './draft.ts';

export interface Outcome {
  draft: Draft;
  /** What Undo calls it. */
  name: Message;
  /** What the author should know besides. */
  remark?: Words;
  /** The step to show next. */
  select?: string;
}
