// A class's lessons and the list of them: all of a class file, and what a pack has besides the app.
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import type { TriedSteps } from '../../exercise/check/try-ahead.ts';
import { parseBundle } from '../../git/bundle.ts';
import { refsMessage } from '../../git/describe-refs.ts';
import { SERVED_BUNDLE } from '../../git/forge/location.ts';
import type { Answers, Edition, Identity } from '../../library/edition.ts';
import { list, message, type Words } from '../../messages/messages.ts';
import type { Outline } from '../../outline/outline.ts';
import { addressedRepository } from '../../outline/own-repository.ts';
import { describeSize, sizeMessage } from '../../outline/size.ts';
import { describeLeftOut, describeRest, describeUnpushedWork } from '../outgoing/account.ts';
import type { Outgoing } from '../outgoing/decide.ts';
import { editionAddress } from '../outgoing/edition.ts';
import type { Withholding } from '../outgoing/exercises.ts';
import { hostOf } from '../outgoing/links.ts';
import type { Ticks } from '../outgoing/offer.ts';
import type { BundleView, TutorialView } from '../outgoing/view.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import { CLASSROOM_FILE, type Classroom, type Lesson } from './format.ts';

export interface LessonChoice {
  /** The id of its library entry. */
  id: string;
  title: string;
  /** The address at which the teacher reads it. */
  address: Record<string, string>;
  /** The teacher's languages, which decide which translation of a course is used. */
  languages?: readonly string[];
  answers?: Answers;
  /** The ids of steps whose code is handed out even when answers are left out. */
  givenSteps?: string[];
  /** The ids of steps whose text is handed out unchanged, though it shows an answer. */
  keptTexts?: string[];
  /**
   * The results of running the lesson's checks and tests on its own answers. Used when answers are
   * left out.
   */
  tried?: TriedSteps;
  /** Which tags, and which files beside the lessons, the teacher chose to include. */
  ticks?: Ticks;
  /** The encodings that the teacher chose for its files. */
  encodings?: [path: string, encoding: string][];
}

export interface ClassChoice {
  /** The class's id. Importing a newer file with the same id replaces the older one. */
  id: string;
  title: string;
  language?: string;
  /** The text that tells what to do with a pack, in the teacher's language. */
  readMe?: string;
  lessons: LessonChoice[];
}

export interface ChosenLesson extends Outgoing<BundleView> {
  /** The steps that the bundle is read as. */
  outline: Outline;
  /** The tutorial with its answers, used to find which runtimes it needs. It is never written out. */
  whole: TutorialView;
  identity: Identity;
  encodings: Edition['encodings'];
  withholding?: Withholding;
  isDraft: boolean;
  /** False for a lesson that was written here, whose teacher never chose a branch. */
  hasGit: boolean;
}

export type ReadLesson = (choice: LessonChoice) => Promise<ChosenLesson>;

export interface WrittenClass {
  zip: Blob;
  /** What went in, in sentences. */
  contents: Words[];
}

/** The lessons alone, as a zip that any Treering imports. */
export async function exportClassFile(
  choice: ClassChoice,
  read: ReadLesson,
  job: Job,
): Promise<WrittenClass> {
  const zip = new ZipWriter();
  const { classroom, contents } = await addLessons(zip, choice, read, job);
  // List only titles and addresses, so that the class can fit in a link. Each bundle has the rest.
  const lessons = classroom.lessons.map(({ title, address }) => ({ title, address }));
  zip.add(CLASSROOM_FILE, JSON.stringify({ ...classroom, made: Date.now(), lessons }));
  return { zip: zip.finish(), contents };
}

export async function addLessons(
  zip: ZipWriter,
  { id, title, language, lessons: choices }: ClassChoice,
  read: ReadLesson,
  job: Job,
): Promise<{ classroom: Classroom; contents: Words[] }> {
  const lessons: Lesson[] = [];
  const contents: Words[] = [];
  for (const choice of choices) {
    const chosen = await read(choice);
    const path = pathOf(chosen.identity, lessons);
    const address = addressOf(choice, chosen);
    const { identity, encodings, outline } = chosen;
    const { title: name, answers } = choice;
    const edition = {
      ...identity,
      kind: 'lesson' as const,
      title: name,
      repository: addressedRepository(outline),
      address,
      encodings,
      answers,
    };
    const bundle = new Uint8Array(await (await chosen.view.write(job, edition)).arrayBuffer());
    checkLimit('download', bundle.length);
    zip.add(path, compress(bundle));
    lessons.push({
      ...describeLesson(name, outline, identity),
      address: { repo: `./${path}` },
      edition: parseBundle(bundle).edition,
    });
    contents.push(...accountOf(choice, chosen, address));
  }
  return { classroom: { format: 1, id, title, language, lessons }, contents };
}

/** What the class's page says of a lesson. */
export function describeLesson(
  title: string,
  outline: Outline,
  { tutorial, steps }: Identity,
): Omit<Lesson, 'address'> {
  return {
    title,
    size: describeSize(outline),
    sizeMessage: sizeMessage(outline),
    tutorial,
    steps: steps.map(({ id }) => id),
  };
}

/**
 * A lesson's path in the zip. It is the same in every edition, so that links and QR codes keep
 * working.
 */
function pathOf({ tutorial }: Identity, earlier: readonly Lesson[]): string {
  const twins = earlier.filter(({ address }) => address.repo.includes(tutorial)).length;
  return `lessons/${tutorial}${twins > 0 ? `-${twins + 1}` : ''}${SERVED_BUNDLE}`;
}

function addressOf(
  { address, answers }: LessonChoice,
  { outline, view }: ChosenLesson,
): Edition['address'] {
  // A link to a step's result or source would lead to its answer.
  const kept = answers === 'none' ? { page: address.page ?? '' } : address;
  return editionAddress(outline, view.branch, kept);
}

function describeFailing(steps: string[]): Words[] {
  if (steps.length === 0) return [];
  return [
    message(
      'No learner is held to a check that your own answer does not pass. There is one in: {steps}. To see why, press Check all steps in the editor.',
      { steps: list(steps) },
    ),
  ];
}

function accountOf(
  { title, answers }: LessonChoice,
  { account, outline, isDraft, hasGit, withholding }: ChosenLesson,
  address: Edition['address'],
): Words[] {
  const size = sizeMessage(outline);
  if (answers === 'none')
    return [
      message('{title} went in without its answers: {size}.', { title, size }),
      ...describeFailing(withholding?.failingOwnCheck ?? []),
      ...describeLeftOut(account),
    ];
  const refs = refsMessage(account.refsIn);
  const sentences: Words[] = [];
  if (!hasGit) sentences.push(message('{title} went in: {size}.', { title, size }));
  else if (isDraft) {
    sentences.push(
      message(
        '{title} went in with {refs}, as it stands in the editor: {size}, and none that you dropped.',
        { title, refs, size },
      ),
    );
  } else sentences.push(message('{title} went in with {refs}.', { title, refs }));
  const unpushed = describeUnpushedWork(account.unpushed);
  if (unpushed && isDraft)
    sentences.push(
      message('The draft began from work that is not pushed: {unpushed}', { unpushed }),
    );
  else if (unpushed)
    sentences.push(message('It holds work that is not pushed: {unpushed}', { unpushed }));
  sentences.push(...describeRest(account));
  // Name the linked hosts: they come from the lesson's last address, and the teacher may have
  // forgotten them.
  const hosts = new Set([address.result ?? '', address.source ?? ''].map(hostOf).filter(Boolean));
  if (hosts.size > 0)
    sentences.push(message('Its steps link to {hosts}.', { hosts: list([...hosts]) }));
  return sentences;
}
