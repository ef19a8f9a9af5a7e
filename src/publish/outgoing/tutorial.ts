import { creditsOf } from '../../outline/about.ts';
import { isCourse, numberSteps, type Step } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import { ChosenObjects } from './chosen-objects.ts';
import type { Way } from './decide.ts';
import { offerFiles, withChosenFiles } from './folder-course.ts';
import { quotationFinder, type FindSource } from './text-quotations.ts';
import { refuseUnchosenSteps, unpushedWork } from './unpushed-work.ts';
import { quickest, type TutorialView } from './view.ts';

/** A tutorial's steps, for a site with its snapshots, an EPUB or print. A copy is the author's own, and is never refused. */
export function asTutorial(
  selected: Selected,
  findSource: FindSource,
  { isCopy = false } = {},
): Way<TutorialView> {
  return {
    offer: async (source, job) => ({
      files: await offerFiles(selected, job),
      unpushed: await unpushedWork(source, selected, job),
    }),

    async view(source, account, job) {
      const { repository } = source;
      if (!isCopy) await refuseUnchosenSteps(source, selected, job);
      const { objects, chosenTree } = await withChosenFiles(repository, selected, account, job);
      const withChosen = async (steps: readonly Step[]): Promise<Step[]> => {
        const chosen: Step[] = [];
        for (const step of steps) {
          const { proseSource: text } = step;
          chosen.push({
            ...step,
            before: await chosenTree(step.before),
            after: await chosenTree(step.after),
            proseSource: text && { ...text, tree: await chosenTree(text.tree) },
            steps: await withChosen(step.steps),
          });
        }
        return chosen;
      };
      const outline = { ...selected.outline, steps: await withChosen(selected.outline.steps) };
      // Without its answers, a course has no last commit to read them from.
      if (isCourse(outline.structure)) outline.credits = await creditsOf(selected, '');
      const trees = numberSteps(outline.steps).flatMap(treesOf);
      if (outline.preface) trees.push(outline.preface.tree);
      // The README and the licence are read from the last commit.
      const lastTree = await chosenTree((await objects.commit(outline.to)).tree);
      return {
        outline,
        objects: new ChosenObjects(
          quickest(repository, objects),
          { trees },
          new Map([[outline.to, lastTree]]),
        ),
        findRepository: quotationFinder(
          { source, selected, ticks: account.ticks },
          findSource,
          job,
        ),
      };
    },
  };
}

function treesOf({ before, after, proseSource }: Step): string[] {
  return [before, after, proseSource?.tree ?? after];
}
