/**
 * "Add a ball!" becomes `add-a-ball`. Combining marks are kept after a letter, since many scripts
 * write vowels with them, and are dropped after an emoji.
 */
export function slugOf(title: string): string {
  const kept = title.toLowerCase().match(/\p{L}\p{M}*|[\p{N} _-]/gu) ?? [];
  return kept.join('').replaceAll(' ', '-');
}
