import { TreeringError } from '../../base/errors.ts';
import { branchTip } from '../../git/branches.ts';
import type { Identity } from '../../git/raw-commit.ts';
import type { SavedAs } from '../../library/drafts.ts';
import { tutorialOf } from '../../library/records.ts';
import { noteNewKeys } from '../../outline/identity/new-keys.ts';
import { conventionNotes } from '../../rewrite/conventions/as-source.ts';
import { marksOf } from '../../rewrite/conventions/carry-refs.ts';
import { saveDraft, type Saved, type SaveRequest } from '../../rewrite/conventions/save-draft.ts';
import type { Convention } from '../../rewrite/draft/draft.ts';
import type { OpenDraft } from './open-draft.ts';
import { draftsIn } from './open-drafts.ts';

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
  /** The branch of the last save, which the next one replaces. */
  savedAs: string | null;
}

/** Writes a draft as a branch. */
export class SaveSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  async choices(port: MessagePort): Promise<SaveChoices> {
    await this.#open.follow();
    const context = this.#open.context(port);
    const { convention = null, sourceTree, steps } = context.draft;
    const marks = await marksOf(this.#open.entry.repository, context);
    return {
      convention,
      isCourse: !convention && sourceTree !== undefined,
      hasSections: steps.some((step) => step.steps.length > 0),
      notes: await conventionNotes(context),
      marks: marks.map(({ name }) => name),
      savedAs: this.#open.savedAs?.branch ?? (await this.#saveBeingEdited())?.branch ?? null,
    };
  }

  async save(request: SaveRequest, identity: Identity, port: MessagePort): Promise<Saved> {
    await this.#open.follow();
    const { entry, savedAs } = this.#open;
    const { name } = request;
    const lastSave = savedAs?.branch === name ? savedAs : await this.#saveBeingEdited();
    // The author's last save may be replaced unasked, but not what has been put on that branch since.
    const ownTip = lastSave?.branch === name ? lastSave.tip : undefined;
    const isMadeHere = ownTip !== undefined || `refs/heads/${name}` in entry.repository.refs;
    if (name === this.#sourceBranch() && !isMadeHere) {
      throw new TreeringError(
        'bad-name',
        'The editor never changes the original branch that it started from.',
        'Choose another name.',
      );
    }
    const target = { ...request, replacing: request.replacing ?? ownTip };
    const context = this.#open.context(port);
    const saved = await saveDraft(entry.repository, context, target, identity);
    await this.#open.noteSaved(name, saved.tip, context.draft);
    await noteNewKeys(tutorialOf(entry.origin), saved.commits);
    return saved;
  }

  /** The source branch, where that is what the editor last saved another draft as. */
  async #saveBeingEdited(): Promise<SavedAs | null> {
    const { entry } = this.#open;
    const branch = this.#sourceBranch();
    const tip = this.#open.context().draft.sourceTip;
    if (branchTip(entry.repository.refs, branch) !== tip) return null;
    const drafts = await draftsIn(entry);
    const isSave = drafts.some(({ savedAs }) => savedAs?.branch === branch && savedAs.tip === tip);
    return isSave ? { branch, tip } : null;
  }

  #sourceBranch(): string {
    const name = this.#open.selected.range.to.replace(/^(refs\/)?(heads\/)?/, '');
    if (name !== 'HEAD') return name;
    return this.#open.entry.repository.manifest.defaultBranch ?? '';
  }
}
