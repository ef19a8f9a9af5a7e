import { toHex, utf8 } from '../../base/bytes.ts';
import { sha1 } from '../../git/hash.ts';
import {
  deleteDraft,
  readDraft,
  versionOf,
  writeStoredDraft,
  type DraftKey,
  type DraftNotes,
  type SavedAs,
  type Standing,
  type StoredDraft,
} from '../../library/drafts.ts';
import type { Draft, DraftStep } from '../../rewrite/draft/draft.ts';

type Objects = StoredDraft<Draft>['objects'];

function contentOf({ title, prose, source, patches, steps }: DraftStep): unknown[] {
  const changes = patches.map(({ before, after }) => before + after);
  return [title, prose, source, changes, steps.map(contentOf)];
}

/** A digest that is the same for two drafts with the same steps, words and changes. */
export async function digestOf({ base, steps }: Draft): Promise<string> {
  return toHex(await sha1(utf8(JSON.stringify([base, steps.map(contentOf)]))));
}

/** Another tab has changed or discarded the draft since this one read it. */
export class StaleDraft extends Error {}

function notesOnly(notes: DraftNotes): DraftNotes {
  const { revision, standing, began, unedited, savedAs, savedDigest } = notes;
  return { revision, standing, began, unedited, savedAs, savedDigest };
}

/** Stores a draft, with what is known of it outside its undo list. */
export class DraftKeeper {
  /** Null where the browser allows no storage. */
  readonly #key: DraftKey | null;
  #notes: DraftNotes;
  #isDiscarded = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(key: DraftKey | null, notes: DraftNotes) {
    this.#key = key;
    this.#notes = notesOnly(notes);
  }

  get savedAs(): SavedAs | null {
    return this.#notes.savedAs ?? null;
  }

  get standing(): Standing {
    return this.#notes.standing ?? 'unsaved';
  }

  get unedited(): DraftNotes['unedited'] {
    return this.#notes.unedited;
  }

  get began(): Date {
    return new Date(this.#notes.began ?? Date.now());
  }

  get isBegun(): boolean {
    return this.#notes.revision > 0;
  }

  get isDiscarded(): boolean {
    return this.#isDiscarded;
  }

  get version(): string {
    return versionOf(this.#notes);
  }

  /** Null unless another tab has changed the draft. If it discarded it, `stored` is undefined. */
  async changeElsewhere(): Promise<{ stored: StoredDraft<Draft> | undefined } | null> {
    await this.#queue;
    if (!this.#key || this.#isDiscarded) return null;
    const stored = await readDraft<Draft>(this.#key);
    return versionOf(stored) === this.version ? null : { stored };
  }

  /** Goes on from what another tab has stored. */
  adopt(notes: DraftNotes): void {
    this.#notes = notesOnly(notes);
  }

  store(draft: Draft, objects: Objects, change: Partial<DraftNotes>): Promise<void> {
    return this.#inTurn(() => this.#write(draft, objects, change));
  }

  /** Deletes the draft. Later writes are ignored, so that a closing editor cannot bring it back. */
  discard(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#key) await deleteDraft(this.#key);
      this.#isDiscarded = true;
    });
  }

  async #write(draft: Draft, objects: Objects, change: Partial<DraftNotes>): Promise<void> {
    if (this.#isDiscarded) return;
    const notes = { ...this.#notes, ...change, revision: this.#notes.revision + 1 };
    notes.began ??= Date.now();
    notes.standing = standingOf(await digestOf(draft), notes);
    const next = { ...notes, draft, objects };
    if (this.#key && !(await writeStoredDraft(this.#key, next, this.version)))
      throw new StaleDraft();
    this.#notes = notes;
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => {});
    return turn;
  }
}

function standingOf(digest: string, { unedited, savedDigest }: DraftNotes): Standing {
  if (digest === unedited?.digest) return 'unedited';
  return digest === savedDigest ? 'saved' : 'unsaved';
}
