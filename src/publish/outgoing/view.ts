// What an output is handed in place of the repository.
import type { Job } from '../../base/job.ts';
import { EDITION_REF, writeBundle } from '../../git/bundle.ts';
import { memoryDisk } from '../../git/disk.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import type { Refs } from '../../git/refs.ts';
import { Repository } from '../../git/repository.ts';
import { editionBlob, type Edition } from '../../library/edition.ts';
import type { FindRepository } from '../../library/find-repository.ts';
import type { Outline } from '../../outline/outline.ts';
import { ChosenObjects } from './chosen-objects.ts';

/** For a site, an EPUB or print: the steps' files, and no history. */
export interface TutorialView {
  objects: ObjectStore;
  outline: Outline;
  /** It refuses a quotation that is to stay out. */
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
  /** With `edition`, it is for Treering to read. */
  write(job: Job, edition?: Omit<Edition, 'tips'>): Promise<Blob>;
}

/**
 * The faster store to read from: the repository's own, which has objects parsed already, unless the
 * overlay adds any.
 */
export function quickest({ objects }: Repository, overlay?: OverlayStore): ObjectStore {
  return overlay && overlay.added.size > 0 ? overlay : objects;
}

/** A repository with only these refs, and only the objects that they lead to. */
export function showing(
  repository: Repository,
  refs: Refs,
  { defaultBranch, objects }: { defaultBranch?: string; objects?: OverlayStore } = {},
): Repository {
  const view = new Repository(memoryDisk());
  view.objects = new ChosenObjects(quickest(repository, objects), { tips: Object.values(refs) });
  view.manifest = {
    ...view.manifest,
    refs,
    defaultBranch: defaultBranch ?? null,
    shallow: repository.manifest.shallow,
  };
  return view;
}

/** `objects` may have more than the repository, such as tags that were written anew. */
export function bundleView(
  repository: Repository,
  objects: OverlayStore,
  refs: Refs,
  branch: string,
): BundleView {
  // With a HEAD, `git clone` checks the branch out.
  const listed = { HEAD: refs[`refs/heads/${branch}`] ?? '', ...refs };
  const source = {
    get objects() {
      return quickest(repository, objects);
    },
    manifest: repository.manifest,
    // A partial copy gains packs while the bundle is written.
    get packs() {
      return repository.packs;
    },
  };
  const write: BundleView['write'] = async (job, edition) => {
    if (!edition) return writeBundle(source, listed, job);
    // Only a site needs a step's aliases.
    const steps = edition.steps.map(({ id, title }) => ({ id, title }));
    const id = await objects.add(editionBlob({ ...edition, steps, tips: Object.values(listed) }));
    // The edition's ref comes first, since the service worker looks only at the start of the file.
    return writeBundle(source, { [EDITION_REF]: id, ...listed }, job, { forTreering: true });
  };
  return { refs, branch, write };
}
