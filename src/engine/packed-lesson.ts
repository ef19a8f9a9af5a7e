import type { Job } from '../base/job.ts';
import type { Identity } from '../git/raw-commit.ts';
import { readEntry, type LibraryEntry } from '../library/library.ts';
import { isLessonItself, parseRepo } from '../library/repo-address.ts';
import type { Selected } from '../outline/selection.ts';
import { optionalTags } from '../publish/classroom/optional-tags.ts';
import type { LessonChoice, ReadLesson } from '../publish/classroom/write-pack.ts';
import type { OfferedRef } from '../publish/repository-site/ref-choice.ts';
import { describeUnpushedSources } from '../publish/unpushed-sources.ts';
import { draftsIn, openDraft } from './editor/open-drafts.ts';
import { readRange } from './lessons.ts';
import { tipsOf } from './needed.ts';

/** What is to be said and asked before a lesson is packed. */
export interface LessonOffer {
  /** What it is read from that is not pushed, as the end of a sentence; often empty. */
  unpushed: string;
  tags: OfferedRef[];
  /** Set where tags are taken for pushed because their commits are. */
  hasGuessedTags?: boolean;
}

async function readSaved(
  { id, address }: Pick<LessonChoice, 'id' | 'address'>,
  appUrl: string,
  job: Job,
): Promise<{ entry: LibraryEntry; selected: Selected }> {
  const entry = await readEntry(id);
  const target = (address.repo && parseRepo(address.repo, appUrl)?.target) || null;
  return { entry, selected: await readRange(entry, address, target, job) };
}

export async function offerLesson(
  choice: LessonChoice,
  appUrl: string,
  job: Job,
): Promise<LessonOffer> {
  const { entry, selected } = await readSaved(choice, appUrl, job);
  const source = { repository: entry.repository, isImported: entry.origin.kind === 'import' };
  const unpushed = await describeUnpushedSources(source, selected, job);
  // A copy of one page would have to download its history to tell.
  const tags = entry.repository.copy?.isNarrow ? [] : await optionalTags(source, selected, job);
  return {
    unpushed,
    tags,
    hasGuessedTags: source.isImported && tags.some(({ isPushed }) => isPushed),
  };
}

/** What the teacher sees at a lesson's address, which may be its draft. */
export async function readChoice(
  { id, address }: LessonChoice,
  { appUrl, author }: { appUrl: string; author: Identity },
  job: Job,
): Promise<ReadLesson> {
  const { entry, selected } = await readSaved({ id, address }, appUrl, job);
  // A pack's bundle has the whole history, whatever its range.
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  const { to, from } = selected.range;
  const wantsDraft = Boolean(address.draft) || isLessonItself(entry.origin.key, to);
  const isEdited = (await draftsIn(entry)).some(
    (draft) => draft.to === to && draft.from === from && draft.standing !== 'unedited',
  );
  const isImported = entry.origin.kind === 'import';
  if (!wantsDraft || !isEdited) return { repository: entry.repository, selected, isImported };

  const { readDraftAsHistory } = await import('./editor/read-draft.ts');
  const drafted = await readDraftAsHistory(await openDraft(entry, selected, job), author, job);
  return {
    repository: drafted.entry.repository,
    selected: drafted.selected,
    isImported,
    draftedFrom: { repository: entry.repository, selected },
  };
}
