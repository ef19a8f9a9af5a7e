import { SvelteMap } from 'svelte/reactivity';
import { toProblem, type Problem } from '../../base/errors.ts';
import { markKey, placeMarks, type MarkOf } from '../../exercise/marking/given-marks.ts';
import {
  emptyReceipt,
  receive,
  type Receipt,
  type ReceivedLesson,
} from '../../exercise/marking/receive.ts';
import { rowsOf, sheetOf, type Cell, type Row, type Sheet } from '../../exercise/marking/sheet.ts';
import type { GivenFile } from '../../library/import/given-files.ts';
import {
  changeRowNotes,
  listMarks,
  listReceived,
  listRowNotes,
  removeRows,
  writeMark,
  type Mark,
} from '../../library/marking.ts';
import { onChangeElsewhere, tellOtherTabs } from '../../library/tabs.ts';
import { message } from '../../messages/messages.ts';
import { engine } from '../engine-client/engine-client.ts';
import { PageTask } from '../engine-client/page-task.ts';
import { openLessons } from './open-lessons.ts';
import { Verdicts } from './verdicts.svelte.ts';

/** Another tab says that its draft has changed at every pause in the typing. */
const SETTLE_MS = 1000;

/** The state of the Marking view. */
export class Marking {
  readonly adding = new PageTask();
  readonly opening = new PageTask();
  readonly verdicts = new Verdicts();
  /** Null until it has been read. */
  sheet = $state.raw<Sheet | null>(null);
  /** Of the files that were added last. */
  receipt = $state.raw<Receipt | null>(null);
  /** Why the last change could not be stored. */
  problem = $state.raw<Problem | null>(null);
  #marks = $state.raw(new SvelteMap<Cell, Mark>());
  /** Marks that the browser has refused. Every write tries them again. */
  #unsaved: { cell: Cell; mark: Mark }[] = [];
  #entries = $state.raw<string[]>([]);
  #added: Promise<void> = Promise.resolve();
  #isClosed = false;

  markOf: MarkOf = (cell) => this.#marks.get(cell);

  get holdsUnsaved(): boolean {
    return this.#unsaved.length > 0;
  }

  /** Reads what is stored, and then checks the answers that have no verdict. */
  open(): Promise<void> {
    if (this.#isClosed) return Promise.resolve();
    return this.opening.runHere(message('Opening the lessons'), async (job, ask) => {
      const received = await listReceived<ReceivedLesson['lesson']>();
      const { lessons, entries } = await openLessons(received, ask);
      const sheet = await sheetOf(rowsOf(received, await listRowNotes()), lessons, job);
      job.signal.throwIfAborted();
      const showVerdicts = await this.verdicts.read(sheet);
      const marks = await this.#readMarks(sheet);
      job.signal.throwIfAborted();
      showVerdicts();
      this.#marks = marks;
      this.#entries = entries;
      this.sheet = sheet;
      void this.verdicts.check();
    });
  }

  close(): void {
    this.#isClosed = true;
    this.opening.reset();
    this.verdicts.checking.reset();
  }

  /** Keeps up with other tabs, until the function that it returns is called. */
  follow(): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const openSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => void this.open(), SETTLE_MS);
    };
    const readMarks = async (): Promise<void> => {
      const { sheet } = this;
      const marks = sheet && (await this.#readMarks(sheet));
      if (marks && sheet === this.sheet) this.#marks = marks;
    };
    const stops = [
      onChangeElsewhere({ kind: 'hand-ins', id: '' }, openSoon),
      onChangeElsewhere({ kind: 'given-marks', id: '' }, readMarks),
      ...this.#entries.map((id) => onChangeElsewhere({ kind: 'draft', id }, openSoon)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Files that are dropped while others are being read wait for their turn. */
  add(files: GivenFile[] | Promise<GivenFile[]>): void {
    this.#added = this.#added.then(async () => {
      const receipt = emptyReceipt();
      this.receipt = null;
      await this.adding.runHere(message('Reading the hand-ins'), async (job, ask) =>
        receive(await files, (bytes) => ask(() => engine().readHandIn(bytes)), receipt, job),
      );
      this.receipt = receipt;
      this.#openEverywhere();
    });
  }

  async give(cell: Cell, typed: Partial<Pick<Mark, 'mark' | 'comment'>>): Promise<void> {
    const mark = { mark: '', comment: '', ...this.markOf(cell), ...typed, answer: cell.answer };
    this.#marks.set(cell, mark);
    const isOther = (other: Cell): boolean => markKey(other).join() !== markKey(cell).join();
    const waiting = [...this.#unsaved.filter((each) => isOther(each.cell)), { cell, mark }];
    this.#unsaved = waiting;
    await this.#store(async () => {
      await Promise.all(waiting.map((each) => writeMark(markKey(each.cell), each.mark)));
      this.#unsaved = this.#unsaved.filter((each) => !waiting.includes(each));
    });
  }

  /** An empty name gives them their own back. */
  async rename({ learner }: Row, name: string): Promise<void> {
    await this.#store(() => changeRowNotes([learner.id], { name: name.trim() }));
    this.#openEverywhere();
  }

  /** For a learner who began afresh on another computer. `into` keeps its name. */
  async merge(row: Row, into: Row): Promise<void> {
    await this.#store(() => changeRowNotes(row.ids, { sameAs: into.learner.id }));
    this.#openEverywhere();
  }

  async part({ ids }: Row): Promise<void> {
    await this.#store(() => changeRowNotes(ids, { sameAs: '' }));
    this.#openEverywhere();
  }

  async remove(rows: readonly Row[]): Promise<void> {
    this.verdicts.checking.reset();
    this.receipt = null;
    this.#unsaved = this.#unsaved.filter(({ cell }) => !rows.includes(cell.row));
    await this.#store(() => removeRows(rows.flatMap(({ ids }) => ids)));
    this.#openEverywhere();
  }

  async #readMarks(sheet: Sheet): Promise<SvelteMap<Cell, Mark>> {
    const stored = await listMarks();
    for (const { cell, mark } of this.#unsaved) stored.push([markKey(cell), mark]);
    return new SvelteMap(placeMarks(sheet, stored));
  }

  async #store(change: () => Promise<void>): Promise<void> {
    this.problem = await change().then(() => null, toProblem);
  }

  #openEverywhere(): void {
    tellOtherTabs({ kind: 'hand-ins', id: '' });
    void this.open();
  }
}
