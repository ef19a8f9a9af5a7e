import type { Remote } from 'comlink';
import type { Command, EditorSession, EditorState } from '../../engine/editor/editor-session.ts';
import type { ConflictView, EditorRow } from '../../engine/editor/editor-views.ts';
import { Task } from '../engine-client/task.svelte.ts';
import type { ListingSource } from '../reader/listing.ts';

export interface ConflictAnswer extends ConflictView {
  answer: '' | 'ours' | 'theirs' | 'both' | 'typed';
  typed: string;
}

/** The edit view's state: the draft as last reported, and what is selected in it. */
export class Editing {
  readonly session: Remote<EditorSession>;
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

  constructor(session: Remote<EditorSession>, state: EditorState) {
    this.session = session;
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
    const { number = '', title = '' } = this.row(key) ?? {};
    return `${number} ${title}`;
  }

  /** Commands wait their turn, so that quick keys and typed text are never lost. */
  do(command: Command | (() => Command)): Promise<unknown> {
    void this.settled();
    return (this.#chain = this.#chain.then(() =>
      this.task.run('Working', async (ask) => {
        const given = typeof command === 'function' ? command() : command;
        const [place, hadConflict] = [
          this.state.rows.findIndex(({ key }) => key === this.shown?.key),
          this.conflict?.key,
        ];
        const {
          name,
          remark = '',
          select,
        } = await ask((port) => this.session.do(given, port)).catch((error) => {
          // A fix that is refused stays in its editor, to be mended.
          if (given.kind === 'edit' && this.shown?.key === given.key) this.typing = given;
          throw error;
        });
        this.state = await this.session.state();
        if (given.kind === 'reword') return '';
        this.changes++;
        const fresh = this.conflict?.key === hadConflict ? undefined : this.conflict?.key;
        this.#select(fresh ?? select, place);
        return `${name}${given.kind === 'travel' ? '' : ': done'}. ${remark}`;
      }),
    ));
  }

  /** Resolves once every command so far has been carried out. */
  settled(): Promise<unknown> {
    const { typing } = this;
    this.typing = null;
    if (typing) void this.do(typing);
    return this.#chain;
  }

  #select(key: string | undefined, place = 0): void {
    const { rows } = this.state;
    const kept = (key ? [key] : this.selected).filter((each) => this.row(each));
    this.selected =
      kept.length > 0
        ? kept
        : rows
            .slice(Math.min(Math.max(place, 0), rows.length - 1))
            .slice(0, 1)
            .map((row) => row.key);
  }
}

/** The actions on the selected steps. Each has a button, and a key in the list. */
export const ACTIONS = [
  { kind: 'group', label: 'Group', key: 'g', help: 'Put the chosen steps in a new section' },
  { kind: 'ungroup', label: 'Ungroup', key: 'u', help: 'Take a section away, and keep its steps' },
  {
    kind: 'nest',
    label: 'Nest',
    key: 'Alt+ArrowRight',
    help: 'Move into the section above or below',
  },
  { kind: 'unnest', label: 'Move out', key: 'Alt+ArrowLeft', help: 'Move out of its section' },
  { kind: 'up', label: 'Move up', key: 'Alt+ArrowUp', help: 'Make it come earlier' },
  { kind: 'down', label: 'Move down', key: 'Alt+ArrowDown', help: 'Make it come later' },
  { kind: 'squash', label: 'Squash', key: 's', help: 'Make one step of the chosen ones' },
  { kind: 'drop', label: 'Drop', key: 'Delete', help: 'Leave it out, with its changes' },
  { kind: 'add', label: 'Add prose step', key: 'a', help: 'Add a step that has only words' },
] as const;
