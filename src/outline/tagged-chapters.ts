import type { History } from '../git/history.ts';
import type { Tag } from '../git/tags.ts';
import type { Message } from '../messages/messages.ts';
import { claimInOrder } from './flat.ts';
import { LineReader } from './merges.ts';
import type { Step } from './outline.ts';

export interface TaggedChapter<T extends Tag> {
  tag: T;
  /** Earlier tags on the same commit. */
  aliases: T[];
  steps: Step[];
}

/**
 * A chapter for each tag, of the commits that no earlier tag holds; `rest` is what comes after them
 * all. The order is that of `tags`, except that a tag never comes before one of its ancestors.
 */
export function chaptersAtTags<T extends Tag>(
  history: History,
  tags: readonly T[],
  depth: number,
): { chapters: TaggedChapter<T>[]; rest: Step[]; notes: Message[] } {
  const tagsOn = new Map<string, T[]>();
  for (const tag of tags) tagsOn.set(tag.commit, [...(tagsOn.get(tag.commit) ?? []), tag]);
  const reader = new LineReader(history);
  const visited = new Set<string>();
  const chapters = tags
    .flatMap(({ commit }) => claimInOrder(history, commit, visited))
    .flatMap(({ id }) => {
      const aliases = [...(tagsOn.get(id) ?? [])];
      const tag = aliases.pop();
      return tag ? [{ tag, aliases, steps: reader.read(id, depth) }] : [];
    });
  return { chapters, rest: reader.read(history.to, 1), notes: reader.notes };
}
