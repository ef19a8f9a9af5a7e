// Where an import belongs: in the place of its earlier edition, beside it, or on its own.
// It goes beside the earlier one, and shares its learners' work, wherever replacing could lose something.
import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { ORIGIN } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import { storeArrived, type Arrived } from '../../library/arrived.ts';
import { readEdition, type Edition } from '../../library/edition.ts';
import { isEdited, lessonState, replaceLesson } from '../../library/lessons.ts';
import { describe, readEntry, type LibraryEntry } from '../../library/library.ts';
import { RECEIVED } from '../../library/received-classes.ts';
import { idOf, listRecords, tutorialOf, type LibraryRecord } from '../../library/records.ts';
import { IMPORTED, LESSON } from '../../library/repo-address.ts';
import { isEditionOf } from '../../outline/identity/same-tutorial.ts';
import { isHandIn, storeHandIn } from '../hand-ins/stored-hand-in.ts';
import { readUsual } from '../read-range.ts';
import { structureAtStart } from '../structure-at-start.ts';
import { identifySteps } from './step-ids.ts';

export interface Placed {
  entry: LibraryEntry;
  /** What became of an earlier edition, where there was one. */
  earlier?: 'replaced' | 'kept';
  /** The id of an entry that has its name, but too little else in common to be taken for an edition. */
  namesake?: string;
}

/** A browser numbers a file that is downloaded a second time. */
const plainName = (name: string): string => name.replace(/ ?\(\d+\)$/, '').toLowerCase();

async function namesakes(name: string, keyStart: string): Promise<LibraryRecord[]> {
  const records = await listRecords().catch(() => []);
  return records.filter(
    ({ key, size, ...record }) =>
      key.startsWith(keyStart) &&
      size > 0 &&
      plainName(record.importedAs ?? record.name) === plainName(name),
  );
}

/** Its steps are noted before they can be replaced, so that the new ones take their ids. */
async function earlierEdition(
  arrived: Arrived,
  records: readonly LibraryRecord[],
  job: Job,
): Promise<{ earlier?: LibraryEntry; namesake?: string }> {
  const newer = records.length > 0 ? await readUsual(arrived, job) : null;
  if (!newer) return {};
  for (const { id } of records) {
    const entry = await readEntry(id).catch(() => null);
    const older = entry && (await readUsual(entry, job));
    if (!entry || !older) continue;
    const isSame = tutorialOf(entry.origin) === tutorialOf(arrived.origin);
    const haveOwnRemotes = entry.origin.url !== '' && arrived.origin.url !== '';
    if (!isSame && (haveOwnRemotes || !(await isEditionOf(older, newer)))) continue;
    await identifySteps(entry, older);
    return { earlier: entry };
  }
  return { namesake: records[0]?.id };
}

export async function placeHistory(arrived: Arrived, job: Job): Promise<Placed> {
  const edition = await readEdition(arrived.repository);
  if (edition?.lesson) return placeCopy(arrived, edition, edition.lesson, job);
  if (await isHandIn(arrived)) return { entry: await storeHandIn(arrived, job) };

  // One without its answers must never replace one that has them.
  const keyStart = edition?.answers === 'none' ? RECEIVED : IMPORTED;
  const origin = edition ? { ...arrived.origin, key: keyStart + edition.tutorial } : arrived.origin;
  const others = edition
    ? (await listRecords().catch(() => [])).filter(({ key }) => key.startsWith(origin.key))
    : await namesakes(origin.name, IMPORTED);
  for (const record of others) {
    const stored = await readEntry(record.id).catch(() => null);
    if (stored && hasSameSource(stored.repository, arrived.repository))
      return { entry: await storeArrived(arrived, record, job) };
  }
  const { earlier, namesake } = edition
    ? { earlier: others[0] && (await readEntry(others[0].id)), namesake: undefined }
    : await earlierEdition(arrived, others, job);
  if (earlier && (await supersedes(arrived.repository, earlier.repository))) {
    const renewed = { ...earlier.origin, url: origin.url };
    return { entry: await storeArrived(arrived, renewed, job), earlier: 'replaced' };
  }
  // The key may be that of an entry which has moved on to a later edition.
  const isTaken = others.some(({ key }) => key === origin.key);
  const key = isTaken ? `${origin.key}-${shortDigest(sourceOf(arrived.repository))}` : origin.key;
  const tutorial = earlier ? tutorialOf(earlier.origin) : undefined;
  const entry = await storeArrived(arrived, { ...origin, key, tutorial }, job);
  return { entry, earlier: earlier ? 'kept' : undefined, namesake };
}

function sourceOf({ refs, manifest }: Repository): string {
  const own = Object.entries(refs).filter(([name]) => name.startsWith(ORIGIN));
  return JSON.stringify([own.sort(), manifest.edition]);
}

const hasSameSource = (a: Repository, b: Repository): boolean => sourceOf(a) === sourceOf(b);

/** Whether it is no older, and has every branch that the earlier one came with. */
async function supersedes(newer: Repository, older: Repository): Promise<boolean> {
  const branchesOf = ({ refs }: Repository): string[] =>
    Object.keys(refs).filter((name) => name.startsWith(`${ORIGIN}heads/`));
  const dateOf = async (repository: Repository): Promise<number> => {
    const tip = await resolveRevision(repository, defaultRevision(repository));
    return (await repository.objects.commit(tip)).committed;
  };
  const hasAll = branchesOf(older).every((name) => branchesOf(newer).includes(name));
  return hasAll && (await dateOf(newer)) >= (await dateOf(older));
}

/** A copy of a lesson replaces only a lesson that is still as one of the copies before it. */
async function placeCopy(
  arrived: Arrived,
  edition: Edition,
  { key, lineage }: NonNullable<Edition['lesson']>,
  job: Job,
): Promise<Placed> {
  const tip = edition.tips[0] ?? '';
  const start = { ...arrived, delivery: { ...arrived.delivery, refs: { HEAD: tip } } };
  const origin = { ...arrived.origin, key };
  const here = await readEntry(idOf(origin)).catch(() => null);
  const { copied } = here?.origin ?? {};
  const isUnedited = here !== null && copied?.state === (await lessonState(here));
  const latest = copied?.lineage.at(-1) ?? '';
  if (here && isUnedited && latest === lineage.at(-1)) return { entry: here };
  if (here && !(isUnedited && lineage.includes(latest))) {
    const beside = { key: LESSON + shortDigest(key + tip), lineage };
    const { entry } = await placeCopy(arrived, edition, beside, job);
    if (entry.origin.name === here.origin.name)
      await describe(entry, { name: `${edition.title} (copy)` });
    return { entry, earlier: 'kept' };
  }
  const entry = await replaceLesson(start, origin, job);
  await describe(entry, { copied: { lineage, state: await lessonState(entry) } });
  return { entry, earlier: here ? 'replaced' : undefined };
}

/** Files with no history. Only a course has editions: one program may well begin two lessons. */
export async function placeFiles(start: Arrived, job: Job): Promise<Placed> {
  const origin = { ...start.origin, importedAs: start.origin.name };
  const isCourse = (await structureAtStart(start.repository)) !== 'flat';
  const others = isCourse ? await namesakes(origin.name, LESSON) : [];
  const { earlier, namesake } = await earlierEdition(start, others, job);
  if (!earlier) return { entry: await storeArrived(start, origin, job), namesake };
  if (!earlier.repository.manifest.edition && !(await isEdited(earlier)))
    return { entry: await replaceLesson(start, earlier.origin, job), earlier: 'replaced' };
  const beside = { ...origin, tutorial: tutorialOf(earlier.origin) };
  return { entry: await storeArrived(start, beside, job), earlier: 'kept' };
}
