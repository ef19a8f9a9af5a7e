import { toHex, utf8 } from '../../base/bytes.ts';
import { sha1 } from '../../git/hash.ts';
import {
  deleteDraft,
  readDraft,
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

/** The same for two drafts that say and do the same. */
export async function digestOf({ base, steps }: Draft): Promise<string> {
  return toHex(await sha1(utf8(JSON.stringify([base, steps.map(contentOf)]))));
}

/** Stores a draft, with what is known of it outside its undo list. */
export class DraftKeeper {
  /** Null where the browser allows no storage. */
  readonly #key: DraftKey | null;
  #notes: DraftNotes;
  #isDiscarded = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(key: DraftKey | null, notes: DraftNotes) {
    const { revision, standing, began, unedited, savedAs, savedDigest } = notes;
    this.#key = key;
    this.#notes = { revision, standing, began, unedited, savedAs, savedDigest };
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

  /** False once another tab has changed or discarded the draft. */
  async isLatest(): Promise<boolean> {
    if (this.#isDiscarded) return false;
    if (!this.#key) return true;
    await this.#queue;
    const stored = await readDraft(this.#key);
    return (stored?.revision ?? 0) === this.#notes.revision && stored?.began === this.#notes.began;
  }

  store(draft: Draft, objects: Objects, unedited: DraftNotes['unedited']): Promise<void> {
    return this.#inTurn(() => this.#write(draft, objects, { unedited }));
  }

  noteSaved(savedAs: SavedAs, draft: Draft, objects: () => Promise<Objects>): Promise<void> {
    return this.#inTurn(async () =>
      this.#write(draft, await objects(), { savedAs, savedDigest: await digestOf(draft) }),
    );
  }

  /** A command that comes late, from an editor that is closing, does not bring it back. */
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
    if (this.#key) await writeStoredDraft(this.#key, { ...notes, draft, objects });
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
