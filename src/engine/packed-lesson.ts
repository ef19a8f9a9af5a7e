import type { Job } from '../base/job.ts';
import type { Identity } from '../git/raw-commit.ts';
import { readEntry } from '../library/library.ts';
import { isLessonItself, parseRepo } from '../library/repo-address.ts';
import type { LessonChoice, ReadLesson } from '../publish/classroom/write-pack.ts';
import { draftsIn, openDraft } from './editor/open-drafts.ts';
import { readRange } from './lessons.ts';
import { tipsOf } from './needed.ts';

/** What the teacher sees at a lesson's address, which may be its draft. */
export async function readChoice(
  { id, address }: LessonChoice,
  { appUrl, author }: { appUrl: string; author: Identity },
  job: Job,
): Promise<ReadLesson> {
  const entry = await readEntry(id);
  const target = (address.repo && parseRepo(address.repo, appUrl)?.target) || null;
  const selected = await readRange(entry, address, target, job);
  // A pack's bundle has the whole history, whatever its range.
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  const { to, from } = selected.range;
  const wantsDraft = Boolean(address.draft) || isLessonItself(entry.origin.key, to);
  const isEdited = (await draftsIn(entry)).some(
    (draft) => draft.to === to && draft.from === from && draft.standing !== 'unedited',
  );
  const isImported = entry.origin.kind === 'import';
  if (!wantsDraft || !isEdited)
    return { repository: entry.repository, selected, isImported, isDraft: false };

  const { readDraftAsHistory } = await import('./editor/read-draft.ts');
  const drafted = await readDraftAsHistory(await openDraft(entry, selected, job), author, job);
  return {
    repository: drafted.entry.repository,
    selected: drafted.selected,
    isImported,
    isDraft: true,
  };
}
