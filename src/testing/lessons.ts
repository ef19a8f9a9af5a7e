import { Job } from '../base/job.ts';
import { EditorSession } from '../engine/editor/editor-session.ts';
import { openDraft } from '../engine/editor/open-drafts.ts';
import { readDraftAsHistory } from '../engine/editor/read-draft.ts';
import { identifySteps } from '../engine/identity/step-ids.ts';
import { readRange } from '../engine/read-range.ts';
import { readEntry } from '../library/library.ts';
import { idOf } from '../library/records.ts';
import { allSteps } from '../rewrite/draft/draft.ts';

// lightning-fs takes its lock through this where there is one.
globalThis.navigator ??= {};

export const job = new Job();
const NOBODY = { name: '', email: '' };
const port = () => ({ postMessage() {} });

/** Opens the draft of what is in the library, as the Edit view does. */
export async function draftOf(key, selection = {}) {
  const entry = await readEntry(idOf({ key }));
  const selected = await readRange(entry, selection, null, job);
  const open = await openDraft(entry, selected, job);
  const session = new EditorSession(open);
  const keyOf = (title) =>
    allSteps(open.context().draft.steps).find((step) => step.title === title).key;
  const run = (command) => session.do(command, port());
  return {
    entry,
    selected,
    open,
    keyOf,
    do: run,
    retitle: (old, title) => run({ kind: 'reword', key: keyOf(old), title, prose: '' }),
    read: async () => (await readDraftAsHistory(open, NOBODY, job)).selected.outline,
  };
}

/** Reads what is in the library, as the Read view does, and returns its tutorial's and its steps' ids. */
export async function idsOf(key, selection = {}) {
  const entry = await readEntry(idOf({ key }));
  return identifySteps(entry, await readRange(entry, selection, null, job));
}
