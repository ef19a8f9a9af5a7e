import type { Budget } from './budget.ts';
import { parsePattern, type Pattern, type Times } from './parse-pattern.ts';

/** Positions in the text. All are followed together, so there is never a reason to go back. */
type Places = ReadonlySet<number>;

interface Search {
  text: string;
  budget: Budget;
}

/**
 * Whether a regular expression matches somewhere in a text. The browser's own engine backtracks
 * and cannot be stopped, so it is given single characters only, and every try is paid for.
 */
export function matchesPattern(source: string, text: string, budget: Budget): boolean {
  const pattern = parsePattern(source);
  budget.spend(source.length * 8 + text.length);
  const everywhere = new Set(Array(text.length + 1).keys());
  return endsOf(pattern, everywhere, { text, budget }).size > 0;
}

/** The places where a pattern can end, if it starts at one of `starts`. */
function endsOf(pattern: Pattern, starts: Places, search: Search): Places {
  switch (pattern.type) {
    case 'atom':
      return endsOfAtom(pattern.atom, starts, search);
    case 'sequence':
      search.budget.spend(starts.size + pattern.parts.length + 1);
      return pattern.parts.reduce((places, part) => endsOf(part, places, search), starts);
    case 'choice':
      return new Set(pattern.options.flatMap((option) => [...endsOf(option, starts, search)]));
    case 'repeat':
      return endsOfRepeat(pattern.part, pattern, starts, search);
  }
}

function endsOfAtom(atom: RegExp, starts: Places, { text, budget }: Search): Places {
  // A long class is tried member by member.
  budget.spend(starts.size * Math.ceil(atom.source.length / 128));
  const ends = new Set<number>();
  for (const start of starts) {
    atom.lastIndex = start;
    if (atom.test(text)) ends.add(atom.lastIndex);
  }
  return ends;
}

function endsOfRepeat(
  part: Pattern,
  { least, most }: Times,
  starts: Places,
  search: Search,
): Places {
  const ends = new Set<number>();
  let places = starts;
  for (let times = 0; places.size > 0; times++) {
    search.budget.spend(places.size * 2);
    if (times >= least) {
      // A place that was reached before can lead nowhere new.
      places = new Set([...places].filter((place) => !ends.has(place)));
      for (const place of places) ends.add(place);
    }
    if (times >= most) break;
    places = endsOf(part, places, search);
  }
  return ends;
}
