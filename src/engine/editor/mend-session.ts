import { previewReplace, type ReplacePreview } from '../../rewrite/draft/replace-preview.ts';
import type { Replacing } from '../../rewrite/draft/replace.ts';
import { conflictViews, type ConflictView } from './conflict-views.ts';
import type { OpenDraft } from './open-draft.ts';

/** What the author sees before mending a draft. */
export class MendSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  conflicts(): Promise<ConflictView[]> {
    return conflictViews(this.#open.context());
  }

  previewReplace(replacing: Replacing, port: MessagePort): Promise<ReplacePreview> {
    return previewReplace(this.#open.context(port), replacing);
  }
}
