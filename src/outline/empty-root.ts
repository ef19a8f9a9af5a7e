import { EMPTY_TREE } from '../git/objects.ts';
import type { Step } from './outline.ts';

/** The words of the commit that Treering puts under a section that begins at the root. */
export const EMPTY_ROOT = {
  title: 'An empty start',
  prose: 'The first section branches off here.',
};

/** That commit is there for git's sake, and is no part of the lesson. */
export function withoutEmptyRoot(steps: readonly Step[]): readonly Step[] {
  const [first, second] = steps;
  const isOurs =
    first?.title === EMPTY_ROOT.title &&
    first.prose === EMPTY_ROOT.prose &&
    first.after === EMPTY_TREE;
  return isOurs && second?.steps.length ? steps.slice(1) : steps;
}
