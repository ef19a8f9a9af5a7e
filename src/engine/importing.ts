import type { Job } from '../base/job.ts';
import { noHistory } from '../library/import/git-folder.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { findHistory, takeIn } from '../library/import/import-files.ts';
import { readPlainFiles, type PlainFiles } from '../library/import/plain-files.ts';
import { startOfLesson } from '../library/lessons.ts';
import { list, message, type Message } from '../messages/messages.ts';
import { isText } from '../outline/courses/file-kinds.ts';
import { isCourse, numberSteps, type Outline } from '../outline/outline.ts';
import { runsAlone } from '../run/languages.ts';
import { placeFiles, placeHistory, type Placed } from './identity/place-import.ts';
import { readUsual } from './read-range.ts';
import { receiveClass, type Received } from './receive-class.ts';

export interface Imported extends Omit<Placed, 'entry'> {
  /** Its `repo`, for the address. */
  repo: string;
  /** What was made of files that have no history, or how a history differs from git's. Often empty. */
  report: Message[];
  /** Set for a class file. `repo` is then its first lesson. */
  received?: Received;
}

const MOST_NAMED = 8;

/** Stores a history as it is, and files that have none as a lesson. */
export async function importAnything(files: GivenFile[], job: Job): Promise<Imported> {
  const found = await findHistory(files, job, (path) => runsAlone(path) || isText(path));
  if ('delivery' in found) {
    const notice = 'notice' in found.delivery ? found.delivery.notice : undefined;
    const { entry, ...placed } = await placeHistory(await takeIn(found, job), job);
    return { repo: entry.origin.key, ...placed, report: notice ? [notice] : [] };
  }
  const received = await receiveClass(found.folder, job);
  if (received) return { repo: received.lessons[0]?.address.repo ?? '', report: [], received };
  const plain = await readPlainFiles(found);
  const { entry, ...placed } = await placeFiles(await startOfLesson(plain, job), job);
  const report = reportOn(plain, (await readUsual(entry, job))?.outline);
  return { repo: entry.origin.key, ...placed, report };
}

/**
 * Imports a git history, and returns its `repo` for the address. Refuses files that have no
 * history.
 */
export async function importHistory(files: GivenFile[], job: Job): Promise<string> {
  const found = await findHistory(files, job);
  if (!('delivery' in found)) throw noHistory();
  return (await placeHistory(await takeIn(found, job), job)).entry.origin.key;
}

function reportOn(
  { files, leftOut, isFromForge }: PlainFiles,
  outline: Outline | undefined,
): Message[] {
  const sentences = [whatWasMade(files.size, outline)];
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

function whatWasMade(files: number, outline: Outline | undefined): Message {
  if (!outline || !isCourse(outline.structure)) {
    return message(
      'This has no history, so its {files, plural, one {# file} other {# files}} became the first step of a new lesson.',
      { files },
    );
  }
  const n = numberSteps(outline.steps).filter(({ steps }) => steps.length === 0).length;
  if (files === 1) {
    return message(
      'The worksheet became a new lesson of {n, plural, one {# step} other {# steps}}, one for each main heading.',
      { n },
    );
  }
  return message(
    'This has no history, so its files became a new lesson of {n, plural, one {# step} other {# steps}}.',
    { n },
  );
}
