import { checkLength, Scanner } from '../core/scanner.ts';
import { VersionError } from '../core/version-error.ts';
import type { Level } from '../core/version.ts';

export type CalendarLevel = Level | 'modifier';

/** A token, or literal text when it has no level. */
interface Segment {
  text: string;
  level?: CalendarLevel;
  /** How many characters it takes. */
  least: number;
  most: number;
}

/** Where each of a format's tokens lies in a text. */
export type Spans = Partial<Record<CalendarLevel, [start: number, end: number]>>;

/** Each place where a segment can end, in rising order, with the latest start that leads there. */
type Pass = Map<number, number>;

const TOKENS = new Map<string, [level: CalendarLevel, least: number, most: number]>([
  ['<YYYY>', ['major', 4, 4]],
  ['<YY>', ['major', 1, 2]],
  ['<0Y>', ['major', 2, 2]],
  ['<MAJOR>', ['major', 1, Infinity]],
  ['<MM>', ['minor', 1, 2]],
  ['<0M>', ['minor', 2, 2]],
  ['<MINOR>', ['minor', 1, Infinity]],
  ['<WW>', ['patch', 1, 2]],
  ['<DD>', ['patch', 1, 2]],
  ['<0W>', ['patch', 2, 2]],
  ['<0D>', ['patch', 2, 2]],
  ['<MICRO>', ['patch', 1, Infinity]],
  ['<MODIFIER>', ['modifier', 0, Infinity]],
]);
const TOKEN = new RegExp(`(${[...TOKENS.keys()].join('|')})`);

export function parseFormat(format: string): Segment[] {
  checkLength(format);
  const levels = new Set<CalendarLevel>();
  const segments: Segment[] = [];
  let position = 0;
  for (const text of format.split(TOKEN).filter(Boolean)) {
    const segment = segmentOf(text);
    const { level } = segment;
    if (level && levels.has(level)) {
      throw new VersionError(`The format has a second ${level} token, ${text}`, position);
    }
    if (level) levels.add(level);
    segments.push(segment);
    position += text.length;
  }
  if (levels.size === 0) throw new VersionError('The format needs a token, such as <YYYY>');
  return segments;
}

function segmentOf(text: string): Segment {
  const token = TOKENS.get(text);
  if (!token) return { text, least: text.length, most: text.length };
  const [level, least, most] = token;
  return { text, level, least, most };
}

/**
 * Gives what a greedy regular expression would, but in one pass for each segment. The expression
 * could take minutes to refuse a long run of digits for `<MAJOR><MINOR><MICRO><MODIFIER>x`.
 */
export function matchFormat(text: string, segments: readonly Segment[]): Spans {
  const scanner = new Scanner(text);
  const passes: Pass[] = [];
  let starts = [0];
  for (const segment of segments) {
    const pass = advance(text, segment, starts);
    scanner.at = starts.at(-1) ?? 0;
    if (pass.size === 0) scanner.expected(segment.level ? segment.text : `"${segment.text}"`);
    passes.push(pass);
    starts = [...pass.keys()];
  }
  scanner.at = starts.at(-1) ?? 0;
  scanner.expectEnd();
  return traceBack(text, segments, passes);
}

/** From the end of the text, each segment's start is where the one before it ends. */
function traceBack(text: string, segments: readonly Segment[], passes: Pass[]): Spans {
  const spans: Spans = {};
  let end = text.length;
  for (const [index, { level }] of [...segments.entries()].reverse()) {
    const start = passes[index]?.get(end) ?? 0;
    if (level) spans[level] = [start, end];
    end = start;
  }
  return spans;
}

function advance(text: string, segment: Segment, starts: readonly number[]): Pass {
  const ends: Pass = new Map();
  const { level, least, most } = segment;
  const takesOnlyDigits = level !== undefined && level !== 'modifier';
  for (const [index, start] of starts.entries()) {
    if (!level && !text.startsWith(segment.text, start)) continue;
    // From here on the next start reaches every end too, and a later start wins.
    const nextTakesOver = (starts[index + 1] ?? Infinity) + least;
    const last = Math.min(start + most, nextTakesOver - 1, text.length);
    for (let end = start; end <= last; end++) {
      if (end - start >= least) ends.set(end, start);
      if (takesOnlyDigits && !/\d/.test(text.charAt(end))) break;
    }
  }
  return ends;
}
