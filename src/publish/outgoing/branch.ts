import { branchWithTags } from '../../git/branches.ts';
import type { GitObject } from '../../git/objects.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import type { Way } from './decide.ts';
import { fullName, pushedTips, refStandings } from './standing.ts';
import { withoutEarlierTexts } from './tags.ts';
import { bundleView, type BundleView } from './view.ts';

export interface SharedBranch {
  branch: string;
  /** The tags that the open tutorial is read from. */
  lessonTags: readonly string[];
  /** False keeps every tag back. */
  withTags?: boolean;
  /** For a push, what the remote's refs point at. */
  theirs?: readonly string[];
}

export interface BranchView extends BundleView {
  /** Tags that were written anew, and are not in the repository. */
  added: ReadonlyMap<string, GitObject>;
}

/**
 * A branch with its history, for Push or Download bundle. Tags that were made in Treering start on,
 * since this is how they get pushed. An imported one that may be private stays back, unless the lesson needs it.
 */
export function asBranch({
  branch,
  lessonTags,
  withTags = true,
  theirs,
}: SharedBranch): Way<BranchView> {
  return {
    async offer(source, job) {
      const along = await branchWithTags(source.repository, branch, job);
      const standings = (await refStandings(source, job)).filter(
        (ref) => along[fullName(ref)] === ref.id && fullName(ref) !== `refs/heads/${branch}`,
      );
      return {
        fixed: [{ kind: 'branch', name: branch }],
        refs: standings.map((ref) => {
          const isWanted = !ref.isUnsure || lessonTags.includes(ref.name);
          return { ...ref, isOnByDefault: ref.kind === 'branch' || (withTags && isWanted) };
        }),
      };
    },

    async view(source, { refsIn }, job) {
      const { repository } = source;
      const along = await branchWithTags(repository, branch, job);
      const objects = new OverlayStore(repository);
      const held = theirs ?? pushedTips(source);
      const refs: Record<string, string> = {};
      for (const ref of refsIn) {
        const id = along[fullName(ref)];
        if (id) refs[fullName(ref)] = await withoutEarlierTexts(objects, { ...ref, id }, held);
      }
      return { ...bundleView(repository, objects, refs, branch), added: objects.added };
    },
  };
}
