import type { Selected } from '../outline/selection.ts';

/** The branches that a course is read from. One of lesson branches has its README on the default one. */
export function branchesRead({ outline, evidence }: Selected): string[] {
  const names = Object.keys(outline.branches ?? {});
  const hasHome = outline.structure === 'branches' && outline.preface !== undefined;
  return hasHome && evidence.defaultBranch ? [...names, evidence.defaultBranch] : names;
}
