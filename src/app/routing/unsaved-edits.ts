import { summariseDrafts, type DraftSummary } from '../../library/drafts.ts';
import type { LibraryRecord } from '../../library/records.ts';
import { LESSON } from '../../library/repo-address.ts';

/** By id in the library. A lesson is always shown as it stands, so nothing needs saying of it. */
export async function unsavedEdits(
  records: readonly LibraryRecord[],
): Promise<Record<string, DraftSummary[]>> {
  const unsaved: Record<string, DraftSummary[]> = {};
  for (const { id, key } of records) {
    if (key.startsWith(LESSON)) continue;
    const drafts = await summariseDrafts(id).catch(() => []);
    unsaved[id] = drafts.filter(({ standing }) => standing === 'unsaved');
  }
  return unsaved;
}
