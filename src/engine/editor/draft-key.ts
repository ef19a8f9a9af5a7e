import type { DraftKey } from '../../library/drafts.ts';
import type { LibraryEntry } from '../../library/library.ts';
import type { Selected } from '../../outline/selection.ts';

export function draftKey({ id }: LibraryEntry, { range }: Selected): DraftKey {
  return [id, range.to, range.from];
}
