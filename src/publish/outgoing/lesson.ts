import { ancestors } from '../../git/history.ts';
import { branchNameFault } from '../../git/ref-name.ts';
import { findRef } from '../../git/refs.ts';
import { tagObject } from '../../git/summary-tags.ts';
import { isOfOneCommit } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import type { Way } from './decide.ts';
import { chosenTip, isOfFolders, offerFiles, withChosenFiles } from './folder-course.ts';
import { tagsRead } from './refs-read.ts';
import { bundleOfSet, isWrittenAfresh } from './set.ts';
import { tagsOn, withoutEarlierTexts } from './tags.ts';
import { refuseUnchosenSteps, unpushedWork } from './unpushed-work.ts';
import { bundleView, quickest, type BundleView } from './view.ts';

/**
 * A tutorial as a bundle that Treering reads, for a pack or a copy. It has what the tutorial is read
 * from and its ticked tags, and no other branch, such as one of solutions. A copy is given the name of
 * its branch. It is the author's own, so it also has the tags that were made in Treering.
 */
export function asLesson(selected: Selected, copy?: { branch: string }): Way<BundleView> {
  const { range, outline, evidence } = selected;
  const isNameTaken = evidence.tags.some(({ name }) => name === range.to);
  const branch = copy?.branch ?? (branchNameFault(range.to) || isNameTaken ? 'lesson' : range.to);
  const branches = new Set([branch, ...Object.keys(outline.branches ?? {})]);
  const needed = tagsRead(selected);

  return {
    async offer(source, job) {
      const tags =
        isOfFolders(selected) || isOfOneCommit(outline.structure)
          ? []
          : await tagsOn(source, outline.to, job);
      return {
        fixed: [
          ...[...branches].map((name) => ({ kind: 'branch' as const, name })),
          ...[...needed].map((name) => ({ kind: 'tag' as const, name })),
        ],
        refs: tags
          .filter(({ name }) => !needed.has(name))
          .map((tag) => ({
            ...tag,
            isOnByDefault: tag.isPushed || Boolean(copy && !tag.isUnsure),
          })),
        files: await offerFiles(selected, job),
        unpushed: await unpushedWork(source, selected, job),
      };
    },

    async view(source, account, job) {
      const { repository } = source;
      if (!copy) await refuseUnchosenSteps(source, selected, job);
      if (isWrittenAfresh(selected)) return bundleOfSet(source, selected, { branch }, job);
      const files = await withChosenFiles(repository, selected, account, job);
      const { objects } = files;
      const tip = await chosenTip(selected, files);
      const refs: Record<string, string> = { [`refs/heads/${branch}`]: tip };
      for (const [name, id] of Object.entries(outline.branches ?? {}))
        refs[`refs/heads/${name}`] ??= id;

      const commits = await ancestors(quickest(repository, objects), tip, job);
      const chosen = new Set(
        account.refsIn.filter(({ kind }) => kind === 'tag').map(({ name }) => name),
      );
      for (const { name, commit, message } of evidence.tags) {
        if (!chosen.has(name)) continue;
        const ref = `refs/tags/${name}`;
        if (commits.has(commit)) {
          const id = findRef(repository.refs, ref) ?? commit;
          refs[ref] = await withoutEarlierTexts(objects, { name, id });
        } else {
          // Prose is found by its tag's name, wherever that tag is. One from another branch is copied onto this.
          const nobody = { name: '', email: '' };
          refs[ref] = await objects.add(
            tagObject(name, { id: tip, type: 'commit' }, message, nobody),
          );
        }
      }
      return bundleView(repository, objects, refs, branch);
    },
  };
}
