import type { Words } from '../../messages/messages.ts';
import type { Draft } from '../draft/draft.ts';

/** A reason to think that a step no longer works. */
export interface Flag {
  kind: 'syntax' | 'name' | 'merge';
  path: string;
  line: number;
  message: Words;
  /** The same in each step that has this trouble, wherever its line has moved. */
  id: string;
  /** For a name: the later step that declares it. */
  declaredIn?: string;
}

/** Records that the author has dismissed these flags. */
export function withAccepted(draft: Draft, ids: readonly string[]): Draft {
  return { ...draft, acceptedFlags: [...new Set([...(draft.acceptedFlags ?? []), ...ids])] };
}
