// The marks and comments that the teacher has given, and how they go back to each learner.
import type { Mark, MarkKey } from '../../library/marking.ts';
import type { Marks } from '../marks.ts';
import { asHandedIn } from './older-hand-ins.ts';
import type { Cell, Column, Sheet } from './sheet.ts';

export type MarkOf = (cell: Cell) => Mark | undefined;

/** A mark is kept under the ids that its code came with, so the learner can find it, and it stays with that code when a row is parted. */
export function markKey({ by, column, work, tried }: Cell): MarkKey {
  return [by, column.lesson.tutorial, (work ?? tried ?? column).id];
}

export function isMarked(mark: Mark | undefined): mark is Mark {
  return Boolean(mark && (mark.mark.trim() || mark.comment.trim()));
}

/** Finds each mark's cell, also where the step has had another id since. */
export function placeMarks({ rows, columns }: Sheet, stored: [MarkKey, Mark][]): Map<Cell, Mark> {
  const cells = new Map<string, Cell>();
  for (const column of columns)
    for (const cell of column.cells) cells.set(markKey(cell).join(), cell);
  const rowAt = new Map(rows.flatMap(({ ids }, at) => ids.map((id) => [id, at] as const)));
  const columnOf = (tutorial: string, step: string): Column | undefined =>
    columns.find(
      ({ lesson, id }) => lesson.tutorial === tutorial && lesson.key?.stepWith(step)?.id === id,
    );
  const placed = new Map<Cell, Mark>();
  for (const [key, mark] of stored) {
    const [learner, tutorial, step] = key;
    const own = cells.get(key.join());
    const cell = own ?? columnOf(tutorial, step)?.cells[rowAt.get(learner) ?? -1];
    if (cell && (own || !placed.has(cell))) placed.set(cell, mark);
  }
  return placed;
}

/** For the row at `at`. Null where there is nothing to hand back. */
export function marksFor(sheet: Sheet, at: number, markOf: MarkOf, made: number): Marks | null {
  const lessons = new Map<string, Marks['lessons'][number]>();
  for (const { cells } of sheet.columns) {
    const cell = cells[at];
    const given = cell && markOf(cell);
    if (!cell || !isMarked(given)) continue;
    const [, tutorial, id] = markKey(cell);
    const lesson = lessons.get(tutorial) ?? {
      tutorial,
      title: cell.column.lesson.title,
      steps: [],
    };
    lessons.set(tutorial, lesson);
    const [mark, comment] = [given.mark.trim(), given.comment.trim()];
    lesson.steps.push({ id, title: cell.column.title, mark, comment });
  }
  const row = sheet.rows[at];
  if (!row || lessons.size === 0) return null;
  const learners = row.ids.map((id) => asHandedIn({ ...row.learner, id }));
  const learner = learners.find(({ id }) => id) ?? asHandedIn(row.learner);
  const otherIds = learners.map(({ id }) => id).filter((id) => id && id !== learner.id);
  return {
    learner,
    ...(otherIds.length > 0 && { otherIds }),
    made,
    lessons: [...lessons.values()],
  };
}
