/** The share of their words that two texts have in common, from 0 to 1. */
export function resemblance(a: string, b: string): number {
  if (a.trim() === b.trim()) return 1;
  const ours = wordsOf(a);
  const theirs = wordsOf(b);
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared === 0 ? 0 : (2 * shared) / (ours.size + theirs.size);
}

function wordsOf(text: string): Set<string> {
  return new Set(text.slice(0, 4000).match(/[\p{L}\p{N}_]+/gu));
}
