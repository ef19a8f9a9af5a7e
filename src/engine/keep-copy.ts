// A bundle of a branch or a draft that only this device has. Import reads it back.
import type { Job } from '../base/job.ts';
import { LESSON_START } from '../library/repo-address.ts';
import type { Unpushed } from '../library/unpushed-work.ts';
import type { Account } from '../publish/outgoing/account.ts';
import { decide, offer, type Way } from '../publish/outgoing/decide.ts';
import { asLesson } from '../publish/outgoing/lesson.ts';
import type { Offer, Ticks } from '../publish/outgoing/offer.ts';
import type { Source } from '../publish/outgoing/standing.ts';
import type { BundleView } from '../publish/outgoing/view.ts';
import { tipsOf } from './needed.ts';
import { readChoice, type LessonSetting } from './packed-lesson.ts';

async function readCopy(
  id: string,
  { to, from, isDraft }: Unpushed,
  setting: LessonSetting,
  job: Job,
): Promise<{ entry: Source; way: Way<BundleView> }> {
  const address = { to, from, draft: isDraft ? '1' : '' };
  const { entry, selected } = await readChoice({ id, address }, setting, job);
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  // A branch is kept whole, with its history, even where it is read as a course of folders.
  if (!isDraft && selected.outline.structure === 'folders') {
    const flat = await readChoice({ id, address: { to, structure: 'flat' } }, setting, job);
    return { entry, way: asLesson(flat.selected, { branch: to }) };
  }
  const draftName = to === LESSON_START ? 'main' : 'draft';
  return { entry, way: asLesson(selected, { branch: isDraft ? draftName : to }) };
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
  setting: LessonSetting & { ticks: Ticks },
  job: Job,
): Promise<{ file: Blob; account: Account }> {
  const { entry, way } = await readCopy(id, work, setting, job);
  const { view, account } = await decide(entry, way, setting.ticks, job);
  return { file: await view.write(job, { forTreering: true }), account };
}
