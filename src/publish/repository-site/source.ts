import type { RepositoryView } from '../outgoing/view.ts';

/** A repository that can go into a site. */
export interface SiteSource {
  name: string;
  /** Where it came from, by which a configuration may name it; may be empty. It is not published. */
  url: string;
  /** The address that the default site gives for cloning it; empty for none. */
  clone: string;
  /** Whether a README's pictures on other hosts, such as badges, are shown and not only linked. */
  showsWebPictures?: boolean;
  /** Called when its turn comes, since an open repository is held in memory. */
  open(): Promise<RepositoryView>;
}

export interface BuiltSite {
  zip: Blob;
  fileCount: number;
  /** The file to open first. */
  entry: string;
  /** What was ignored or left out, in plain sentences. */
  notes: string[];
}
