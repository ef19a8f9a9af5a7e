import type { Budget } from './budget.ts';
import { Fault, quoted } from './fault.ts';
import { Scanner } from './scanner.ts';

/** From the places where a part may start to the places where it may then end. */
type Part = (starts: ReadonlySet<number>) => ReadonlySet<number>;

/** One character, or one anchor: nothing that can backtrack. */
const ATOM = /\[\^?(\\.|[^\\\]])+\]|\\[pP]\{\w+\}|\\x[\da-fA-F]{2}|\\[^1-9k]|[^\\[()|*+?{]/uy;
const LONGEST_PATTERN = 1000;

/**
 * Whether a regular expression matches somewhere in a text. The browser's own engine backtracks
 * and cannot be stopped, so it is given single characters only, and every try is paid for.
 */
export function matchesPattern(pattern: string, text: string, budget: Budget): boolean {
  const unusable = (): Fault =>
    new Fault(
      `The regular expression ${quoted(pattern)} cannot be used.`,
      'Keep it under 1,000 characters, with no look-around, back-reference or flag but a leading (?i).',
    );
  if (pattern.length > LONGEST_PATTERN) throw unusable();
  budget.spend(pattern.length * 8 + text.length);
  const scanner = new Scanner(pattern);
  const flags = scanner.takeHere(/\(\?i\)/y) ? 'iuy' : 'uy';

  const alternatives = (): Part => {
    const options = [sequence()];
    while (scanner.takeHere(/\|/y)) options.push(sequence());
    return (starts) => new Set(options.flatMap((option) => [...option(starts)]));
  };
  const sequence = (): Part => {
    const parts: Part[] = [];
    while (scanner.takeHere(/(?=[|)]|$)/y) === null)
      parts.push(repeated(single(), scanner, budget));
    return (starts) => {
      budget.spend(starts.size + parts.length + 1);
      return parts.reduce((places, part) => part(places), starts);
    };
  };
  const single = (): Part => {
    if (scanner.takeHere(/\((\?:|\?P?<\w+>)?/y)) {
      const group = scanner.nested(alternatives);
      if (!scanner.takeHere(/\)/y)) throw unusable();
      return group;
    }
    const atom = compileAtom(scanner.takeHere(ATOM), flags);
    if (!atom) throw unusable();
    return (starts) => {
      budget.spend(starts.size);
      const ends = new Set<number>();
      for (const start of starts) {
        atom.lastIndex = start;
        if (atom.test(text)) ends.add(atom.lastIndex);
      }
      return ends;
    };
  };

  const whole = alternatives();
  if (scanner.at < pattern.length) throw unusable();
  return whole(new Set(Array(text.length + 1).keys())).size > 0;
}

function compileAtom(source: string | null, flags: string): RegExp | null {
  // Rust lets any punctuation be escaped; JavaScript wants it by number.
  const portable = source?.replace(
    /\\([ -/:-@[-`{-~])|^([\]}])$/g,
    (_, a?: string, b?: string) => `\\x${(a ?? b ?? '').charCodeAt(0).toString(16)}`,
  );
  try {
    return portable ? new RegExp(portable, flags) : null;
  } catch {
    return null;
  }
}

function repeated(part: Part, scanner: Scanner, budget: Budget): Part {
  const sign = scanner.takeHere(/[*+?]|\{\d+(,\d*)?\}/y);
  if (!sign) return part;
  // Whether a repeat is lazy changes where a match ends, but not whether there is one.
  scanner.takeHere(/\?/y);
  const range = { '*': '0,', '+': '1,', '?': '0,1' }[sign] ?? sign.slice(1, -1);
  const [least = 0, most = least] = range
    .split(',')
    .map((bound) => (bound ? Number(bound) : Infinity));
  return (starts) => {
    const ends = new Set<number>();
    for (let times = 0, places = starts; places.size > 0; times++) {
      budget.spend(places.size * 2);
      if (times >= least) {
        places = new Set([...places].filter((place) => !ends.has(place)));
        for (const place of places) ends.add(place);
      }
      if (times >= most) break;
      places = part(places);
    }
    return ends;
  };
}
