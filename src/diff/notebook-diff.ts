import type { FileDiff, Side } from './file-diff.ts';
import { diffLines, type Edit } from './line-diff.ts';
import { isNotebook, readNotebook, type Cell, type Notebook } from './notebook.ts';
import { resemblance } from './resemblance.ts';

/** A cell before and after a step. At least one side is there. */
export interface CellDiff {
  before: Cell | null;
  after: Cell | null;
  /** From 1: its place after the step, or before it for a cell that is deleted. */
  number: number;
  /** To its source. */
  edits: Edit[];
  changesOutputs: boolean;
}

export interface NotebookDiff {
  language: string;
  /** All of them, in order. */
  cells: CellDiff[];
}

const NO_NOTEBOOK: Notebook = { language: '', cells: [] };
/** How many cells ahead a changed cell's older self is looked for. */
const REACH = 10;
const LEAST_RESEMBLANCE = 0.4;

/** Null unless each side that is there is a well-formed notebook. */
export function diffNotebook({ path, before, after }: FileDiff): NotebookDiff | null {
  if (!isNotebook(path) || before?.id === after?.id) return null;
  const read = (side: Side | null): Notebook | null =>
    side ? side.text && readNotebook(side.text) : NO_NOTEBOOK;
  const old = read(before);
  const fresh = read(after);
  if (!old || !fresh) return null;
  return { language: fresh.language || old.language, cells: pairCells(old.cells, fresh.cells) };
}

export function isChanged({ before, after, edits, changesOutputs }: CellDiff): boolean {
  return !before || !after || edits.length > 0 || changesOutputs;
}

function pairCells(old: Cell[], fresh: Cell[]): CellDiff[] {
  const cells: CellDiff[] = [];
  let oldAt = 0;
  let newAt = 0;
  const take = (sides: 'old' | 'new' | 'both'): void => {
    const before = sides === 'new' ? null : (old[oldAt++] ?? null);
    const after = sides === 'old' ? null : (fresh[newAt++] ?? null);
    cells.push({
      before,
      after,
      number: after ? newAt : oldAt,
      edits: diffLines(before?.lines ?? [], after?.lines ?? []),
      changesOutputs: outputKey(before) !== outputKey(after),
    });
  };
  const keyOf = ({ kind, lines }: Cell): string => [kind, ...lines].join('\n');
  for (const { oldStart, oldEnd, newEnd } of diffLines(old.map(keyOf), fresh.map(keyOf))) {
    while (oldAt < oldStart) take('both');
    while (oldAt < oldEnd && newAt < newEnd) {
      const olds = old.slice(oldAt, Math.min(oldEnd, oldAt + REACH));
      const news = fresh.slice(newAt, Math.min(newEnd, newAt + REACH));
      take(nextSides(olds, news));
    }
    while (oldAt < oldEnd) take('old');
    while (newAt < newEnd) take('new');
  }
  while (newAt < fresh.length) take('both');
  return cells;
}

/** Python prints an object's address, which differs on every run. */
function outputKey(cell: Cell | null): string {
  return JSON.stringify(cell?.outputs ?? []).replace(/ at 0x[\da-f]+/gi, '');
}

/** The first of each list are one cell, unless either is more like one further on. */
function nextSides(old: Cell[], fresh: Cell[]): 'old' | 'new' | 'both' {
  const [first, second] = [old[0], fresh[0]];
  const oldLater = Math.max(0, ...fresh.slice(1).map((cell) => likeness(first, cell)));
  const newLater = Math.max(0, ...old.slice(1).map((cell) => likeness(cell, second)));
  const best = Math.max(oldLater, newLater);
  if (best >= LEAST_RESEMBLANCE && best > likeness(first, second))
    return oldLater > newLater ? 'new' : 'old';
  return first?.kind === second?.kind ? 'both' : 'old';
}

function likeness(a?: Cell, b?: Cell): number {
  return a && a.kind === b?.kind ? resemblance(a.lines.join('\n'), b.lines.join('\n')) : 0;
}
