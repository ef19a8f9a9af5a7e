/** Marks stay with their letter, since many scripts write vowels with them. An emoji's go with it. */
export function slugOf(title: string): string {
  const kept = title.toLowerCase().match(/\p{L}\p{M}*|[\p{N} _-]/gu) ?? [];
  return kept.join('').replaceAll(' ', '-');
}
