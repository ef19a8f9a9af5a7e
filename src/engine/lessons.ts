import type { Job } from '../base/job.ts';
import { count } from '../base/words.ts';
import type { PageTarget } from '../git/forge/location.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { findHistory, storeHistory } from '../library/import/import-files.ts';
import { readPlainFiles, type PlainFiles } from '../library/import/plain-files.ts';
import { beginLesson } from '../library/lessons.ts';
import type { LibraryEntry } from '../library/library.ts';
import { isLessonItself, LESSON_START } from '../library/repo-address.ts';
import { isFolder, type FolderSeries } from '../outline/courses/folder-series.ts';
import { mainSeries } from '../outline/courses/numbered-files.ts';
import { readSelection, type Selected, type Selection } from '../outline/selection.ts';
import { runsAlone } from '../run/languages.ts';

export interface Imported {
  /** What stands for it in the address. */
  repo: string;
  /** What was made of files that have no history, or how a history differs from git's. Often empty. */
  report: string;
}

const MOST_NAMED = 8;

async function seriesAtStart(repository: Repository): Promise<FolderSeries | null> {
  const { objects } = repository;
  const { tree } = await objects.commit(await resolveRevision(repository, LESSON_START));
  return mainSeries(objects, tree);
}

/** As `readSelection`, but a lesson's own range is always the files that it began with. */
export async function readRange(
  { origin, repository }: LibraryEntry,
  selection: Selection,
  target: PageTarget | null,
  job: Job,
): Promise<Selected> {
  if (!isLessonItself(origin.key, selection.to))
    return readSelection(repository, selection, target, job);
  const structure = (await seriesAtStart(repository)) ? 'folders' : 'flat';
  return readSelection(repository, { to: LESSON_START, structure }, null, job);
}

/** Stores a history as it is, and files that have none as a new lesson. */
export async function importAnything(files: GivenFile[], job: Job): Promise<Imported> {
  const found = await findHistory(files, job, runsAlone);
  if ('delivery' in found) {
    const notice = 'notice' in found.delivery ? found.delivery.notice : '';
    return { repo: await storeHistory(found, job), report: notice ?? '' };
  }
  const plain = await readPlainFiles(found);
  const { origin, repository } = await beginLesson(plain, job);
  return { repo: origin.key, report: reportOn(plain, await seriesAtStart(repository)) };
}

function reportOn(
  { files, leftOut, isFromForge }: PlainFiles,
  series: FolderSeries | null,
): string {
  const made = series
    ? `its ${describeSeries(series)} became the steps`
    : `its ${count(files.size, 'file')} became the first step`;
  const sentences = [`This has no history, so ${made} of a new lesson.`];
  if (leftOut.length > 0) {
    const more = leftOut.length > MOST_NAMED ? ' and others' : '';
    sentences.push(`Left out: ${leftOut.slice(0, MOST_NAMED).join(', ')}${more}.`);
  }
  if (isFromForge) {
    sentences.push(
      'It looks like a “Download ZIP”, which holds only the latest files. To read the project’s history, paste its address on the start page.',
    );
  }
  return sentences.join(' ');
}

function describeSeries({ lessons }: FolderSeries): string {
  const areFolders = lessons.some(({ end }) => end.some(isFolder));
  return count(lessons.length, areFolders ? 'numbered folder' : 'numbered file');
}
