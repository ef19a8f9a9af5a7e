import type { Job } from '../base/job.ts';
import type { Identity } from '../git/raw-commit.ts';
import { readEntry, type LibraryEntry } from '../library/library.ts';
import { parseRepo } from '../library/repo-address.ts';
import type { Selected } from '../outline/selection.ts';
import type { LessonChoice, ChosenLesson } from '../publish/classroom/write-pack.ts';
import { decide, offer } from '../publish/outgoing/decide.ts';
import { asLesson } from '../publish/outgoing/lesson.ts';
import type { Offer } from '../publish/outgoing/offer.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import { draftsIn, openDraft } from './editor/open-drafts.ts';
import { encodingsIn, useEncodings } from './encodings.ts';
import { identifySteps } from './identity/step-ids.ts';
import { quotable, tipsOf } from './needed.ts';
import { readRange } from './read-range.ts';
import { TutorialSession } from './tutorial-session.ts';

export interface LessonSetting {
  appUrl: string;
  author: Identity;
}

/** What the teacher sees at a lesson's address, which may be its draft. */
export async function readChoice(
  { id, address }: Pick<LessonChoice, 'id' | 'address'>,
  { appUrl, author }: LessonSetting,
  job: Job,
): Promise<{ entry: LibraryEntry; selected: Selected }> {
  const entry = await readEntry(id);
  const target = (address.repo && parseRepo(address.repo, appUrl)?.target) || null;
  const selected = await readRange(entry, address, target, job);
  const { to, from } = selected.range;
  const wantsDraft = address.draft || selected.isBeginning;
  const isEdited = (await draftsIn(entry)).some(
    (draft) => draft.to === to && draft.from === from && draft.standing !== 'unedited',
  );
  if (!wantsDraft || !isEdited) return { entry, selected };

  const { readDraftAsHistory } = await import('./editor/read-draft.ts');
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  // The email in Settings is for commits that the author saves, and not for pupils.
  const named = { name: author.name, email: '' };
  return readDraftAsHistory(await openDraft(entry, selected, job), named, job);
}

export async function openLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<TutorialSession> {
  const { entry, selected } = await readChoice(choice, setting, job);
  await useEncodings(entry, choice.encodings);
  return new TutorialSession(entry, selected, await identifySteps(entry, selected));
}

export async function offerLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<Offer> {
  const { entry, selected } = await readChoice(choice, setting, job);
  // A copy of one page would have to download its history to list the tags on it.
  if (entry.repository.copy?.isNarrow)
    return offer(entry, asTutorial(selected, quotable(entry, job)), job);
  return offer(entry, asLesson(selected), job);
}

export async function chooseLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<ChosenLesson> {
  const { entry, selected } = await readChoice(choice, setting, job);
  // A pack's bundle has the whole history, whatever its range.
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  await useEncodings(entry, choice.encodings);
  const ticks = choice.ticks ?? {};
  const tutorial = await decide(entry, asTutorial(selected, quotable(entry, job)), ticks, job);
  return {
    ...(await decide(entry, asLesson(selected), ticks, job)),
    tutorial: tutorial.view,
    identity: await identifySteps(entry, selected),
    encodings: await encodingsIn(tutorial.view),
    isDraft: Boolean(selected.draftedFrom),
  };
}
