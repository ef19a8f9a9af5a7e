// One hand-in, opened in the reader. It is stored so that a reload finds it, but the library does not list it.
import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { GIVEN, stepToldBy, SUMMARY } from '../../exercise/hand-in/commits.ts';
import type { HandIn } from '../../exercise/hand-in/hand-in.ts';
import { handInOf } from '../../exercise/hand-in/read-hand-in.ts';
import { EDITION_REF } from '../../git/bundle.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { Repository } from '../../git/repository.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import { storeArrived, type Arrived } from '../../library/arrived.ts';
import { readEdition } from '../../library/edition.ts';
import { readEntry, removeRepository, type LibraryEntry } from '../../library/library.ts';
import { listHandInRecords, listRecords, tutorialOf } from '../../library/records.ts';
import { HANDED_IN } from '../../library/repo-address.ts';
import { deleteWork } from '../../library/tutorial-work.ts';
import type { Step } from '../../outline/outline.ts';
import { readSelection, type Selected } from '../../outline/selection.ts';

/** Enough for Back and for a few tabs. The file itself is the copy to keep. */
const MOST_KEPT = 10;

const tipOf = (repository: Repository): Promise<string> =>
  resolveRevision(repository, defaultRevision(repository));

export async function isHandIn({
  origin,
  repository,
}: Pick<LibraryEntry, 'origin' | 'repository'>): Promise<boolean> {
  const edition = await readEdition(repository);
  if (edition) return edition.kind === 'hand-in';
  if (origin.kind !== 'import') return false;
  // Formats 1 and 2 said so only in their commits.
  const tip = await tipOf(repository).catch(() => null);
  return tip !== null && stepToldBy((await repository.objects.commit(tip)).message) !== null;
}

/** The ids of the hand-ins that an earlier release put in the library, like any other import. */
export async function listedHandIns(): Promise<string[]> {
  const ids: string[] = [];
  for (const { id, kind } of await listRecords()) {
    // One that cannot be read says so when it is opened.
    const entry = kind === 'import' ? await readEntry(id).catch(() => null) : null;
    if (entry && (await isHandIn(entry))) ids.push(id);
  }
  return ids;
}

export async function storeHandIn(arrived: Arrived, job: Job): Promise<LibraryEntry> {
  const { repository, origin } = arrived;
  const key = HANDED_IN + shortDigest(`${await tipOf(repository)} ${repository.manifest.edition}`);
  const entry = await storeArrived(arrived, { ...origin, key, url: '' }, job);
  const others = (await listHandInRecords().catch(() => [])).filter(({ id }) => id !== entry.id);
  for (const record of others.slice(MOST_KEPT - 1)) {
    await deleteWork(tutorialOf(record));
    await removeRepository(record.id);
  }
  return entry;
}

export async function storedHandIn(repository: Repository): Promise<HandIn> {
  const { objects, manifest } = repository;
  const refs = new Map([['HEAD', await tipOf(repository)]]);
  if (manifest.edition) refs.set(EDITION_REF, manifest.edition);
  return handInOf({ refs, read: async (id) => (await objects.object(id)).content });
}

/** The summary and the learner's own steps, whatever their files are called. The lesson's code is no step. */
export async function readOwnSteps(repository: Repository, job: Job): Promise<Selected> {
  const selected = await readSelection(repository, { structure: 'flat' }, null, job);
  const withoutCode = (step: Step): Step =>
    SUMMARY.test(step.title) ? { ...step, after: EMPTY_TREE } : step;
  const steps = selected.outline.steps
    .filter(({ title }) => !GIVEN.test(title))
    .map((step) => ({ ...withoutCode(step), isUnsaved: true }));
  return { ...selected, outline: { ...selected.outline, steps, alternatives: [] } };
}
