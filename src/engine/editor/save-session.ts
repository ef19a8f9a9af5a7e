import { TreeringError } from '../../base/errors.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { conventionNotes } from '../../rewrite/conventions/as-source.ts';
import { marksOf } from '../../rewrite/conventions/carry-refs.ts';
import { saveDraft, type Saved, type SaveRequest } from '../../rewrite/conventions/save-draft.ts';
import type { Convention } from '../../rewrite/draft/draft.ts';
import type { OpenDraft } from './open-draft.ts';

/** What the author chooses among, when saving. */
export interface SaveChoices {
  convention: Convention | null;
  /** Whether the source is a guide or a series of folders, which cannot be written back. */
  isCourse: boolean;
  hasSections: boolean;
  /** Where the convention cannot hold the draft. */
  notes: string[];
  /** The tags and lesson branches that could move. */
  marks: string[];
  /** The branch that it was last saved as. */
  savedAs: string | null;
}

/** Writes a draft as a branch. */
export class SaveSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  async choices(port: MessagePort): Promise<SaveChoices> {
    await this.#open.inTurn(async () => {});
    const context = this.#open.context(port);
    const { convention = null, sourceTree, steps } = context.draft;
    const marks = await marksOf(this.#open.entry.repository, context);
    return {
      convention,
      isCourse: !convention && sourceTree !== undefined,
      hasSections: steps.some((step) => step.steps.length > 0),
      notes: await conventionNotes(context),
      marks: marks.map(({ name }) => name),
      savedAs: this.#open.savedAs?.branch ?? null,
    };
  }

  async save(request: SaveRequest, identity: Identity, port: MessagePort): Promise<Saved> {
    await this.#open.inTurn(async () => {});
    const { entry, savedAs } = this.#open;
    if (request.name === this.#sourceBranch()) {
      throw new TreeringError(
        'bad-name',
        'The editor never changes the branch that it started from.',
        'Choose another name.',
      );
    }
    // Its own last save may be replaced unasked, but not what has been put on that branch since.
    const ownTip = savedAs?.branch === request.name ? savedAs.tip : undefined;
    const target = { ...request, replacing: request.replacing ?? ownTip };
    const saved = await saveDraft(entry.repository, this.#open.context(port), target, identity);
    await this.#open.noteSaved(request.name, saved.tip);
    return saved;
  }

  #sourceBranch(): string {
    const name = this.#open.selected.range.to.replace(/^(refs\/)?(heads\/)?/, '');
    if (name !== 'HEAD') return name;
    return this.#open.entry.repository.manifest.defaultBranch ?? '';
  }
}
