// The branches and tags that a tutorial cannot do without.
import type { Tag } from '../../git/tags.ts';
import { tagsInRange, type Evidence } from '../../outline/evidence.ts';
import { litgit, patchTags } from '../../outline/litgit.ts';
import { chapterTags } from '../../outline/numbered.ts';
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
  return new Set([...summaries, ...shapingTags(outline, evidence).map(({ name }) => name)]);
}

/** Any other tag in the range may be the author's private note. */
function shapingTags({ structure }: Outline, evidence: Evidence): Tag[] {
  if (structure === 'tags')
    return litgit.fits(evidence) ? patchTags(evidence) : chapterTags(evidence);
  if (structure !== 'releases') return [];
  const { releases } = readVersions(evidence.tags, evidence.versions);
  const versions = new Set(releases.map(({ name }) => name));
  return tagsInRange(evidence).filter(({ name }) => versions.has(name));
}
