import type { Job } from '../../base/job.ts';
import { tagsWithin } from '../../git/branches.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { branchNameFault } from '../../git/ref-name.ts';
import { findRef, type NamedRef, type Refs } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import { retargeted, tagObject } from '../../git/summary-tags.ts';
import { numberSteps } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';

export interface LessonRefs {
  /** What pupils read. */
  branch: string;
  /** As the teacher has them. */
  refs: Refs;
  /** As they go into the pack, where some tags are written anew. */
  packed: Refs;
  objects: OverlayStore;
}

/** Only what the lesson is read from and its tags go along, and no other branch, such as one of solutions. */
export async function lessonRefs(
  repository: Repository,
  { range, outline, evidence }: Selected,
  job: Job,
  leftOut: readonly NamedRef[] = [],
): Promise<LessonRefs> {
  const within = await tagsWithin(repository, outline.to, job);
  const unwanted = new Set(leftOut.map(({ name }) => `refs/tags/${name}`));
  const tags = Object.fromEntries(Object.entries(within).filter(([ref]) => !unwanted.has(ref)));
  const branch = branchNameFault(range.to) || within[`refs/tags/${range.to}`] ? 'lesson' : range.to;
  const refs: Record<string, string> = {
    HEAD: outline.to,
    [`refs/heads/${branch}`]: outline.to,
    ...tags,
  };
  for (const [name, tip] of Object.entries(outline.branches ?? {}))
    refs[`refs/heads/${name}`] ??= tip;

  const objects = new OverlayStore(repository);
  const rewritten: Record<string, string> = {};
  const used = new Set(numberSteps(outline.steps).map(({ summaryTag }) => summaryTag));
  for (const { name, commit, message } of evidence.tags) {
    const ref = `refs/tags/${name}`;
    const id = tags[ref];
    if (id && (await repository.objects.tagChain(id)).length > 1) {
      // An edited tag leads through its earlier texts, which the teacher has replaced.
      const tag = await repository.objects.read(id, 'tag');
      rewritten[ref] = await objects.add(retargeted(tag, name, commit));
    } else if (!id && used.has(name)) {
      // Prose is found by its tag's name, wherever that tag is. One from another branch is copied onto this.
      refs[ref] = findRef(repository.refs, ref) ?? '';
      rewritten[ref] = await objects.add(
        tagObject(name, { id: outline.to, type: 'commit' }, message, { name: '', email: '' }),
      );
    }
  }
  return { branch, refs, packed: { ...refs, ...rewritten }, objects };
}
