// What lib/re.py matches with. Brython's own engine is slow, and backtracks wrongly.
import { FLAGS, translatePattern } from '../translate-pattern.ts';
import { $B, None, type Py } from './brython.ts';

/** What goes round a pattern, and its flag. `advance` is `match` where the match must not be empty. */
const MANNERS: Record<string, [before: string, after: string, flag: string]> = {
  search: ['', '', 'g'],
  match: ['', '', 'y'],
  fullmatch: ['', '$', 'y'],
  advance: ['(?=(?<rest>[^]*))', '(?!\\k<rest>)', 'y'],
};
const WIDE = /[\ud800-\udbff][\udc00-\udfff]/;

/** A tuple: the function that matches, the flags, the number of groups, and their names. */
export function compilePattern(text: string, givenFlags: number): Py {
  const { source, flags, names, closing } = translatePattern(text, givenFlags);
  const made = new Map<string, RegExp>();
  const regExpFor = (manner: string): RegExp => {
    const [before, after, flag] = MANNERS[manner] ?? [];
    const letters = `du${flag}${flags & FLAGS.i ? 'i' : ''}`;
    const regExp = made.get(manner) ?? new RegExp(`${before}(?:${source})${after}`, letters);
    made.set(manner, regExp);
    return regExp;
  };

  /** The group that closed last, and the span of each, in Python's count of characters. */
  const match = (manner: string, subject: string, start: number): Py => {
    const isWide = WIDE.test(subject);
    const regExp = regExpFor(manner);
    regExp.lastIndex = isWide ? [...subject].slice(0, start).join('').length : start;
    const indices = regExp.exec(subject)?.indices;
    if (!indices) return None;
    const counted = (at: number): number =>
      isWide && at > 0 ? [...subject.slice(0, at)].length : at;
    const spans = [indices[0], ...closing.map((_, index) => indices.groups?.[`g${index + 1}`])];
    const ends = closing.map((group) => spans[group]?.[1] ?? -1);
    const last = closing[ends.lastIndexOf(Math.max(0, ...ends))] ?? None;
    const tuples = spans.map((span = [-1, -1]) => $B.fast_tuple(span.map(counted)));
    return $B.fast_tuple([last, $B.fast_tuple(tuples)]);
  };
  return $B.fast_tuple([match, flags, closing.length, $B.builtins.dict.$from_array(names)]);
}
