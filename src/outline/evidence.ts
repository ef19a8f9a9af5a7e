import { decodeText } from '../base/text.ts';
import { findFile } from '../git/files.ts';
import type { History } from '../git/history.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { Tag } from '../git/tags.ts';
import type { FoundSteps } from './outline.ts';
import type { VersionChoice } from './releases/tag-versions.ts';

/** All that a convention may look at. */
export interface Evidence {
  objects: ObjectStore;
  history: History;
  /** Every tag of the repository, also those outside the history. */
  tags: readonly Tag[];
  versions: VersionChoice;
}

/** A way of writing chapters into a history. */
export interface Convention {
  /** Why it fits, as the end of a sentence that begins "since"; null when it does not. */
  fits(evidence: Evidence): string | null;
  /** Shows every commit once, however poorly the history follows the convention. */
  read(evidence: Evidence): FoundSteps | Promise<FoundSteps>;
}

export function tagsInRange({ tags, history }: Evidence): Tag[] {
  return tags.filter(({ commit }) => history.commits.has(commit));
}

export async function readText(
  objects: ObjectStore,
  tree: string,
  path: string,
): Promise<string | null> {
  const file = await findFile(objects, tree, path);
  if (!file || file.kind === 'submodule') return null;
  return decodeText(await objects.blob(file.id)).text.replace(/\r\n?/g, '\n');
}

/** The titles along the main line, oldest first. */
export function mainLineTitles({ commits, to }: History): string[] {
  const titles: string[] = [];
  for (let commit = commits.get(to); commit; commit = commits.get(commit.parents[0] ?? '')) {
    titles.push(commit.message.trimStart().split('\n', 1)[0] ?? '');
  }
  return titles.reverse();
}
