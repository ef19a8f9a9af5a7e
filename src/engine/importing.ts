import type { Job } from '../base/job.ts';
import { count } from '../base/words.ts';
import { noHistory } from '../library/import/git-folder.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { findHistory, takeIn } from '../library/import/import-files.ts';
import { readPlainFiles, type PlainFiles } from '../library/import/plain-files.ts';
import { startOfLesson } from '../library/lessons.ts';
import { isFolder, type FolderSeries } from '../outline/courses/folder-series.ts';
import { runsAlone } from '../run/languages.ts';
import { placeFiles, placeHistory, type Placed } from './identity/place-import.ts';
import { seriesAtStart } from './read-range.ts';

export interface Imported extends Omit<Placed, 'entry'> {
  /** What stands for it in the address. */
  repo: string;
  /** What was made of files that have no history, or how a history differs from git's. Often empty. */
  report: string;
}

const MOST_NAMED = 8;

/** Stores a history as it is, and files that have none as a lesson. */
export async function importAnything(files: GivenFile[], job: Job): Promise<Imported> {
  const found = await findHistory(files, job, runsAlone);
  if ('delivery' in found) {
    const notice = 'notice' in found.delivery ? found.delivery.notice : '';
    const { entry, ...placed } = await placeHistory(await takeIn(found, job), job);
    return { repo: entry.origin.key, ...placed, report: notice ?? '' };
  }
  const plain = await readPlainFiles(found);
  const { entry, ...placed } = await placeFiles(await startOfLesson(plain, job), job);
  const report = reportOn(plain, await seriesAtStart(entry.repository));
  return { repo: entry.origin.key, ...placed, report };
}

/** Refuses files that have no history. Returns what stands for it in the address. */
export async function importHistory(files: GivenFile[], job: Job): Promise<string> {
  const found = await findHistory(files, job);
  if (!('delivery' in found)) throw noHistory();
  return (await placeHistory(await takeIn(found, job), job)).entry.origin.key;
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
