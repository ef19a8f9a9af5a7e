import { proxy, type ProxyMarked } from 'comlink';
import type { Encoded } from '../../base/encodings.ts';
import { editableText } from '../../diff/save-text.ts';
import { readEncoded } from '../../git/file-text.ts';
import { findFile, listFiles, type TreeFile } from '../../git/files.ts';
import { readTags } from '../../git/tags.ts';
import { repositoryFinder } from '../../library/find-repository.ts';
import { message, type Words } from '../../messages/messages.ts';
import { ANSWER, OURS } from '../../outline/kept-set/layout.ts';
import { splitMessage } from '../../outline/message.ts';
import { fileLines } from '../../render/diff-rows.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import type { RenderedStep } from '../../render/tutorial.ts';
import { treesOf, type DraftContext } from '../../rewrite/draft/draft-context.ts';
import { FINAL, findStep, mapSteps, refuse, type Draft } from '../../rewrite/draft/draft.ts';
import { isEditable } from '../../rewrite/draft/edit-files.ts';
import { operate, type Operation } from '../../rewrite/draft/operations.ts';
import type { Outcome } from '../../rewrite/draft/outcome.ts';
import { rolledUp, type RollUpChoices } from '../../rewrite/draft/preparation.ts';
import type { Resolving } from '../../rewrite/draft/resolve.ts';
import {
  caughtUp,
  freshDraft,
  newCommits,
  pathsDifferingFromSource,
  sourceTreeOf,
} from '../../rewrite/draft/source.ts';
import { suggestSections } from '../../rewrite/draft/suggest.ts';
import { jobFrom } from '../job-port.ts';
import { appendedFaults, type FileFault } from './appended-faults.ts';
import { conflictViews } from './conflict-views.ts';
import {
  hunkViews,
  previewStep,
  rowsOf,
  shownStep,
  type EditorRow,
  type HunkView,
} from './editor-views.ts';
import { ExerciseSession } from './exercise-session.ts';
import { HealthSession } from './health-session.ts';
import { MendSession } from './mend-session.ts';
import type { OpenDraft } from './open-draft.ts';
import { SaveSession } from './save-session.ts';
import { StepSearch } from './step-search.ts';

export type Command =
  | Exclude<Operation, Resolving>
  // `conflicts` has the ids of the conflicts that the author was looking at.
  | (Resolving & { conflicts: string[] })
  | { kind: 'suggest'; keys: string[] }
  | { kind: 'catch-up' | 'start-again' }
  | { kind: 'roll-up'; choices: RollUpChoices }
  | { kind: 'retagged'; tag: string; message: string }
  | { kind: 'travel'; by: number };

export interface EditorState {
  rows: EditorRow[];
  /** Whether each step has a start and an answer of its own. */
  isSet: boolean;
  undo: Words[];
  redo: Words;
  /** The files in which the last step differs from the source's; null while there is a conflict. */
  differing: string[] | null;
  /** How many commits the source has gained; null when it has been rewritten. */
  behind: number | null;
  /** How many times another tab's changes have been loaded into this draft. */
  timesFollowed: number;
}

/**
 * Consecutive commands with the same tag are undone together, so one Undo takes back a run of
 * typing, however often it was saved.
 */
function undoTagOf(command: Command): string | undefined {
  if (command.kind === 'reword' || command.kind === 'retype') return command.key;
  if (command.kind !== 'write' || !command.isAutomatic) return undefined;
  return [command.key, ...command.files.map(({ path }) => path)].join('\n');
}

/** The editor of one range. */
export class EditorSession {
  readonly #open: OpenDraft;
  readonly #search = new StepSearch();

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  saving(): SaveSession & ProxyMarked {
    return proxy(new SaveSession(this.#open));
  }

  mending(): MendSession & ProxyMarked {
    return proxy(new MendSession(this.#open));
  }

  health(): HealthSession & ProxyMarked {
    return proxy(new HealthSession(this.#open));
  }

  exercises(): ExerciseSession & ProxyMarked {
    return proxy(new ExerciseSession(this.#open));
  }

  async state(): Promise<EditorState> {
    const context = this.#open.context();
    const differing = context.replayed.stop ? null : await pathsDifferingFromSource(context);
    return {
      rows: rowsOf(context),
      isSet: Boolean(context.draft.isSet),
      ...this.#open.undoList.names,
      differing,
      behind: await this.#behind(context),
      timesFollowed: this.#open.timesFollowed,
    };
  }

  /** Takes in what other tabs have done. Returns the state's `timesFollowed`. */
  async follow(): Promise<number> {
    await this.#open.follow();
    return this.#open.timesFollowed;
  }

  /** Commands run one at a time, in the order given. */
  do(command: Command, port: MessagePort): Promise<Omit<Outcome, 'draft'>> {
    const job = jobFrom(port);
    return this.#open.change(async () => {
      if (command.kind === 'travel') {
        const { undo, redo } = this.#open.undoList.names;
        await this.#open.undoList.travel(command.by, job);
        if (command.by >= 0) return { name: message('Redo: {name}', { name: redo }) };
        return { name: message('Undo: {name}', { name: undo[-command.by - 1] ?? '' }) };
      }
      const context = this.#open.undoList.context(job);
      const { draft, ...outcome } = await this.#carryOut(command, context);
      const tag = undoTagOf(command);
      const isTyping = command.kind === 'retype' || command.kind === 'write';
      // Even typing that changes nothing here may differ from what another tab has stored, so check
      // for that.
      if (isTyping && draft === context.draft) await this.#open.checkIsLatest();
      else await this.#open.undoList.push({ draft, name: outcome.name, tag }, job);
      return outcome;
    });
  }

  words(key: string): { title: string; prose: string; summaryTag?: string } {
    const { title, prose, summaryTag } = findStep(this.#open.context().draft.steps, key);
    return { title, prose, summaryTag };
  }

  async preview(key: string): Promise<RenderedStep> {
    return (await this.#renderer(key)).render();
  }

  async appendedFaults(key: string): Promise<FileFault[]> {
    return appendedFaults((await this.#renderer(key)).changes);
  }

  async fragment(key: string, part: string): Promise<string> {
    return (await this.#renderer(key)).fragment(part);
  }

  lines(file: TreeFile): Promise<string[] | null> {
    return fileLines(this.#open.context().replayer.store, file);
  }

  hunks(key: string, port: MessagePort): Promise<HunkView[]> {
    return hunkViews(this.#open.context(port), key);
  }

  /** The files as a step or section leaves them, and the paths that it changes, the main ones first. */
  async files(
    key: string,
  ): Promise<{ files: TreeFile[]; changed: string[]; tests?: readonly string[] }> {
    const context = this.#open.context();
    const { store } = context.replayer;
    const step = previewStep(context, key);
    if (context.draft.isSet) {
      const { asked = [], tests } = (await shownStep(context, key)).exercise ?? {};
      const files = (await listFiles(store, step.after)).filter(
        ({ path }) => !path.startsWith(OURS),
      );
      return { files, changed: asked.flatMap((path) => [path, ANSWER + path]), tests };
    }
    const kept = await new StepRenderer(store, step).changes.kept();
    const changed = kept.map(({ path }) => path);
    const { after } = step;
    return { files: await listFiles(store, after), changed };
  }

  /** Returns a copy of the bytes, since posting a typed array sends the whole buffer behind it. */
  async read(file: TreeFile): Promise<Encoded> {
    const { bytes, encoding } = await readEncoded(this.#open.context().replayer.store, file);
    return { bytes: bytes.slice(), encoding };
  }

  /** A file to edit. Null for one that is not text, or too large. */
  async text(key: string, path: string): Promise<string | null> {
    const context = this.#open.context();
    const { store } = context.replayer;
    const file = await findFile(store, treesOf(context, key).after, path);
    if (file?.kind !== 'file' && file?.kind !== 'executable') return null;
    const content = await readEncoded(store, file);
    return isEditable(content.bytes) ? editableText(content) : null;
  }

  search(query: string, port: MessagePort): Promise<string[]> {
    return this.#search.find(this.#open.context(port), query);
  }

  changedPaths(port: MessagePort): Promise<string[]> {
    return this.#search.changedPaths(this.#open.context(port));
  }

  /** How many commits the source has gained. The draft's own last save does not count. */
  async #behind(context: DraftContext): Promise<number | null> {
    const { selected, savedAs } = this.#open;
    return selected.evidence.history.to === savedAs?.tip ? 0 : newCommits(selected, context);
  }

  async #renderer(key: string): Promise<StepRenderer> {
    const context = this.#open.context();
    const { draft, replayed, replayer } = context;
    const options = { findRepository: repositoryFinder(this.#open.entry) };
    if (key !== FINAL)
      return new StepRenderer(replayer.store, await shownStep(context, key), options);

    const first = previewStep(context, draft.steps[0]?.key ?? '');
    const difference = {
      ...first,
      prose: '',
      before: await sourceTreeOf(context),
      after: replayed.finalTree,
    };
    return new StepRenderer(replayer.store, difference, { ...options, onlyDiffs: true });
  }

  async #carryOut(
    command: Exclude<Command, { kind: 'travel' }>,
    context: DraftContext,
  ): Promise<Outcome> {
    const { draft, replayer, job } = context;
    const fresh = (): Promise<Draft> => freshDraft(this.#open.selected, replayer, job);
    switch (command.kind) {
      case 'suggest': {
        const tags = await readTags(this.#open.entry.repository, job);
        return {
          draft: await suggestSections(context, tags, command.keys),
          name: message('Suggest sections'),
          remark: message('Rename and rearrange them as you like, or undo.'),
        };
      }
      case 'catch-up':
        return {
          draft: await caughtUp(this.#open.entry, this.#open.selected, context),
          name: message('Catch up'),
        };
      case 'start-again':
        return { draft: await fresh(), name: message('Start again') };
      case 'roll-up':
        return {
          draft: {
            ...(await fresh()),
            steps: rolledUp(this.#open.selected.evidence, command.choices),
          },
          name: message('Roll up'),
        };
      case 'retagged': {
        const steps = mapSteps(draft.steps, (step) =>
          step.summaryTag === command.tag ? { ...step, ...splitMessage(command.message) } : step,
        );
        return {
          draft: { ...draft, steps },
          name: message('Take the new text of {tag}', { tag: command.tag }),
        };
      }
      case 'resolve': {
        const present = (await conflictViews(context)).map(({ id }) => id);
        if (present.join() !== command.conflicts.join())
          refuse(
            message('Another tab has changed these steps, so your answers no longer fit them.'),
          );
        return operate(context, command);
      }
      default:
        return operate(context, command);
    }
  }
}
