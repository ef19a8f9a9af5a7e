// A run of changed lines that begins as it ends can sit in several places. This puts it where git
// does, by git's weights, so that both show the same diff and credit a line to the same commit.

/** For each line of one side, 1 if it is removed or added. */
export type Changed = Uint8Array;

const FURTHEST_SLIDE = 100;
const MOST_BLANKS = 20;

/** The places where `changed` has a run, each as the number of unchanged lines above it. */
function placesOfRuns(changed: Changed): Set<number> {
  const places = new Set<number>();
  let unchanged = 0;
  for (const isChanged of changed) {
    if (isChanged) places.add(unchanged);
    else unchanged++;
  }
  return places;
}

/** One run, which swallows any other that it slides into. */
class Run {
  readonly #lines: readonly string[];
  readonly #changed: Changed;
  start: number;
  end: number;
  /** How many unchanged lines are above it. */
  place: number;

  constructor(lines: readonly string[], changed: Changed, start: number, place: number) {
    this.#lines = lines;
    this.#changed = changed;
    this.start = start;
    this.end = start;
    this.place = place;
    this.#grow();
  }

  /** By one line; false where that would change what the diff means. */
  slide(by: 1 | -1): boolean {
    const [left, taken] = by === 1 ? [this.start, this.end] : [this.end - 1, this.start - 1];
    if (this.#lines[left] !== this.#lines[taken]) return false;
    this.#changed[left] = 0;
    this.#changed[taken] = 1;
    this.start += by;
    this.end += by;
    this.place += by;
    this.#grow();
    return true;
  }

  /** As far as it goes. Returns where it ended on the way, by place. */
  slideFully(by: 1 | -1): Map<number, number> {
    const ends = new Map([[this.place, this.end]]);
    while (this.slide(by)) ends.set(this.place, this.end);
    return ends;
  }

  #grow(): void {
    while (this.#changed[this.start - 1]) this.start--;
    while (this.#changed[this.end]) this.end++;
  }
}

/** Runs that can meet are joined. One then goes opposite a run of the other side, or else where it cuts best. */
export function slideRuns(lines: readonly string[], changed: Changed, other: Changed): void {
  const opposite = placesOfRuns(other);
  let place = 0;
  for (let at = 0; at < lines.length; at++, place++) {
    if (!changed[at]) continue;
    const run = new Run(lines, changed, at, place);
    let size: number;
    let ends: Map<number, number>;
    do {
      size = run.end - run.start;
      run.slideFully(-1);
      ends = run.slideFully(1);
    } while (size !== run.end - run.start);
    const facing = [...ends].findLast(([each]) => opposite.has(each))?.[1];
    const end = facing ?? bestEnd(lines, run, ends.size - 1);
    while (run.end > end) run.slide(-1);
    at = run.end;
    place = run.place;
  }
}

/** For a run at its lowest, which could be up to `room` lines higher. A tie goes to the lower place. */
function bestEnd(lines: readonly string[], { start, end }: Run, room: number): number {
  if (room === 0) return end;
  let best = { up: 0, indent: Infinity, penalty: Infinity };
  for (let up = Math.min(room, end - start + 1, FURTHEST_SLIDE); up >= 0; up--) {
    const [top, bottom] = [cutAbove(lines, start - up), cutAbove(lines, end - up)];
    const indent = top.indent + bottom.indent;
    const penalty = top.penalty + bottom.penalty;
    if (60 * Math.sign(indent - best.indent) + penalty <= best.penalty)
      best = { up, indent, penalty };
  }
  return end - best.up;
}

/** In columns; -1 for a blank line. */
function indentOf(line: string): number {
  let indent = 0;
  for (const character of line) {
    if (character === '\t') indent += 8 - (indent % 8);
    else if (character === ' ') indent++;
    else if (character.trim()) return indent;
  }
  return -1;
}

/** The first line with text from `at` on, and how many blank ones come before it. */
function nextText(
  lines: readonly string[],
  at: number,
  by: 1 | -1,
): { blanks: number; indent: number } {
  for (let blanks = 0; blanks < MOST_BLANKS; blanks++) {
    const line = lines[at + blanks * by];
    const indent = line === undefined ? -1 : indentOf(line);
    if (line === undefined || indent !== -1) return { blanks, indent };
  }
  return { blanks: MOST_BLANKS, indent: 0 };
}

/** How awkward it is to cut just above line `at`. It is best after a blank line, and where little is indented. */
function cutAbove(lines: readonly string[], at: number): { indent: number; penalty: number } {
  const isAtEnd = at >= lines.length;
  const above = nextText(lines, at - 1, -1);
  const { indent, blanks: blanksBelow } = isAtEnd
    ? { indent: -1, blanks: 1 }
    : nextText(lines, at, 1);
  const blanks = above.blanks + blanksBelow;
  let penalty = 6 * blanksBelow - 30 * blanks + (at === 0 ? 1 : 0) + (isAtEnd ? 21 : 0);
  if (indent === -1 || above.indent === -1 || indent === above.indent) return { indent, penalty };
  if (indent > above.indent) penalty += blanks > 0 ? 10 : -4;
  else if (blanks > 0) penalty += 17;
  else penalty += nextText(lines, at + 1, 1).indent > indent ? 24 : 23;
  return { indent, penalty };
}
