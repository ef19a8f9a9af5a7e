import { Job } from '../../base/job.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { readDraft, writeStoredDraft, type DraftKey, type SavedAs } from '../../library/drafts.ts';
import type { LibraryEntry } from '../../library/library.ts';
import type { Selected } from '../../outline/selection.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import type { Draft } from '../../rewrite/draft/draft.ts';
import { Replayer } from '../../rewrite/draft/replay.ts';
import { freshDraft } from '../../rewrite/draft/source.ts';
import { UndoList, type StoreDraft } from '../../rewrite/draft/undo-list.ts';
import { jobFrom } from '../job-port.ts';

/** The draft of one range, which the editor's sessions share. */
export class OpenDraft {
  readonly entry: LibraryEntry;
  readonly selected: Selected;
  readonly undoList: UndoList;
  readonly #kept: { savedAs: SavedAs | null };
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    entry: LibraryEntry,
    selected: Selected,
    undoList: UndoList,
    kept: { savedAs: SavedAs | null },
  ) {
    this.#kept = kept;
    this.entry = entry;
    this.selected = selected;
    this.undoList = undoList;
  }

  static async open(entry: LibraryEntry, selected: Selected, job: Job): Promise<OpenDraft> {
    const key: DraftKey = [entry.id, selected.range.to, selected.range.from];
    const stored = entry.isStored ? await readDraft<Draft>(key) : undefined;
    let revision = stored?.revision ?? 0;
    const kept = { savedAs: stored?.savedAs ?? null };
    const storeDraft: StoreDraft = async (draft, objects) => {
      if (!entry.isStored) return;
      await writeStoredDraft(key, { revision: revision + 1, draft, objects, ...kept });
      revision++;
    };

    const objects = [...selected.evidence.overlay.added, ...(stored?.objects ?? [])];
    const replayer = new Replayer(new OverlayStore(entry.repository, objects));
    const draft = stored?.draft ?? (await freshDraft(selected, replayer, job));
    const replayed = await replayer.replay(draft, job);
    return new OpenDraft(
      entry,
      selected,
      new UndoList({ draft, replayer, replayed }, storeDraft),
      kept,
    );
  }

  /** The branch that the draft was last saved as. Undo does not change it. */
  get savedAs(): SavedAs | null {
    return this.#kept.savedAs;
  }

  async noteSaved(branch: string, tip: string): Promise<void> {
    this.#kept.savedAs = { branch, tip };
    await this.undoList.travel(0, new Job());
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
}
