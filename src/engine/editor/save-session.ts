import { TreeringError } from '../../base/errors.ts';
import { writeBranch, type BranchTarget } from '../../git/branches.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { namedRefs } from '../../git/refs.ts';
import { featureNames, preparationTags } from '../../rewrite/draft/preparation.ts';
import { writeDraft, type Form } from '../../rewrite/draft/write-draft.ts';
import type { OpenDraft } from './open-draft.ts';

/** Writes a draft as a branch. */
export class SaveSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  /** Writes the draft as a branch, and returns its tip. A plain line gets litgit's tags. */
  async save(
    form: Form,
    target: BranchTarget,
    identity: Identity,
    port: MessagePort,
  ): Promise<string> {
    await this.#open.inTurn(async () => {});
    const context = this.#open.context(port);
    if (target.name === this.#sourceBranch()) {
      throw new TreeringError(
        'bad-name',
        'The editor never changes the branch that it started from.',
        'Choose another name.',
      );
    }
    // A preparation branch shares no commit with another, or its tags would restructure that too.
    const tags = namedRefs(this.#open.entry.repository.refs)
      .filter(({ kind }) => kind === 'tag')
      .map(({ name }) => name);
    const names = form === 'plain' ? featureNames(context.draft.steps, tags) : [];
    const written = await writeDraft(context, form, identity, names[0]);
    const otherRefs =
      form === 'plain' ? await preparationTags(context.draft.steps, names, written, identity) : {};
    await writeBranch(this.#open.entry.repository, target, {
      tip: written.tip,
      pack: await written.plan.objects.toPack(context.job),
      otherRefs,
    });
    return written.tip;
  }

  #sourceBranch(): string {
    const name = this.#open.selected.range.to.replace(/^(refs\/)?(heads\/)?/, '');
    if (name !== 'HEAD') return name;
    return this.#open.entry.repository.manifest.defaultBranch ?? '';
  }
}
