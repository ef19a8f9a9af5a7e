// Takes in whatever a teacher has dropped.
import { toProblem, type Problem } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import type { GivenFile } from '../../library/import/given-files.ts';
import { keepReceived, type Received } from '../../library/marking.ts';
import { message } from '../../messages/messages.ts';
import type { HandedInLesson, HandIn } from '../hand-in/hand-in.ts';
import { filesWithin, type FoundFile } from './files-within.ts';
import { withIds } from './older-hand-ins.ts';

export type ReceivedLesson = Received<HandedInLesson>;

/** `readHandIn`, which the page leaves to the worker. */
type Read = (bytes: Uint8Array) => Promise<HandIn>;

export interface Receipt {
  added: number;
  /** Paths of hand-ins that are older than what is here. */
  older: string[];
  broken: { path: string; problem: Problem }[];
  /** Paths of files that are plainly something else, such as an essay. */
  others: string[];
}

export function emptyReceipt(): Receipt {
  return { added: 0, older: [], broken: [], others: [] };
}

function lastSaved({ lesson }: ReceivedLesson): number {
  return lesson.steps.reduce((latest, { saved }) => Math.max(latest, saved), 0);
}

function isOlder(one: ReceivedLesson, other: ReceivedLesson): boolean {
  return one.made === other.made ? lastSaved(one) < lastSaved(other) : one.made < other.made;
}

function classNameIn({ title = '', lessons }: HandIn): string {
  return lessons.some((lesson) => lesson.title === title) ? '' : title;
}

/** Null for a file that the receipt now names as broken, or as something else. */
async function handInOf(found: FoundFile, read: Read, receipt: Receipt): Promise<HandIn | null> {
  const { path } = found;
  if ('problem' in found) {
    receipt.broken.push(found);
    return null;
  }
  try {
    return await withIds(await read(found.bytes));
  } catch (error) {
    const problem = toProblem(error);
    // These are no fault of the file's.
    if (problem.code === 'cancelled' || problem.code === 'unreachable') throw error;
    const isOther = problem.code === 'not-a-repository' && !/\.bundle$/i.test(path);
    if (isOther) receipt.others.push(path);
    else receipt.broken.push({ path, problem });
    return null;
  }
}

/** It fills `receipt` as it goes, so that the receipt is true after Cancel too. */
export async function receive(
  files: readonly GivenFile[],
  read: Read,
  receipt: Receipt,
  job: Job,
): Promise<void> {
  for await (const found of filesWithin(files)) {
    await job.step({ phase: message('Reading the hand-ins'), done: receipt.added });
    const handIn = await handInOf(found, read, receipt);
    if (!handIn) continue;
    const { learner, made } = handIn;
    const about = { learner, made, className: classNameIn(handIn), file: found.path };
    const lessons = handIn.lessons.map((lesson) => ({ ...about, lesson }));
    if ((await keepReceived(lessons, isOlder)) > 0) receipt.added++;
    else receipt.older.push(found.path);
  }
}
