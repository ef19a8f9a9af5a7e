import type { GivenFile } from '../../../library/import/given-files.ts';

/** A configuration. Without `files`, its path is in the open repository. */
export interface Design {
  path: string;
  files?: GivenFile[];
}

/** Files that the user brought, and the configurations among them. */
export interface BroughtFiles {
  files: GivenFile[];
  paths: string[];
}

/** The designs on offer, by their labels. Those that were brought come first. */
export function designsByLabel(
  brought: BroughtFiles,
  ownPaths: readonly string[],
): Map<string, Design> {
  const designs = new Map<string, Design>();
  for (const path of brought.paths) designs.set(path, { path, files: brought.files });
  for (const path of ownPaths) designs.set(`${path}, from this repository`, { path });
  return designs;
}
