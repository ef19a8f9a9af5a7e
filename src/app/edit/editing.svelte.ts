import type { Remote } from 'comlink';
import type { Command, EditorSession, EditorState } from '../../engine/editor/editor-session.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import type { MendSession } from '../../engine/editor/mend-session.ts';
import type { SaveSession } from '../../engine/editor/save-session.ts';
import { Task, type Ask } from '../engine-client/task.svelte.ts';
import type { ListingSource } from '../reader/listing.ts';
import type { ActionKind } from './actions.ts';
import { Health } from './health/health.svelte.ts';
import type { ConflictAnswer } from './mend/conflict-answers.ts';
import { stillThere } from './selection.ts';

/** The edit view's state: the draft as last reported, and what is selected in it. */
export class Editing {
  readonly session: Remote<EditorSession>;
  readonly saving: Remote<SaveSession>;
  readonly mending: Remote<MendSession>;
  readonly health: Health;
  readonly task = new Task();
  /** For the controls inside a previewed diff, where a step's key stands in for its number. */
  readonly listings: ListingSource;
  state: EditorState;
  /** The last is the one that is shown. */
  selected = $state.raw<string[]>([]);
  /** Counts the changes that did not come from typing in the text boxes. */
  changes = $state(0);
  /** What has been typed into a file. It is applied before anything else is done, so it is never stale. */
  typing = $state.raw<Command | null>(null);
  /** The answers so far to the conflict that `changes` counted. */
  answers: { changes: number; files: ConflictAnswer[] } | null = null;
  #chain: Promise<unknown> = Promise.resolve();

  static async open(session: Remote<EditorSession>): Promise<Editing> {
    const parts = {
      saving: await session.saving(),
      mending: await session.mending(),
      health: new Health(await session.health()),
    };
    return new Editing(session, parts, await session.state());
  }

  private constructor(
    session: Remote<EditorSession>,
    parts: Pick<Editing, 'saving' | 'mending' | 'health'>,
    state: EditorState,
  ) {
    this.session = session;
    this.saving = parts.saving;
    this.mending = parts.mending;
    this.health = parts.health;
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

  row(key: string): EditorRow | undefined {
    return this.state.rows.find((row) => row.key === key);
  }

  label(key: string): string {
    const row = this.row(key);
    return row ? `${row.number} ${row.title}` : '';
  }

  do(command: Command): Promise<unknown> {
    return this.#enqueue(() => command);
  }

  /** Acts on what is selected when its turn comes, which an earlier command may change. */
  doToSelected(kind: ActionKind): Promise<unknown> {
    return this.#enqueue(() => ({ kind, keys: this.selected }));
  }

  /** Resolves once every command so far has been carried out. */
  settled(): Promise<unknown> {
    const { typing } = this;
    this.typing = null;
    if (typing) void this.do(typing);
    return this.#chain;
  }

  /** Commands wait their turn, so that quick keys and typed text are never lost. */
  #enqueue(command: () => Command): Promise<unknown> {
    void this.settled();
    this.#chain = this.#chain.then(() =>
      this.task.run('Working', (ask) => this.#carryOut(command(), ask)),
    );
    return this.#chain;
  }

  /** Returns what the status line should say. */
  async #carryOut(command: Command, ask: Ask): Promise<string> {
    const shownKey = this.shown?.key;
    const place = this.state.rows.findIndex(({ key }) => key === shownKey);
    const oldConflict = this.conflict?.key;
    const outcome = await ask((port) => this.session.do(command, port)).catch((error) => {
      // A fix that is refused stays in its editor, to be mended.
      if (command.kind === 'edit' && this.shown?.key === command.key) this.typing = command;
      throw error;
    });
    this.state = await this.session.state();
    if (command.kind === 'reword') return '';

    this.changes++;
    const newConflict = this.conflict?.key === oldConflict ? undefined : this.conflict?.key;
    this.#select(newConflict ?? outcome.select, place);
    const done = command.kind === 'travel' ? outcome.name : `${outcome.name}: done`;
    return `${done}. ${outcome.remark ?? ''}`;
  }

  #select(key: string | undefined, place = 0): void {
    const order = this.state.rows.map((row) => row.key);
    this.selected = stillThere(order, key ? [key] : this.selected, place);
  }
}
