import type { Draft } from '../draft/draft.ts';

/** A reason to think that a step no longer works. */
export interface Flag {
  kind: 'syntax' | 'name' | 'merge';
  path: string;
  line: number;
  message: string;
  /** The same in each step that has this trouble, wherever its line has moved. */
  id: string;
  /** For a name: the later step that declares it. */
  declaredIn?: string;
}

/** A draft whose author has looked at some flags, and found that all is as it should be. */
export interface JudgedDraft extends Draft {
  readonly acceptedFlags?: readonly string[];
}

export function withAccepted(draft: JudgedDraft, ids: readonly string[]): JudgedDraft {
  return { ...draft, acceptedFlags: [...new Set([...(draft.acceptedFlags ?? []), ...ids])] };
}
