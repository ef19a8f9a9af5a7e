import { TreeringError } from '../../base/errors.ts';
import { Job } from '../../base/job.ts';
import { isBinary } from '../../base/text.ts';
import { editableText } from '../../diff/save-text.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { writeBranch, type BranchTarget } from '../../git/branches.ts';
import { findFile, listFiles, type TreeFile } from '../../git/files.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { namedRefs } from '../../git/refs.ts';
import { readTags } from '../../git/tags.ts';
import { readDraft, writeStoredDraft, type DraftKey } from '../../library/drafts.ts';
import { repositoryFinder } from '../../library/find-repository.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { splitMessage } from '../../outline/message.ts';
import type { Selected } from '../../outline/selection.ts';
import { fileLines } from '../../render/diff-rows.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import type { RenderedStep } from '../../render/tutorial.ts';
import { planAbsorb, type Absorption } from '../../rewrite/draft/absorb.ts';
import { treesOf, type DraftContext } from '../../rewrite/draft/draft-context.ts';
import {
  FINAL,
  findStep,
  leaves,
  mapSteps,
  refuse,
  type Draft,
} from '../../rewrite/draft/draft.ts';
import { operate, type Operation, type Outcome } from '../../rewrite/draft/operations.ts';
import {
  featureNames,
  preparationTags,
  rolledUp,
  type RollUpChoices,
} from '../../rewrite/draft/preparation.ts';
import { Replayer } from '../../rewrite/draft/replay.ts';
import {
  caughtUp,
  freshDraft,
  newCommits,
  pathsDifferingFromSource,
  sourceTreeOf,
} from '../../rewrite/draft/source.ts';
import { suggestSections } from '../../rewrite/draft/suggest.ts';
import { UndoList, type StoreDraft } from '../../rewrite/draft/undo-list.ts';
import { writeDraft, type Form } from '../../rewrite/draft/write-draft.ts';
import { jobFrom } from '../job-port.ts';
import {
  conflictViews,
  hunkViews,
  previewStep,
  rowsOf,
  type ConflictView,
  type EditorRow,
  type HunkView,
} from './editor-views.ts';

export type Command =
  | Operation
  | { kind: 'suggest' | 'catch-up' | 'start-again' }
  | { kind: 'roll-up'; choices: RollUpChoices }
  | { kind: 'retagged'; tag: string; message: string }
  | { kind: 'travel'; by: number };

export interface EditorState {
  rows: EditorRow[];
  undo: string[];
  redo: string;
  /** The files in which the last step differs from the source's; null while there is a conflict. */
  differing: string[] | null;
  /** How many commits the source has gained; null when it has been rewritten. */
  behind: number | null;
}

const LARGEST_EDITED = 2 * 1024 * 1024;

/** The editor of one range. */
export class EditorSession {
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;
  readonly #undoList: UndoList;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(entry: LibraryEntry, selected: Selected, undoList: UndoList) {
    this.#entry = entry;
    this.#selected = selected;
    this.#undoList = undoList;
  }

  static async open(entry: LibraryEntry, selected: Selected, job: Job): Promise<EditorSession> {
    const key: DraftKey = [entry.id, selected.range.to, selected.range.from];
    const stored = entry.isStored ? await readDraft<Draft>(key) : undefined;
    let revision = stored?.revision ?? 0;
    const storeDraft: StoreDraft = async (draft, objects) => {
      if (!entry.isStored) return;
      await writeStoredDraft(key, { revision: revision + 1, draft, objects });
      revision++;
    };

    const objects = [...selected.evidence.overlay.added, ...(stored?.objects ?? [])];
    const replayer = new Replayer(new OverlayStore(entry.repository, objects));
    const draft = stored?.draft ?? (await freshDraft(selected, replayer, job));
    const replayed = await replayer.replay(draft, job);
    return new EditorSession(
      entry,
      selected,
      new UndoList({ draft, replayer, replayed }, storeDraft),
    );
  }

  async state(): Promise<EditorState> {
    const context = this.#context();
    const differing = context.replayed.stop ? null : await pathsDifferingFromSource(context);
    return {
      rows: rowsOf(context),
      ...this.#undoList.names,
      differing,
      behind: await newCommits(this.#selected, context),
    };
  }

  /** Commands run one at a time, in the order given. */
  do(command: Command, port: MessagePort): Promise<Omit<Outcome, 'draft'>> {
    const job = jobFrom(port);
    const turn = this.#queue.then(async () => {
      if (command.kind === 'travel') {
        const { undo, redo } = this.#undoList.names;
        await this.#undoList.travel(command.by, job);
        return { name: command.by < 0 ? `Undo: ${undo[-command.by - 1]}` : `Redo: ${redo}` };
      }
      const { draft, ...outcome } = await this.#carryOut(command, this.#undoList.context(job));
      const tag = command.kind === 'reword' ? command.key : undefined;
      await this.#undoList.push({ draft, name: outcome.name, tag }, job);
      return outcome;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  words(key: string): { title: string; prose: string; summaryTag?: string } {
    const { title, prose, summaryTag } = findStep(this.#context().draft.steps, key);
    return { title, prose, summaryTag };
  }

  async preview(key: string): Promise<RenderedStep> {
    return (await this.#renderer(key)).render();
  }

  async fragment(key: string, part: string): Promise<string> {
    return (await this.#renderer(key)).fragment(part);
  }

  lines(file: TreeFile): Promise<string[] | null> {
    return fileLines(this.#context().replayer.store, file);
  }

  /** The earlier steps that a step or section builds on directly. */
  async dependencies(key: string, port: MessagePort): Promise<string[]> {
    const { draft, replayed, blamer, job } = this.#context(port);
    const own = leaves([findStep(draft.steps, key)]).map((step) => step.key);
    const order = [...replayed.trees.keys()];
    const stepAfter = order[order.indexOf(own.at(-1) ?? '') + 1];
    const { dependencies } = await blamer.blame(replayed.trees, job, stepAfter);
    return order.filter(
      (other) => !own.includes(other) && own.some((each) => dependencies.get(each)?.has(other)),
    );
  }

  hunks(key: string, port: MessagePort): Promise<HunkView[]> {
    return hunkViews(this.#context(port), key);
  }

  absorption(key: string, port: MessagePort): Promise<Absorption[]> {
    return planAbsorb(this.#context(port), key);
  }

  conflicts(): ConflictView[] {
    return conflictViews(this.#context());
  }

  /** Those that the step changes come first. */
  async paths(key: string): Promise<string[]> {
    const context = this.#context();
    const { store } = context.replayer;
    const { before, after } = treesOf(context, key);
    const changes = await diffTrees(store, before, after);
    const changed = changes.map((change) => change.after).filter((file) => file !== null);
    const files = [...changed, ...(await listFiles(store, after))];
    const editable = files.filter(({ kind }) => kind === 'file' || kind === 'executable');
    return [...new Set(editable.map(({ path }) => path))];
  }

  async text(key: string, path: string): Promise<string> {
    const context = this.#context();
    const { store } = context.replayer;
    const file = await findFile(store, treesOf(context, key).after, path);
    if (!file) refuse(`This step has no file “${path}”.`);
    const bytes = await store.blob(file.id);
    if (isBinary(bytes) || bytes.length > LARGEST_EDITED)
      refuse('This file is binary or over 2 MB, so it cannot be edited here.', 'Choose another.');
    return editableText(bytes);
  }

  /** Writes the draft as a branch, and returns its tip. A plain line gets litgit's tags. */
  async save(
    form: Form,
    target: BranchTarget,
    identity: Identity,
    port: MessagePort,
  ): Promise<string> {
    await this.#queue;
    const context = this.#context(port);
    if (target.name === this.#sourceBranch()) {
      throw new TreeringError(
        'bad-name',
        'The editor never changes the branch that it started from.',
        'Choose another name.',
      );
    }
    // A preparation branch shares no commit with another, or its tags would restructure that too.
    const tags = namedRefs(this.#entry.repository.refs)
      .filter(({ kind }) => kind === 'tag')
      .map(({ name }) => name);
    const names = form === 'plain' ? featureNames(context.draft.steps, tags) : [];
    const written = await writeDraft(context, form, identity, names[0]);
    const otherRefs =
      form === 'plain' ? await preparationTags(context.draft.steps, names, written, identity) : {};
    await writeBranch(this.#entry.repository, target, {
      tip: written.tip,
      pack: await written.plan.objects.toPack(context.job),
      otherRefs,
    });
    return written.tip;
  }

  #sourceBranch(): string {
    const name = this.#selected.range.to.replace(/^(refs\/)?(heads\/)?/, '');
    if (name !== 'HEAD') return name;
    return this.#entry.repository.manifest.defaultBranch ?? '';
  }

  #context(port?: MessagePort): DraftContext {
    return this.#undoList.context(port ? jobFrom(port) : new Job());
  }

  async #renderer(key: string): Promise<StepRenderer> {
    const context = this.#context();
    const { draft, replayed, replayer } = context;
    const options = { findRepository: repositoryFinder(this.#entry) };
    if (key !== FINAL) return new StepRenderer(replayer.store, previewStep(context, key), options);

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
    const fresh = (): Promise<Draft> => freshDraft(this.#selected, replayer, job);
    switch (command.kind) {
      case 'suggest': {
        const tags = await readTags(this.#entry.repository, job);
        return {
          draft: await suggestSections(context, tags),
          name: 'Suggest sections',
          remark: 'Rename and rearrange them as you like, or undo.',
        };
      }
      case 'catch-up':
        return { draft: await caughtUp(this.#entry, this.#selected, context), name: 'Catch up' };
      case 'start-again':
        return { draft: await fresh(), name: 'Start again' };
      case 'roll-up':
        return {
          draft: { ...(await fresh()), steps: rolledUp(this.#selected.evidence, command.choices) },
          name: 'Roll up',
        };
      case 'retagged': {
        const steps = mapSteps(draft.steps, (step) =>
          step.summaryTag === command.tag ? { ...step, ...splitMessage(command.message) } : step,
        );
        return { draft: { ...draft, steps }, name: `Take the new text of ${command.tag}` };
      }
      default:
        return operate(context, command);
    }
  }
}
