import { Job } from '../../base/job.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { readDraft, type SavedAs, type Standing } from '../../library/drafts.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { isLessonItself } from '../../library/repo-address.ts';
import type { Selected } from '../../outline/selection.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { mapSteps, newStep, type Draft } from '../../rewrite/draft/draft.ts';
import { Replayer } from '../../rewrite/draft/replay.ts';
import { freshDraft } from '../../rewrite/draft/source.ts';
import { UndoList } from '../../rewrite/draft/undo-list.ts';
import { jobFrom } from '../job-port.ts';
import { digestOf, DraftKeeper } from './draft-keeper.ts';
import { draftKey } from './draft-key.ts';

/** A lesson's steps are all its author's own, so none stands for the commit that it began with. */
async function startingDraft(
  { origin }: LibraryEntry,
  selected: Selected,
  replayer: Replayer,
  job: Job,
): Promise<Draft> {
  const draft = await freshDraft(selected, replayer, job);
  if (!isLessonItself(origin.key, selected.range.to)) return draft;
  const { base, baseTree, sourceTip, sourceTree } = draft;
  const steps = mapSteps(draft.steps, ({ key, title, prose, patches, steps: inner }) =>
    newStep({ key, title, prose, patches, steps: inner }),
  );
  return { base, baseTree, sourceTip, sourceTree, steps };
}

/** The draft of one range, which the editor's sessions share. It outlives a change of view. */
export class OpenDraft {
  readonly entry: LibraryEntry;
  readonly undoList: UndoList;
  readonly #keeper: DraftKeeper;
  #selected: Selected;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    entry: LibraryEntry,
    selected: Selected,
    keeper: DraftKeeper,
    start: Pick<DraftContext, 'draft' | 'replayed' | 'replayer'>,
  ) {
    this.entry = entry;
    this.#selected = selected;
    this.#keeper = keeper;
    this.undoList = new UndoList(start, async (draft, objects) =>
      keeper.store(draft, objects, await this.#uneditedDigest(draft)),
    );
  }

  static async open(entry: LibraryEntry, selected: Selected, job: Job): Promise<OpenDraft> {
    const key = draftKey(entry, selected);
    const stored = entry.isStored ? await readDraft<Draft>(key) : undefined;
    const objects = [...selected.evidence.overlay.added, ...(stored?.objects ?? [])];
    const replayer = new Replayer(new OverlayStore(entry.repository, objects));
    const draft = stored?.draft ?? (await startingDraft(entry, selected, replayer, job));
    const replayed = await replayer.replay(draft, job);
    const notes = stored ?? {
      revision: 0,
      standing: 'unedited' as const,
      unedited: { tip: draft.sourceTip, digest: await digestOf(draft) },
    };
    const keeper = new DraftKeeper(entry.isStored ? key : null, notes);
    return new OpenDraft(entry, selected, keeper, { draft, replayer, replayed });
  }

  /** The source as it was last read. */
  get selected(): Selected {
    return this.#selected;
  }

  /** The branch that the draft was last saved as. Undo does not change it. */
  get savedAs(): SavedAs | null {
    return this.#keeper.savedAs;
  }

  get standing(): Standing {
    return this.#keeper.standing;
  }

  /** When its first change was made. */
  get began(): Date {
    return this.#keeper.began;
  }

  noteSaved(branch: string, tip: string): Promise<void> {
    return this.#keeper.noteSaved({ branch, tip }, this.context().draft, () =>
      this.undoList.objects(),
    );
  }

  context(port?: MessagePort): DraftContext {
    return this.undoList.context(port ? jobFrom(port) : new Job());
  }

  /** Work runs one piece at a time, in the order given. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => {});
    return turn;
  }

  /** Goes on with the source as it has now been read. False when it has to be opened afresh. */
  resume(selected: Selected): Promise<boolean> {
    return this.inTurn(async () => {
      if (!(await this.#keeper.isLatest())) return false;
      if (selected !== this.#selected) {
        if (!this.#keeper.isBegun) return false;
        const { store } = this.context().replayer;
        for (const object of selected.evidence.overlay.added.values()) await store.add(object);
        this.#selected = selected;
      }
      this.undoList.endRun();
      return true;
    });
  }

  discard(): Promise<void> {
    return this.inTurn(() => this.#keeper.discard());
  }

  /** A draft that has only caught up with its source is still unedited. */
  async #uneditedDigest({
    sourceTip: tip,
  }: Draft): Promise<{ tip: string; digest: string } | undefined> {
    const { unedited } = this.#keeper;
    if (tip === unedited?.tip || tip !== this.#selected.evidence.history.to) return unedited;
    const { replayer, job } = this.context();
    const fresh = await startingDraft(this.entry, this.#selected, replayer, job);
    return { tip, digest: await digestOf(fresh) };
  }
}
