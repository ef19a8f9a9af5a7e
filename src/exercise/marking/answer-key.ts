// A lesson as the teacher's device has it, which learners' answers are set against.
import { shortDigest } from '../../base/digest.ts';
import { idsByAlias, type Register } from '../../library/register.ts';
import type { ContentsEntry, Snapshots, TutorialSource } from '../../render/tutorial.ts';
import { answerTo, openExercise, type Exercise } from '../exercise.ts';
import type { HandedInLesson } from '../hand-in/hand-in.ts';
import { pairWithRegister } from '../hand-in/pair-steps.ts';
import { questionsOf } from '../questions.ts';
import type { FileSet } from '../runnable.ts';

/** One thing to do. A template and its solution are one. */
export interface KeyStep {
  /** The id that work on it hangs on. */
  id: string;
  /** The step that sets it. */
  entry: ContentsEntry;
}

export interface OpenedStep {
  exercise: Exercise;
  /** Changes with anything that could change a verdict. */
  stamp: string;
}

export class AnswerKey {
  readonly steps: readonly KeyStep[];
  readonly #source: Pick<TutorialSource, 'contents' | 'step'>;
  readonly #snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>;
  readonly #register: Register;
  readonly #checkedBy: string;
  readonly #byId = new Map<string, KeyStep>();
  readonly #aliases: Map<string, string>;
  readonly #opened = new Map<KeyStep, OpenedStep>();

  /** `checkedBy` names the version of Check, since another may judge otherwise. */
  constructor(
    source: Pick<TutorialSource, 'contents' | 'step'>,
    snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>,
    register: Register,
    checkedBy: string,
  ) {
    this.#source = source;
    this.#snapshots = snapshots;
    this.#register = register;
    this.#checkedBy = checkedBy;
    this.#aliases = idsByAlias(register);
    for (const [index, entry] of source.contents.entries()) {
      if (this.#byId.has(entry.id)) continue;
      const step = { id: answerTo(source.contents, index).id, entry };
      this.#byId.set(entry.id, step).set(step.id, step);
    }
    this.steps = [...new Set(this.#byId.values())];
  }

  /** By any id that it has had. */
  stepWith(id: string): KeyStep | undefined {
    return this.#byId.get(id) ?? this.#byId.get(this.#aliases.get(id) ?? '');
  }

  /** By the hand-in's ids. A learner who read the lesson from its own address may have other ones. */
  stepsIn(handed: HandedInLesson): Map<string, KeyStep | undefined> {
    const ids = pairWithRegister(handed, this.#register);
    return new Map(handed.steps.map(({ id }) => [id, this.stepWith(ids.get(id) ?? id)]));
  }

  async open(step: KeyStep): Promise<OpenedStep> {
    const known = this.#opened.get(step);
    if (known) return known;
    const exercise = await openExercise(this.#source, this.#snapshots, step.entry.number);
    const opened = { exercise, stamp: stampOf(exercise, this.#checkedBy) };
    this.#opened.set(step, opened);
    return opened;
  }
}

export function hasTask({ asked, checks }: Exercise): boolean {
  return asked.length > 0 || questionsOf(checks).length > 0;
}

function stampOf(exercise: Exercise, checkedBy: string): string {
  const { start, goal, changed, asked, prose, checks, hasMistakenCheck } = exercise;
  const listed = ({ files }: FileSet): string[][] => files.map(({ path, id }) => [path, id]);
  const files = [listed(start.do), listed(goal), changed, asked, ...(goal.tests ?? [])];
  return shortDigest(JSON.stringify([checkedBy, files, prose, checks, hasMistakenCheck]));
}
