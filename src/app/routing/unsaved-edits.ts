import { summariseDrafts, type DraftSummary } from '../../library/drafts.ts';
import type { LibraryRecord } from '../../library/records.ts';
import { traitsOf } from '../../library/traits.ts';

/** By id in the library. A lesson is always shown as it stands, so nothing needs saying of it. */
export async function unsavedEdits(
  records: readonly LibraryRecord[],
): Promise<Record<string, DraftSummary[]>> {
  const unsaved: Record<string, DraftSummary[]> = {};
  for (const { id } of records.filter((record) => !traitsOf(record).isWrittenHere)) {
    const drafts = await summariseDrafts(id).catch(() => []);
    unsaved[id] = drafts.filter(({ standing }) => standing === 'unsaved');
  }
  return unsaved;
}
