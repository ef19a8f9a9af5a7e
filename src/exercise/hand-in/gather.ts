// One learner's stored work on some lessons, made into a hand-in.
import type { Encoded } from '../../base/encodings.ts';
import { TreeringError } from '../../base/errors.ts';
import type { TreeFile } from '../../git/files.ts';
import type { Learner } from '../../library/learners.ts';
import { readRegister, type KnownStep, type Register } from '../../library/register.ts';
import { readTicks } from '../../library/ticks.ts';
import {
  hasEdits,
  isAfterSolution,
  listWork,
  readVersions,
  wasShownElsewhere,
  type Edits,
  type Version,
  type WorkKey,
} from '../../library/work.ts';
import { message } from '../../messages/messages.ts';
import { stepsOf } from '../../outline/identity/identify.ts';
import { UNTITLED, type Snapshots, type TutorialSource } from '../../render/tutorial.ts';
import { isBinaryEdit } from '../binary-edit.ts';
import { nearestStart } from '../check/step-code.ts';
import {
  carriedInto,
  fileAt,
  openExercise,
  textAt,
  withSavedTexts,
  withTexts,
} from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { earlierEdits, MODES, workKey } from '../stored-work.ts';
import { writtenAt } from '../work-history.ts';
import type { HandedInLesson, HandedInStep, HandIn } from './hand-in.ts';
import { writeHandIn, type StepFiles } from './write-hand-in.ts';

export interface LessonToHandIn extends Pick<HandedInLesson, 'tutorial' | 'title' | 'address'> {
  /** Without it, as when the lesson is not on this device, the work goes without the lesson's files. */
  source?: TutorialSource;
}

/** The lessons of a class, or one lesson. */
export interface ToHandIn {
  title: string;
  lessons: LessonToHandIn[];
}

type Files = Map<HandedInStep, StepFiles>;

/** Of a longer outline, only the steps with work are described. */
const MOST_DESCRIBED = 1000;

/**
 * A learner's files, with the author's last newline and, in a new file, the author's line endings.
 * Otherwise the teacher would see changed lines that look the same.
 */
async function savedLike(goal: FileSet, given: FileSet, edits: Edits): Promise<FileSet> {
  const ended = { ...edits };
  const models = new Map<string, TreeFile | undefined>();
  for (const [path, text] of Object.entries(edits)) {
    const authors = await textAt(goal, path);
    if (!text || !authors || isBinaryEdit(text)) continue;
    ended[path] = text.replace(/\n$/, '') + (authors.endsWith('\n') ? '\n' : '');
    if (!(await textAt(given, path))) models.set(path, fileAt(goal, path));
  }
  const read = (file: TreeFile): Promise<Encoded> => {
    const model = models.get(file.path);
    return model ? goal.read(model) : given.read(file);
  };
  return withSavedTexts({ files: given.files, read }, ended);
}

/** The earlier files that the learner went on from: those that are nearer to their code than the lesson's are. */
async function goneOnFrom(given: FileSet, { earlier, edits }: HandedInStep): Promise<Edits> {
  const made = withTexts(given, edits);
  const carried = withTexts(given, earlier ?? {});
  const own: Edits = {};
  for (const [path, text] of Object.entries(earlier ?? {})) {
    if (!Object.hasOwn(edits, path)) continue;
    if ((await nearestStart(made, [given, carried], [path])) === carried) own[path] = text;
  }
  return own;
}

/** Null where there is nothing to tell of the step. */
function storedStep(
  [, , id, mode]: WorkKey,
  versions: readonly Version[],
  shown: Version | undefined,
): HandedInStep | null {
  const sawSolution = isAfterSolution(versions);
  const version = shown ?? versions[0];
  if (!version || !(hasEdits(version) || sawSolution)) return null;
  const { edits, isPassed, title } = version;
  const saved = writtenAt(versions.slice(versions.indexOf(version)));
  const step = { id, title, mode, edits, earlier: null, isPassed, sawSolution, saved };
  return versions.some((each) => each.sawElsewhere) ? { ...step, sawElsewhere: true } : step;
}

/** Each step looks back over all those before it. */
function rememberingListings(snapshots: Snapshots): Snapshots {
  const listings = new Map<string, Promise<TreeFile[]>>();
  return {
    ...snapshots,
    files(number) {
      const listing = listings.get(number) ?? snapshots.files(number);
      listings.set(number, listing);
      return listing;
    },
  };
}

/** Takes the keys that it finds a step for out of `waiting`. */
async function stepsOfOutline(
  source: TutorialSource,
  learner: string,
  waiting: Map<string, WorkKey>,
  files: Files,
): Promise<HandedInStep[]> {
  if (!source.snapshots) return [];
  const snapshots = rememberingListings(source.snapshots);
  const outline = { ...source, learner };
  const steps: HandedInStep[] = [];
  for (const [index, { number, title, label }] of source.contents.entries()) {
    for (const mode of MODES) {
      const key = workKey(outline, index, mode);
      const versions = waiting.delete(key.join()) ? await readVersions(key) : [];
      const stored = storedStep(key, versions, versions[0]);
      if (!stored) continue;
      const exercise = await openExercise(source, snapshots, number);
      const before = mode === 'do' ? await earlierEdits(outline, snapshots, index) : null;
      const step = { ...stored, title, label, earlier: before && carriedInto(exercise, before) };
      const { goal, start } = exercise;
      files.set(step, {
        given: await savedLike(goal, start[mode], await goneOnFrom(start[mode], step)),
        made: await savedLike(goal, start[mode], step.edits),
      });
      steps.push(step);
    }
  }
  return steps;
}

function describe(register: Register, named: ReadonlySet<string>): KnownStep[] {
  const all = stepsOf(register, register.readings[0]);
  return all.length > MOST_DESCRIBED ? all.filter(({ id }) => named.has(id)) : all;
}

async function shownAmong(keys: readonly WorkKey[]): Promise<string[]> {
  const shown: string[] = [];
  for (const key of keys) {
    if (wasShownElsewhere(await readVersions(key))) shown.push(key[2]);
  }
  return shown;
}

async function gatherLesson(
  { source, ...lesson }: LessonToHandIn,
  learner: string,
  files: Files,
): Promise<HandedInLesson> {
  const { tutorial } = lesson;
  const waiting = new Map((await listWork([tutorial, learner])).map((key) => [key.join(), key]));
  const shown = await shownAmong([...waiting.values()]);
  const steps = source ? await stepsOfOutline(source, learner, waiting, files) : [];
  const register = await readRegister(tutorial);
  const order = register.readings[0]?.ids ?? [];
  const others = [...waiting.values()].sort((a, b) => order.indexOf(a[2]) - order.indexOf(b[2]));
  for (const key of others) {
    const versions = await readVersions(key);
    const isSetAside = source !== undefined;
    const stored = storedStep(key, versions, isSetAside ? versions.find(hasEdits) : versions[0]);
    if (!stored) continue;
    const title = stored.title || register.steps.find(({ id }) => id === stored.id)?.title;
    steps.push({ ...stored, title: title || UNTITLED, isSetAside });
  }
  // Where nothing can be stored, the code that is held in memory still has to get out.
  const ticks = [...(await readTicks([tutorial, learner]).catch(() => []))];
  return {
    ...lesson,
    register: register.readings[0]?.givenBy ?? register.id,
    ticks,
    ...(shown.length > 0 && { shown }),
    steps,
    known: describe(register, new Set([...ticks, ...steps.map(({ id }) => id)])),
  };
}

/** It says nothing of anyone else, and of the learner only their name and id. */
export async function gatherHandIn(
  { title, lessons: all }: ToHandIn,
  learner: Learner,
): Promise<{ bundle: Blob; steps: number; lessons: number }> {
  const files: Files = new Map();
  const lessons: HandedInLesson[] = [];
  for (const each of all) {
    const lesson = await gatherLesson(each, learner.id, files);
    if (lesson.steps.length > 0 || lesson.ticks.length > 0) lessons.push(lesson);
  }
  const steps = lessons.flatMap((lesson) => lesson.steps).filter(hasEdits).length;
  if (steps === 0 && !lessons.some(({ ticks }) => ticks.length > 0)) {
    throw new TreeringError(
      'not-included',
      message('You have not changed any step yet.'),
      message('Write some code, then download it.'),
    );
  }
  const handIn: HandIn = { learner, made: Date.now(), title, lessons };
  return { bundle: await writeHandIn(handIn, files), steps, lessons: lessons.length };
}
