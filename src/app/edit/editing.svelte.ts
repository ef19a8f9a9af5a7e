import type { Remote } from 'comlink';
import { toProblem } from '../../base/errors.ts';
import type { Command, EditorSession, EditorState } from '../../engine/editor/editor-session.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import type { MendSession } from '../../engine/editor/mend-session.ts';
import type { SaveSession } from '../../engine/editor/save-session.ts';
import { message, t } from '../../messages/messages.ts';
import type { Place } from '../../run/protocol.ts';
import { Task, type Ask } from '../engine-client/task.svelte.ts';
import type { ListingSource } from '../reader/listing.ts';
import { ADDS_A_STEP, type ActionKind } from './actions.ts';
import { Health } from './health/health.svelte.ts';
import { stillThere } from './selection.ts';
import type { DraftAddress } from './stored-typing.ts';
import { commandFor, inBatches, isSameBox, type TextBox, type Typed } from './typed-text.ts';
import { Typing } from './typing.svelte.ts';

/** The edit view's state: the draft as last reported, and what is selected in it. */
export class Editing {
  /** The id of the library entry. */
  readonly entry: string;
  /** Whether the draft is a lesson with no git behind it. */
  readonly isLesson: boolean;
  readonly session: Remote<EditorSession>;
  readonly saving: Remote<SaveSession>;
  readonly mending: Remote<MendSession>;
  readonly health: Health;
  readonly task = new Task();
  /** For the controls inside a previewed diff, where a step's key stands in for its number. */
  readonly listings: ListingSource;
  state: EditorState;
  /** The keys of the selected steps. The last is the one that is shown. */
  selected = $state.raw<string[]>([]);
  /** Whether git's words and tools are shown. While they are not, code is saved as it is typed. */
  hasGitTools: boolean;
  /** Counts the changes that did not come from typing a title or prose. */
  changes = $state(0);
  /** Counts those of the `changes` that only saved code as it was typed. */
  codeSaves = $state(0);
  /** Typed text that is not in the draft yet. It is applied before any other command. */
  readonly typed: Typing;
  /** The file that was last asked for, as by a link in an error. */
  opened = $state.raw<(Place & { key: string }) | null>(null);
  /** The key of a new step, whose title should take the focus. */
  toBeNamed = $state('');
  /** What was typed before the new step's Title box was there to take it. */
  typedAhead = $state('');
  /** Whether Result is open. Until the author chooses, it opens whenever the file can be run. */
  result = $state<'shown' | 'hidden' | null>(null);
  /** Counts the requests to run the shown step. */
  runs = $state(0);
  /** How many commands are about to show a new step. Nothing should be typed into the old one. */
  stepsOnTheirWay = $state(0);
  #chain: Promise<unknown> = Promise.resolve();

  static async open(
    session: Remote<EditorSession>,
    draft: DraftAddress,
    isLesson: boolean,
  ): Promise<Editing> {
    const parts = {
      entry: draft.entry,
      isLesson,
      saving: await session.saving(),
      mending: await session.mending(),
      health: new Health(await session.health()),
    };
    const state = await session.state();
    const editing = new Editing(
      session,
      { ...parts, typed: await Typing.open(draft, state.rows) },
      state,
    );
    await editing.#takeUpTyping();
    return editing;
  }

  private constructor(
    session: Remote<EditorSession>,
    parts: Pick<Editing, 'entry' | 'isLesson' | 'saving' | 'mending' | 'health' | 'typed'>,
    state: EditorState,
  ) {
    this.entry = parts.entry;
    this.isLesson = parts.isLesson;
    this.hasGitTools = $state(!parts.isLesson);
    this.session = session;
    this.saving = parts.saving;
    this.mending = parts.mending;
    this.health = parts.health;
    this.typed = parts.typed;
    this.state = $state.raw(state);
    this.listings = {
      fragment: (key, part) => session.fragment(key, part),
      lines: (_, file) => session.lines(file),
    };
    this.#select(this.conflict?.key);
  }

  get shown(): EditorRow | undefined {
    return this.row(this.selected.at(-1) ?? '');
  }

  get conflict(): EditorRow | undefined {
    return this.state.rows.find(({ state }) => state === 'conflict');
  }

  /** Whether something typed is not in the draft yet. */
  get typing(): boolean {
    return this.typed.all.length > 0;
  }

  run(): void {
    this.result = 'shown';
    this.runs++;
  }

  row(key: string): EditorRow | undefined {
    return this.state.rows.find((row) => row.key === key);
  }

  label(key: string): string {
    const row = this.row(key);
    return row ? `${row.number} ${row.title}` : '';
  }

  /** Queues a command, and resolves to whether it succeeded. */
  do(command: Command): Promise<boolean> {
    void this.settled();
    return this.#enqueue((ask) => this.#carryOut(command, ask));
  }

  /** Acts on what is selected when its turn comes, which an earlier command may change. */
  async doToSelected(kind: ActionKind): Promise<void> {
    const adds = ADDS_A_STEP.includes(kind);
    void this.settled();
    if (adds) this.stepsOnTheirWay++;
    const isDone = await this.#enqueue((ask) => this.#carryOut({ kind, keys: this.selected }, ask));
    if (!adds) return;
    this.stepsOnTheirWay--;
    if (isDone) this.toBeNamed = this.shown?.key ?? '';
    else this.typedAhead = '';
  }

  /** Resolves once every command so far has been carried out, and what was typed has been tried. */
  settled(): Promise<unknown> {
    return this.apply(this.typed.all);
  }

  /**
   * Queues the text of these boxes, which is read only when its turn comes. Refused text is skipped
   * until `retry`.
   */
  apply(boxes: readonly TextBox[], asUtf8 = false): Promise<unknown> {
    const isDue = (typed: Typed): boolean =>
      !typed.problem && boxes.some((box) => isSameBox(box, typed));
    this.#chain = this.#chain.then(async () => {
      for (const due of inBatches(this.typed.all.filter(isDue))) {
        // Read the text again: the author may have typed more while the previous batch was applied.
        const batch = this.typed.all.filter(
          (typed) => !typed.problem && due.some(({ firstId }) => firstId === typed.firstId),
        );
        if (batch.length > 0)
          await this.task.run(message('Working'), (ask) => this.#applyBatch(batch, asUtf8, ask));
      }
    });
    return this.#chain;
  }

  /** Shows what another tab has done to the draft. */
  follow(): void {
    this.#chain = this.#chain.then(async () => {
      try {
        if ((await this.session.follow()) === this.state.timesFollowed) return;
        const place = this.#placeShown();
        this.state = await this.session.state();
        this.#select(undefined, place);
        await this.#forgetWhatIsApplied();
        this.changes++;
      } catch (error) {
        this.task.problem = toProblem(error);
      }
    });
  }

  retry(batch: readonly Typed[], asUtf8 = false): Promise<unknown> {
    this.typed.mark(batch, undefined);
    return this.apply(batch, asUtf8);
  }

  /** After a reload, reopens the box that was being typed in, and applies its text. */
  async #takeUpTyping(): Promise<void> {
    const last = this.typed.all.at(-1);
    if (last && this.row(last.key)) this.selected = [last.key];
    if (last?.path) this.opened = { key: last.key, path: last.path };
    await this.settled();
  }

  /**
   * Forgets typed code that is in the draft already. Another tab applies it when it opens the
   * editor.
   */
  async #forgetWhatIsApplied(): Promise<void> {
    for (const typed of this.typed.all) {
      const { key, field, path, text } = typed;
      if (field !== 'file') continue;
      const present = await this.session.text(key, path).catch(() => null);
      if (present === text) this.typed.applied([typed]);
    }
  }

  /** Commands wait their turn, so that quick keys and typed text are never lost. */
  #enqueue(work: (ask: Ask) => Promise<string>): Promise<boolean> {
    const turn = this.#chain.then(async () => {
      let isDone = false;
      await this.task.run(message('Working'), async (ask) => {
        const said = await work(ask);
        isDone = true;
        return said;
      });
      return isDone;
    });
    this.#chain = turn;
    return turn;
  }

  /** Applies typed text. If it is refused, it is kept, and `KeptText` shows why. */
  async #applyBatch(batch: readonly Typed[], asUtf8: boolean, ask: Ask): Promise<string> {
    const command = commandFor(batch, { asUtf8, isAutomatic: !this.hasGitTools });
    try {
      return await this.#carryOut(command, ask, () => this.typed.applied(batch));
    } catch (error) {
      this.typed.mark(batch, toProblem(error));
      return '';
    }
  }

  /** Returns what the status line should say. */
  async #carryOut(command: Command, ask: Ask, ondone?: () => void): Promise<string> {
    const place = this.#placeShown();
    const { timesFollowed } = this.state;
    const oldConflict = this.conflict?.key;
    const outcome = await ask((port) => this.session.do(command, port));
    this.state = await this.session.state();
    ondone?.();
    const isWords = command.kind === 'retype';
    const hasFollowed = this.state.timesFollowed !== timesFollowed;
    if (isWords && !hasFollowed) return '';

    this.changes++;
    // Half-typed code often conflicts with a later step. Do not jump to that step while the author
    // is typing.
    if (command.kind === 'write' && command.isAutomatic) {
      if (!hasFollowed) this.codeSaves++;
      this.#select(undefined, place);
      return '';
    }
    const newConflict = this.conflict?.key === oldConflict ? undefined : this.conflict?.key;
    this.#select(newConflict ?? outcome.select, place);
    if (isWords) return '';
    const { name, remark = '' } = outcome;
    if (command.kind === 'travel') return t('{name}. {remark}', { name, remark });
    return t('{name}: done. {remark}', { name, remark });
  }

  #placeShown(): number {
    const shownKey = this.shown?.key;
    return this.state.rows.findIndex(({ key }) => key === shownKey);
  }

  #select(key: string | undefined, place = 0): void {
    const order = this.state.rows.map((row) => row.key);
    this.selected = stillThere(order, key ? [key] : this.selected, place);
  }
}
