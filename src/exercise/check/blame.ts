// Finds the learner's line that most likely causes a failure.
import { diffLines } from '../../diff/line-diff.ts';
import type { Place } from '../../run/protocol.ts';
import { newLinesOf, type CodeFile } from './step-code.ts';
import type { Answer, Reference } from './trial-runs.ts';

/** A line less its names and words, which are the learner's own. */
interface Line extends Required<Place> {
  shape: string[];
  strings: string[];
}

const DECIDES = /^(if|elif|while|for|case|\?)$/;

function linesIn({ path, tokens }: CodeFile): Line[] {
  const lines = new Map<number, Line>();
  for (const { kind, text, line } of tokens.filter((token) => token.kind !== 'shape')) {
    const own = lines.get(line) ?? { path, line, shape: [], strings: [] };
    lines.set(line, own);
    const isOwn = kind === 'string' || (kind === 'name' && text !== 'print');
    own.shape.push(isOwn ? kind : text);
    if (kind === 'string' && text.trim().length > 1) own.strings.push(text.trim());
  }
  return [...lines.values()];
}

/** From 0, for the same shape, to 1. */
function unlikeness(a: Line, b: Line): number {
  const changed = diffLines(a.shape, b.shape).reduce(
    (sum, { oldStart, oldEnd, newStart, newEnd }) => sum + oldEnd - oldStart + newEnd - newStart,
    0,
  );
  const share = changed / (a.shape.length + b.shape.length);
  // A slip is most often one sign for another. A longer or shorter line is more often another way.
  return a.shape.length === b.shape.length ? share / 2 : share;
}

export interface Symptom {
  /** What the failing trial printed. */
  printed?: readonly string[];
  /** A value came out wrong, and not the choice between two messages. */
  isOfValues?: boolean;
  /** The function that failed. */
  within?: { path: string; firstLine: number; lastLine: number };
}

/** Of the lines that the learner wrote and that had a part in it, the one that is nearly, but not quite, the author's. */
export async function blame(
  { code }: Reference,
  answer: Answer,
  { printed = [], isOfValues = true, within }: Symptom,
): Promise<Place | undefined> {
  const authors = code.flatMap((file) =>
    linesIn(file).filter(({ line }) => file.newLines.has(line)),
  );
  const written: Line[] = [];
  for (const file of answer.code) {
    const fresh = await newLinesOf(answer.before, answer.files, file.path);
    written.push(...linesIn(file).filter(({ line }) => fresh.has(line)));
  }
  const prints = ({ shape }: Line): boolean => shape.includes('print') || shape.includes('log');
  const spoke = ({ strings }: Line): boolean =>
    strings.every((text) => printed.some((line) => line.includes(text)));
  const involved = written.filter((each) =>
    within
      ? each.path === within.path && each.line > within.firstLine && each.line <= within.lastLine
      : !prints(each) || spoke(each),
  );
  const odd = involved
    .map((each) => ({
      ...each,
      off: Math.min(1, ...authors.map((other) => unlikeness(each, other))),
    }))
    .filter(({ off }) => off > 0)
    .sort((a, b) => a.off - b.off);
  const deciding = isOfValues
    ? undefined
    : odd.find(({ shape }) => shape.some((word) => DECIDES.test(word)));
  const suspect = deciding ?? odd[0] ?? involved.find(prints);
  if (suspect) return { path: suspect.path, line: suspect.line };
  return within && { path: within.path, line: within.firstLine };
}
