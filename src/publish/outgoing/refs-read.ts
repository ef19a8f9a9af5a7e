// The branches and tags that a tutorial cannot do without.
import { tagsInRange, type Evidence } from '../../outline/evidence.ts';
import { numberSteps, type Outline } from '../../outline/outline.ts';
import { readVersions } from '../../outline/releases/tag-versions.ts';
import type { Selected } from '../../outline/selection.ts';

/** The branches that a course is read from. One of lesson branches has its README on the default one. */
export function branchesRead({ outline, evidence }: Selected): string[] {
  const names = Object.keys(outline.branches ?? {});
  const hasHome = outline.structure === 'branches' && outline.preface !== undefined;
  return hasHome && evidence.defaultBranch ? [...names, evidence.defaultBranch] : names;
}

/** The tags that give a tutorial its chapters or its prose. */
export function tagsRead({ outline, evidence }: Selected): Set<string> {
  const summaries = numberSteps(outline.steps).flatMap(({ summaryTag }) => summaryTag ?? []);
  return new Set([...summaries, ...chapterTags(outline, evidence)]);
}

function chapterTags({ structure }: Outline, evidence: Evidence): string[] {
  if (structure !== 'tags' && structure !== 'releases') return [];
  const names = tagsInRange(evidence).map(({ name }) => name);
  if (structure === 'tags') return names;
  const { releases } = readVersions(evidence.tags, evidence.versions);
  const versions = new Set(releases.map(({ name }) => name));
  return names.filter((name) => versions.has(name));
}
