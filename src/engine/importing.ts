import type { Job } from '../base/job.ts';
import { noHistory } from '../library/import/git-folder.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { findHistory, takeIn } from '../library/import/import-files.ts';
import { readPlainFiles, type PlainFiles } from '../library/import/plain-files.ts';
import { startOfLesson } from '../library/lessons.ts';
import { list, message, type Message } from '../messages/messages.ts';
import { isFolder, type FolderSeries } from '../outline/courses/folder-series.ts';
import { runsAlone } from '../run/languages.ts';
import { placeFiles, placeHistory, type Placed } from './identity/place-import.ts';
import { seriesAtStart } from './read-range.ts';
import { receiveClass, type Received } from './receive-class.ts';

export interface Imported extends Omit<Placed, 'entry'> {
  /** What stands for it in the address. */
  repo: string;
  /** What was made of files that have no history, or how a history differs from git's. Often empty. */
  report: Message[];
  /** Set for a class file. `repo` is then its first lesson. */
  received?: Received;
}

const MOST_NAMED = 8;

/** Stores a history as it is, and files that have none as a lesson. */
export async function importAnything(files: GivenFile[], job: Job): Promise<Imported> {
  const found = await findHistory(files, job, runsAlone);
  if ('delivery' in found) {
    const notice = 'notice' in found.delivery ? found.delivery.notice : undefined;
    const { entry, ...placed } = await placeHistory(await takeIn(found, job), job);
    return { repo: entry.origin.key, ...placed, report: notice ? [notice] : [] };
  }
  const received = await receiveClass(found.folder, job);
  if (received) return { repo: received.lessons[0]?.address.repo ?? '', report: [], received };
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
): Message[] {
  const sentences = [whatWasMade(files.size, series)];
  const names = list(leftOut.slice(0, MOST_NAMED), 'commas');
  if (leftOut.length > MOST_NAMED)
    sentences.push(message('Left out: {names} and others.', { names }));
  else if (leftOut.length > 0) sentences.push(message('Left out: {names}.', { names }));
  if (isFromForge) {
    sentences.push(
      message(
        'It looks like a “Download ZIP”, which holds only the latest files. To read the project’s history, paste its address on the start page.',
      ),
    );
  }
  return sentences;
}

function whatWasMade(files: number, series: FolderSeries | null): Message {
  if (!series) {
    return message(
      'This has no history, so its {files, plural, one {# file} other {# files}} became the first step of a new lesson.',
      { files },
    );
  }
  const n = series.lessons.length;
  if (series.lessons.some(({ end }) => end.some(isFolder))) {
    return message(
      'This has no history, so its {n, plural, one {# numbered folder} other {# numbered folders}} became the steps of a new lesson.',
      { n },
    );
  }
  return message(
    'This has no history, so its {n, plural, one {# numbered file} other {# numbered files}} became the steps of a new lesson.',
    { n },
  );
}
