// What lib/re.py matches with. Brython's own engine is slow, and backtracks wrongly.
import { FLAGS, translatePattern, type Repeat } from '../translate-pattern.ts';
import { $B, None, type Py } from './brython.ts';

/** What goes round a pattern, and its flag. `advance` is `match` where the match must not be empty. */
const MANNERS: Record<string, [before: string, after: string, flag: string]> = {
  search: ['', '', 'g'],
  match: ['', '', 'y'],
  fullmatch: ['', '$', 'y'],
  advance: ['(?=(?<rest>[^]*))', '(?!\\k<rest>)', 'y'],
};
const WIDE = /[\ud800-\udbff][\udc00-\udfff]/;

/** The groups of a match that Python may have filled otherwise. */
function doubtfulGroups(repeats: Repeat[], spans: RegExpIndicesArray['groups'] = {}): number[] {
  return repeats.flatMap(({ groups, canBeEmpty }, index) => {
    const [allTurns, lastTurn] = [spans[`w${index}`], spans[`t${index}`]];
    if (allTurns && canBeEmpty) return groups;
    const hadEarlierTurns = allTurns && lastTurn && allTurns[0] < lastTurn[0];
    return hadEarlierTurns ? groups.filter((group) => !spans[`g${group}`]) : [];
  });
}

/** A tuple: the function that matches, the flags, the number of groups, and their names. */
export function compilePattern(text: string, givenFlags: number): Py {
  const { source, flags, names, closing, repeats } = translatePattern(text, givenFlags);
  const made = new Map<string, RegExp>();
  const regExpFor = (manner: string): RegExp => {
    const [before, after, flag] = MANNERS[manner] ?? [];
    const letters = `du${flag}${flags & FLAGS.i ? 'i' : ''}`;
    const regExp = made.get(manner) ?? new RegExp(`${before}(?:${source})${after}`, letters);
    made.set(manner, regExp);
    return regExp;
  };

  /** The group that closed last, the span of each in Python's count of characters, and those in doubt. */
  const match = (manner: string, subject: string, start: number): Py => {
    const isWide = WIDE.test(subject);
    const regExp = regExpFor(manner);
    regExp.lastIndex = isWide ? [...subject].slice(0, start).join('').length : start;
    let found = regExp.exec(subject);
    // V8 can find an empty match between the two halves of an emoji.
    while (found && WIDE.test(subject.slice(found.index - 1, found.index + 1))) {
      regExp.lastIndex = found.index + 1;
      found = regExp.exec(subject);
    }
    const indices = found?.indices;
    if (!indices) return None;
    const counted = (at: number): number =>
      isWide && at > 0 ? [...subject.slice(0, at)].length : at;
    const spans = [indices[0], ...closing.map((_, index) => indices.groups?.[`g${index + 1}`])];
    const ends = closing.map((group) => spans[group]?.[1] ?? -1);
    const last = closing[ends.lastIndexOf(Math.max(0, ...ends))] ?? None;
    const tuples = spans.map((span = [-1, -1]) => $B.fast_tuple(span.map(counted)));
    const doubtful = $B.fast_tuple(doubtfulGroups(repeats, indices.groups));
    return $B.fast_tuple([last, $B.fast_tuple(tuples), doubtful]);
  };
  return $B.fast_tuple([match, flags, closing.length, $B.builtins.dict.$from_array(names)]);
}
