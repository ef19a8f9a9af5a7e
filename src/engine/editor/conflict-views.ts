import { fromBinaryString } from '../../base/bytes.ts';
import { decodeText } from '../../base/text.ts';
import { editableText } from '../../diff/save-text.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { settle } from '../../rewrite/draft/resolve.ts';

export interface ConflictView {
  path: string;
  reason: string;
  hasOurs: boolean;
  hasTheirs: boolean;
  /** For text: the stretches in dispute, and the whole file with markers around them. */
  stretches: { ours: string; theirs: string }[];
  marked: string | null;
}

const readable = (bytes = ''): string => decodeText(fromBinaryString(bytes)).text;

export function conflictViews({ replayed }: DraftContext): ConflictView[] {
  return (replayed.stop?.conflicts ?? []).map(({ path, reason, ours, theirs, regions }) => ({
    path,
    reason,
    hasOurs: ours !== null,
    hasTheirs: theirs !== null,
    stretches: (regions ?? [])
      .filter((region) => typeof region !== 'string')
      .map((region) => ({ ours: readable(region.ours), theirs: readable(region.theirs) })),
    marked: regions ? editableText(settle(regions, 'marked')) : null,
  }));
}
