// Drafts stay open for as long as their repository is in use, and with them their undo lists.
import type { Job } from '../../base/job.ts';
import { deleteDraft, summariseDrafts, type DraftSummary } from '../../library/drafts.ts';
import type { LibraryEntry } from '../../library/library.ts';
import type { Selected } from '../../outline/selection.ts';
import { draftKey } from './draft-key.ts';
import type { OpenDraft } from './open-draft.ts';

const opened = new WeakMap<LibraryEntry, Map<string, OpenDraft>>();

function openIn(entry: LibraryEntry): Map<string, OpenDraft> {
  const drafts = opened.get(entry) ?? new Map<string, OpenDraft>();
  opened.set(entry, drafts);
  return drafts;
}

function nameOf({ range }: Selected): string {
  return JSON.stringify([range.to, range.from]);
}

export async function openDraft(
  entry: LibraryEntry,
  selected: Selected,
  job: Job,
): Promise<OpenDraft> {
  const earlier = openIn(entry).get(nameOf(selected));
  if (earlier && (await earlier.resume(selected))) return earlier;
  const { OpenDraft } = await import('./open-draft.ts');
  const draft = await OpenDraft.open(entry, selected, job);
  job.signal.throwIfAborted();
  openIn(entry).set(nameOf(selected), draft);
  return draft;
}

export async function discardDraft(entry: LibraryEntry, selected: Selected): Promise<void> {
  const open = openIn(entry).get(nameOf(selected));
  if (open) await open.discard();
  else if (entry.isStored) await deleteDraft(draftKey(entry, selected));
  openIn(entry).delete(nameOf(selected));
}

/** A repository's drafts, once every command that has been sent is carried out. */
export async function draftsIn(entry: LibraryEntry): Promise<DraftSummary[]> {
  const open = [...openIn(entry).values()];
  for (const draft of open) await draft.inTurn(async () => {});
  if (entry.isStored) return summariseDrafts(entry.id);
  return open.map(({ selected, standing, savedAs, version }) => ({
    ...selected.range,
    standing,
    savedAs,
    version,
  }));
}
