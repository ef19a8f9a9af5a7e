import type { Tag } from '../../git/tags.ts';
import { readVersions } from '../../outline/releases/tag-versions.ts';

/** Each family of versions from its highest down, then the tags that are no versions, newest first. */
export function inVersionOrder(tags: readonly Tag[]): Tag[] {
  const versions = readVersions(tags, {}).prefixes.flatMap((prefix) =>
    readVersions(tags, { prefix }).releases.toReversed(),
  );
  const placed = new Set(versions.map(({ name }) => name));
  return [
    ...versions,
    ...tags.filter(({ name }) => !placed.has(name)).sort((a, b) => b.time - a.time),
  ];
}
