import type { Repository } from '../../git/repository.ts';

/** A repository that can go into a site. */
export interface SiteSource {
  name: string;
  /** Where it can be cloned from; may be empty. */
  url: string;
  /** The revision to show; the default branch when left out. */
  revision?: string;
  /** Called when its turn comes, since an open repository is held in memory. */
  open(): Promise<Repository>;
}

export interface BuiltSite {
  zip: Blob;
  fileCount: number;
  /** The file to open first. */
  entry: string;
  /** What was ignored or left out, in plain sentences. */
  notes: string[];
}
