import type { NamedRef } from '../../git/refs.ts';
import type { Tag } from '../../git/tags.ts';

/** The names that point at each commit, branches ahead of tags. */
export function labelsByCommit(
  branches: readonly NamedRef[],
  tags: readonly Tag[],
): Map<string, string[]> {
  const labels = new Map<string, string[]>();
  const add = (commit: string, name: string): void => {
    const names = labels.get(commit) ?? [];
    names.push(name);
    labels.set(commit, names);
  };
  for (const { id, name } of branches) add(id, name);
  for (const { commit, name } of tags) add(commit, name);
  return labels;
}
