// The class as a table: a row for each learner, and a column for each step of each lesson.
import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import type { RowNote } from '../../library/marking.ts';
import { hasEdits, type Edits } from '../../library/work.ts';
import { message, nameOrder, t, type Words } from '../../messages/messages.ts';
import type { HandedInStep } from '../hand-in/hand-in.ts';
import { hasTask, type AnswerKey, type KeyStep, type OpenedStep } from './answer-key.ts';
import type { ReceivedLesson } from './receive.ts';

export interface Lesson {
  tutorial: string;
  title: string;
  /** Null where this device lacks the lesson, or cannot open it. */
  key: AnswerKey | null;
  /** The ids of the steps that were handed out as starter code, and so are no task. */
  givenSteps?: readonly string[];
  /** Why a lesson that is here could not be opened. */
  fault?: Words;
  /** Where a hand-in says that a lesson which is not here can be had. */
  address?: Record<string, string>;
}

export interface Row {
  /** The learner's id and name, from their newest hand-in. */
  learner: ReceivedLesson['learner'];
  /** The learner's id, and then any others that the teacher has marked as the same person. */
  ids: string[];
  /** The name that is shown. It is unique among the rows. */
  label: string;
  /** The learner has no name, or shares it with another, so only the file tells who they are. */
  isUnclear: boolean;
  /** The newest first. */
  received: ReceivedLesson[];
}

export interface Column {
  lesson: Lesson;
  id: string;
  /** Its number in the lesson. Empty, like `step`, where the lesson does not have it. */
  label: string;
  title: string;
  step: OpenedStep | null;
  /** Whether it counts towards a total. A whole section does not, nor starter code, nor a step that cannot be checked. */
  isCounted: boolean;
  /** In the order of the rows. */
  cells: Cell[];
}

export interface Cell {
  row: Row;
  column: Column;
  /** The learner's answer, written from the step's starting files. Only this can pass. */
  work?: HandedInStep;
  /** The learner's changes to the author's finished code. */
  tried?: HandedInStep;
  /** Which of the row's ids the code was handed in under. */
  by: string;
  sawSolution: boolean;
  /** The digest of `work`, which identical answers share. Empty without any. */
  answer: string;
}

export interface Sheet {
  rows: Row[];
  columns: Column[];
}

/** In a tutorial with more steps than this, only those with work in them get a column. */
const MOST_STEPS = 200;

function digestOf({ edits, earlier }: HandedInStep): string {
  const sorted = (texts: Edits): string[][] =>
    Object.entries(texts).sort(([a], [b]) => (a < b ? -1 : 1));
  return shortDigest(JSON.stringify([sorted(edits), sorted(earlier ?? {})]));
}

export function rowsOf(
  received: readonly ReceivedLesson[],
  notes: ReadonlyMap<string, RowNote>,
): Row[] {
  const newestFirst = [...received].sort((a, b) => b.made - a.made);
  const learners = new Map(newestFirst.toReversed().map(({ learner }) => [learner.id, learner]));
  const rows = new Map<string, Row>();
  for (const each of newestFirst) {
    const { id } = each.learner;
    const learner = learners.get(notes.get(id)?.sameAs || id) ?? each.learner;
    const name = notes.get(learner.id)?.name || learner.name.trim() || each.learner.name.trim();
    const label = name || t('No name');
    const fresh: Row = { learner, ids: [learner.id], label, isUnclear: !name, received: [] };
    const row = rows.get(learner.id) ?? fresh;
    row.received.push(each);
    if (!row.ids.includes(id)) row.ids.push(id);
    rows.set(learner.id, row);
  }
  const namesakes = new Map<string, Row[]>();
  for (const row of [...rows.values()].sort((a, b) => (a.learner.id < b.learner.id ? -1 : 1))) {
    const name = row.label.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
    namesakes.set(name, [...(namesakes.get(name) ?? []), row]);
  }
  for (const alike of namesakes.values()) if (alike.length > 1) tellApart(alike);
  return [...rows.values()].sort((a, b) => nameOrder(a.label, b.label));
}

/**
 * Adds a tag to each equal name, as in "Sam (3FA)". It comes from the learner's id, so it stays the
 * same from week to week.
 */
function tellApart(rows: readonly Row[]): void {
  const digests = rows.map(({ learner }) => shortDigest(learner.id));
  let length = 3;
  while (length < 16 && new Set(digests.map((each) => each.slice(0, length))).size < rows.length)
    length++;
  for (const [at, row] of rows.entries()) {
    row.label = `${row.label} (${digests[at]?.slice(0, length).toUpperCase()})`;
    row.isUnclear = true;
  }
}

function place(cell: Cell, handed: HandedInStep, isOwn: boolean, by: string): void {
  cell.sawSolution ||= handed.sawSolution;
  if (!hasEdits(handed)) return;
  const side = isOwn ? 'work' : 'tried';
  if (handed.saved < (cell[side]?.saved ?? 0)) return;
  cell[side] = handed;
  if (isOwn || !cell.work) cell.by = by;
}

async function columnsOf(lesson: Lesson, rows: readonly Row[], job: Job): Promise<Column[]> {
  const { key } = lesson;
  const newColumn = (id: string, title: string): Column => {
    const column: Column = {
      lesson,
      id,
      label: '',
      title,
      step: null,
      isCounted: false,
      cells: [],
    };
    column.cells = rows.map((row) => ({
      row,
      column,
      by: row.learner.id,
      sawSolution: false,
      answer: '',
    }));
    return column;
  };
  const begun = new Map<KeyStep, Column>();
  const strays = new Map<string, Column>();
  const handedIn = rows.flatMap((row, at) =>
    row.received
      .filter((each) => each.lesson.tutorial === lesson.tutorial)
      .map((each) => ({ at, handed: each.lesson, by: each.learner.id })),
  );
  // Without the lesson, the fullest hand-in tells the order of its steps best.
  handedIn.sort((a, b) => b.handed.steps.length - a.handed.steps.length);
  for (const { at, handed, by } of handedIn) {
    await job.step();
    const steps = key?.stepsIn(handed);
    for (const work of handed.steps) {
      const step = steps?.get(work.id);
      if (!step && !hasEdits(work)) continue;
      const column =
        (step ? begun.get(step) : strays.get(work.id)) ??
        newColumn(step?.id ?? work.id, work.title);
      if (step) begun.set(step, column);
      else strays.set(work.id, column);
      // A template step's own files are the starting code, so edits to them count as the answer.
      const isTemplate = step?.entry.id === work.id && step.id !== work.id;
      place(column.cells[at] as Cell, work, work.mode === 'do' || isTemplate, by);
    }
  }

  const columns: Column[] = [];
  for (const step of key?.steps ?? []) {
    const { entry } = step;
    const isSet = entry.size === 0 && (key?.steps.length ?? 0) <= MOST_STEPS;
    const isGiven = lesson.givenSteps?.includes(step.id);
    if (!key || !(isSet || begun.has(step))) continue;
    await job.step({ phase: message('Reading {lesson}', { lesson: lesson.title }) });
    const opened = await key.open(step);
    const isTask = hasTask(isGiven ? { ...opened.exercise, asked: [] } : opened.exercise);
    if (!begun.has(step) && !isTask) continue;
    const column = begun.get(step) ?? newColumn(step.id, entry.title);
    const { label, title, size } = entry;
    const isCounted = size === 0 && isTask;
    columns.push(Object.assign(column, { label, title, step: opened, isCounted }));
  }
  columns.push(...strays.values());
  for (const { cells } of columns)
    for (const cell of cells) if (cell.work) cell.answer = digestOf(cell.work);
  return columns;
}

export async function sheetOf(rows: Row[], lessons: readonly Lesson[], job: Job): Promise<Sheet> {
  const columns: Column[] = [];
  for (const lesson of lessons) columns.push(...(await columnsOf(lesson, rows, job)));
  return { rows, columns };
}

export function classOf({ received }: Row): string {
  return received.find(({ className }) => className)?.className ?? '';
}

/** The sheet for the wanted rows only. A lesson that only other learners handed in is left out. */
export function partOf({ rows: all, columns }: Sheet, isWanted: (row: Row) => boolean): Sheet {
  const rows = all.filter(isWanted);
  const lessonsOf = (some: Row[]): Set<string> =>
    new Set(some.flatMap(({ received }) => received.map(({ lesson }) => lesson.tutorial)));
  const [theirs, anyones] = [lessonsOf(rows), lessonsOf(all)];
  return {
    rows,
    columns: columns
      .filter(({ lesson }) => theirs.has(lesson.tutorial) || !anyones.has(lesson.tutorial))
      .map((column) => ({ ...column, cells: column.cells.filter(({ row }) => isWanted(row)) })),
  };
}

export function isBegun({ work, tried }: Cell): boolean {
  return Boolean(work ?? tried);
}

/** Whether a column is for handed-in work on a step that this device's copy of the lesson lacks. */
export function isStray({ lesson, step }: Column): boolean {
  return lesson.key !== null && step === null;
}
