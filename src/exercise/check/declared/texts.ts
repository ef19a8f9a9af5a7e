// `contains`, `lacks` and `matches`.
import { findsPattern, type DeclaredCheck } from '../../../outline/checks.ts';

export interface TextFault {
  /** The key that does not hold. */
  key: 'contains' | 'lacks' | 'matches';
  text: string;
}

const plain = (text: string): string =>
  text.normalize().toLowerCase().replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");

/** Case and spacing aside. A number counts only whole, so 5 is not in 15 or 5.5. */
export function hasText(text: string, words: string): boolean {
  const wanted = plain(words).trim();
  const letters = [...wanted.replace(/\s/g, '')].map((each) =>
    each.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'),
  );
  const start = /^\d/.test(wanted) ? String.raw`(?<!\d\.?)` : '';
  const end = /(?<![\d.])\d+$/.test(wanted) ? String.raw`(?!\d|\.0*[1-9])` : '';
  return new RegExp(start + letters.join(String.raw`\s*`) + end).test(plain(text));
}

export function textFault(
  { contains, lacks, matches }: DeclaredCheck,
  text: string,
): TextFault | null {
  const missing = contains.find((words) => !hasText(text, words));
  if (missing) return { key: 'contains', text: missing };
  const unwanted = lacks.find((words) => hasText(text, words));
  if (unwanted) return { key: 'lacks', text: unwanted };
  return matches && !findsPattern(matches, text) ? { key: 'matches', text: matches } : null;
}
