import { Job } from '../../base/job.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { readDraft, type DraftNotes, type SavedAs, type Standing } from '../../library/drafts.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { message } from '../../messages/messages.ts';
import type { Selected } from '../../outline/selection.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { mapSteps, newStep, type Draft } from '../../rewrite/draft/draft.ts';
import { Replayer } from '../../rewrite/draft/replay.ts';
import { freshDraft } from '../../rewrite/draft/source.ts';
import { UndoList } from '../../rewrite/draft/undo-list.ts';
import { jobFrom } from '../job-port.ts';
import { draftKey } from './draft-key.ts';
import { digestOf, DraftKeeper, StaleDraft } from './draft-keeper.ts';

/**
 * The draft before any edit. In a lesson begun without git, steps count as newly added, so they
 * keep nothing of the commit that holds the first files.
 */
async function startingDraft(selected: Selected, replayer: Replayer, job: Job): Promise<Draft> {
  const draft = await freshDraft(selected, replayer, job);
  if (!selected.isBeginning || draft.isSet) return draft;
  const { base, baseTree, sourceTip, sourceTree } = draft;
  const steps = mapSteps(draft.steps, ({ key, title, prose, patches, steps: inner }) =>
    newStep({ key, title, prose, patches, steps: inner }),
  );
  return { base, baseTree, sourceTip, sourceTree, steps };
}

async function notesOfUntouched(draft: Draft): Promise<DraftNotes> {
  const unedited = { tip: draft.sourceTip, digest: await digestOf(draft) };
  return { revision: 0, standing: 'unedited', unedited };
}

/** The draft of one range, which the editor's sessions share. It outlives a change of view. */
export class OpenDraft {
  readonly entry: LibraryEntry;
  readonly undoList: UndoList;
  readonly #keeper: DraftKeeper;
  #selected: Selected;
  #timesFollowed = 0;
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
      keeper.store(draft, objects, { unedited: await this.#uneditedDigest(draft) }),
    );
  }

  static async open(entry: LibraryEntry, selected: Selected, job: Job): Promise<OpenDraft> {
    const key = draftKey(entry, selected);
    const stored = entry.isStored ? await readDraft<Draft>(key) : undefined;
    const objects = [...selected.evidence.overlay.added, ...(stored?.objects ?? [])];
    const replayer = new Replayer(new OverlayStore(entry.repository, objects));
    const draft = stored?.draft ?? (await startingDraft(selected, replayer, job));
    const replayed = await replayer.replay(draft, job);
    const notes = stored ?? (await notesOfUntouched(draft));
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

  get version(): string {
    return this.#keeper.version;
  }

  /** How often it has taken in another tab's changes. */
  get timesFollowed(): number {
    return this.#timesFollowed;
  }

  /**
   * Records that the draft was saved as `branch`. `saved` is the draft that was written, since
   * another tab may have changed it meanwhile.
   */
  noteSaved(branch: string, tip: string, saved = this.context().draft): Promise<void> {
    return this.change(async () => {
      const objects = await this.undoList.objects();
      const notes = { savedAs: { branch, tip }, savedDigest: await digestOf(saved) };
      await this.#keeper.store(this.context().draft, objects, notes);
    });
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

  /**
   * Runs work that stores the draft. If another tab has stored a newer draft, loads that and runs
   * the work again.
   */
  change<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      for (;;) {
        try {
          return await work();
        } catch (error) {
          // Any error may come from working on an old draft, so retry if there was a newer one.
          const hasFollowed = await this.#follow();
          if (!hasFollowed && !(error instanceof StaleDraft)) throw error;
        }
      }
    });
  }

  /**
   * Throws if another tab has changed the draft. For work in `change` that stores nothing, and so
   * would not notice.
   */
  async checkIsLatest(): Promise<void> {
    if (await this.#keeper.changeElsewhere()) throw new StaleDraft();
  }

  /** Takes in what other tabs have done, once every command that was sent is carried out. */
  async follow(): Promise<void> {
    await this.inTurn(() => this.#follow());
  }

  /**
   * Reuses this draft with a newly read source. Returns false if the caller must open the draft
   * again instead.
   */
  resume(selected: Selected): Promise<boolean> {
    return this.inTurn(async () => {
      if (this.#keeper.isDiscarded) return false;
      await this.#follow();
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

  /**
   * Loads another tab's changes, and returns whether there were any. They join the undo list, so
   * even a discard can be undone.
   */
  async #follow(): Promise<boolean> {
    const change = await this.#keeper.changeElsewhere();
    if (!change) return false;
    const { stored } = change;
    const { replayer, job, draft: own } = this.context();
    // The other tab may have fetched commits, and caught up with them.
    await this.entry.repository.load();
    for (const [, object] of stored?.objects ?? []) await replayer.store.add(object);
    const draft = stored?.draft ?? (await startingDraft(this.#selected, replayer, job));
    if (!stored) {
      await this.undoList.adopt({ draft, name: message('Discard the draft, in another tab') }, job);
    } else if (JSON.stringify(draft) !== JSON.stringify(own)) {
      await this.undoList.adopt(
        { draft, name: message('Changes in another tab'), tag: 'other tab' },
        job,
      );
    }
    this.#keeper.adopt(stored ?? (await notesOfUntouched(draft)));
    this.#timesFollowed++;
    return true;
  }

  /**
   * The digest that an unedited draft would have. It is worked out again after catching up with the
   * source, which is not an edit.
   */
  async #uneditedDigest({
    sourceTip: tip,
  }: Draft): Promise<{ tip: string; digest: string } | undefined> {
    const { unedited } = this.#keeper;
    if (tip === unedited?.tip || tip !== this.#selected.evidence.history.to) return unedited;
    const { replayer, job } = this.context();
    const fresh = await startingDraft(this.#selected, replayer, job);
    return { tip, digest: await digestOf(fresh) };
  }
}
