import type { Job } from '../base/job.ts';
import { tagsWithin } from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import type { Identity } from '../git/raw-commit.ts';
import { shortName } from '../git/refs.ts';
import { LESSON_START } from '../library/repo-address.ts';
import type { Unpushed } from '../library/unpushed-work.ts';
import { readChoice } from './packed-lesson.ts';

/** A bundle of a branch or a draft that only this device has. Import reads it back. */
export async function bundleUnpushed(
  id: string,
  { to, from, isDraft }: Unpushed,
  setting: { appUrl: string; author: Identity },
  job: Job,
): Promise<{ file: Blob; tags: string[] }> {
  const address = { to, from, draft: isDraft ? '1' : '' };
  const { repository, selected } = await readChoice({ id, title: '', address }, setting, job);
  const tip = selected.outline.to;
  const draftName = to === LESSON_START ? 'main' : 'draft';
  const tags = await tagsWithin(repository, tip, job);
  const refs = {
    HEAD: tip,
    [`refs/heads/${isDraft ? draftName : to}`]: tip,
    ...tags,
  };
  const file = await writeBundle(repository, refs, job, { forTreering: true });
  return { file, tags: Object.keys(tags).map(shortName) };
}
