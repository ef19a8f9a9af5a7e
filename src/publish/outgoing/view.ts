// What an output is handed in place of the repository.
import type { Job } from '../../base/job.ts';
import { writeBundle } from '../../git/bundle.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Refs } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import type { FindRepository } from '../../library/find-repository.ts';
import type { Outline } from '../../outline/outline.ts';
import { ChosenObjects } from './chosen-objects.ts';

/** For a site, an EPUB or print: the steps' files, and no history. */
export interface TutorialView {
  objects: ObjectStore;
  outline: Outline;
  /** It finds only the revisions that the text quotes. */
  findRepository?: FindRepository;
}

/** For a repository site or a quotation. */
export interface RepositoryView {
  /** It has only the chosen refs, and the objects that they lead to. */
  repository: Repository;
  /** What it opens on. */
  revision: string;
}

/** For a pack, a copy, a bundle or a push. */
export interface BundleView {
  /** By full name, without HEAD. */
  refs: Refs;
  /** The one that HEAD is on. */
  branch: string;
  write(job: Job, options?: { forTreering: boolean }): Promise<Blob>;
}

export function showing(
  repository: Repository,
  refs: Refs,
  { defaultBranch = null as string | null, objects = repository.objects } = {},
): Repository {
  const view = repository.showing(refs, defaultBranch);
  view.objects = new ChosenObjects(objects, { tips: Object.values(refs) });
  view.packs = [];
  return view;
}

/** `objects` may have more than the repository, such as tags that were written anew. */
export function bundleView(
  repository: Repository,
  objects: ObjectStore,
  refs: Refs,
  branch: string,
): BundleView {
  // With a HEAD, `git clone` checks the branch out.
  const listed = { HEAD: refs[`refs/heads/${branch}`] ?? '', ...refs };
  const source = {
    objects,
    manifest: repository.manifest,
    // A partial copy gains packs while the bundle is written.
    get packs() {
      return repository.packs;
    },
  };
  return { refs, branch, write: (job, options) => writeBundle(source, listed, job, options) };
}
