// The branches and tags that a tutorial cannot do without.
import { tagsInRange } from '../outline/evidence.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';

/** The branches that a course is read from. One of lesson branches has its README on the default one. */
export function branchesRead({ outline, evidence }: Selected): string[] {
  const names = Object.keys(outline.branches ?? {});
  const hasHome = outline.structure === 'branches' && outline.preface !== undefined;
  return hasHome && evidence.defaultBranch ? [...names, evidence.defaultBranch] : names;
}

/** The tags that give a tutorial its chapters or its prose. */
export function tagsRead({ outline, evidence }: Selected): Set<string> {
  const summaries = numberSteps(outline.steps).flatMap(({ summaryTag }) => summaryTag ?? []);
  const isShapedByTags = outline.structure === 'tags' || outline.structure === 'releases';
  const shaping = isShapedByTags ? tagsInRange(evidence).map(({ name }) => name) : [];
  return new Set([...summaries, ...shaping]);
}
