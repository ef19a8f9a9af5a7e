// A bundle of a branch or a draft that only this device has. Import reads it back.
import type { Job } from '../base/job.ts';
import { lessonState } from '../library/lessons.ts';
import { describe, readEntry, type LibraryEntry } from '../library/library.ts';
import { LESSON_START } from '../library/repo-address.ts';
import type { Unpushed } from '../library/unpushed-work.ts';
import { isOfOneCommit } from '../outline/outline.ts';
import { addressedRepository } from '../outline/own-repository.ts';
import type { Selected } from '../outline/selection.ts';
import type { LessonChoice } from '../publish/classroom/write-lessons.ts';
import type { Account } from '../publish/outgoing/account.ts';
import { decide, offer, type Way } from '../publish/outgoing/decide.ts';
import { editionAddress } from '../publish/outgoing/edition.ts';
import { asLesson } from '../publish/outgoing/lesson.ts';
import type { Offer, Ticks } from '../publish/outgoing/offer.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import type { BundleView } from '../publish/outgoing/view.ts';
import { draftsIn } from './editor/open-drafts.ts';
import { encodingsIn, useEncodings } from './encodings.ts';
import { identifySteps } from './identity/step-ids.ts';
import { quotable, tipsOf } from './needed.ts';
import { readChoice, type LessonSetting } from './packed-lesson.ts';

async function readCopy(
  id: string,
  { to, from, isDraft }: Unpushed,
  setting: LessonSetting,
  job: Job,
): Promise<{ entry: LibraryEntry; selected: Selected; way: Way<BundleView> }> {
  const address = { to, from, draft: isDraft ? '1' : '' };
  const { entry, selected } = await readChoice({ id, address }, setting, job);
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  // A branch is kept whole, with its history, even where it is read as a course in one commit.
  if (!isDraft && isOfOneCommit(selected.outline.structure)) {
    const flat = await readChoice({ id, address: { to, structure: 'flat' } }, setting, job);
    return { ...flat, way: asLesson(flat.selected, { branch: to }) };
  }
  const draftName = to === LESSON_START ? 'main' : 'draft';
  return { entry, selected, way: asLesson(selected, { branch: isDraft ? draftName : to }) };
}

export async function offerCopy(
  id: string,
  work: Unpushed,
  setting: LessonSetting,
  job: Job,
): Promise<Offer> {
  const { entry, way } = await readCopy(id, work, setting, job);
  return offer(entry, way, job);
}

export async function bundleUnpushed(
  id: string,
  work: Unpushed,
  setting: LessonSetting & { ticks: Ticks } & Pick<LessonChoice, 'encodings'>,
  job: Job,
): Promise<{ file: Blob; account: Account }> {
  const stored = await readEntry(id);
  await draftsIn(stored);
  // Taken first, so that an edit made meanwhile counts as one that the copy lacks.
  const state = await lessonState(stored);
  const { entry, selected, way } = await readCopy(id, work, setting, job);
  const { view, account } = await decide(entry, way, setting.ticks, job);
  const { key, name: title, copied } = stored.origin;
  const address = editionAddress(selected.outline, view.branch);
  await useEncodings(entry, setting.encodings);
  const asSteps = asTutorial(selected, quotable(entry, job), { isCopy: true });
  const steps = await decide(entry, asSteps, setting.ticks, job);
  const edition = {
    encodings: await encodingsIn(steps.view),
    ...(await identifySteps(entry, selected)),
    kind: 'copy' as const,
    title,
    repository: addressedRepository(selected.outline),
    address,
  };
  if (!(selected.draftedFrom?.selected ?? selected).isBeginning)
    return { file: await view.write(job, edition), account };

  const tip = view.refs[`refs/heads/${view.branch}`] ?? '';
  const lineage = [...(copied?.lineage ?? []).filter((each) => each !== tip), tip];
  const file = await view.write(job, { ...edition, lesson: { key, lineage } });
  // Ignore a failure to record the copy: when storage is full, the user needs the file most.
  await describe(stored, { copied: { lineage, state } }).catch(() => {});
  return { file, account };
}
