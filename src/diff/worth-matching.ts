type Standing = 'absent' | 'rare' | 'common';

const NEIGHBOURHOOD = 100;

/**
 * The lines of `side`, from `start` to `end`, that the search for matches should see, with their
 * positions. A line that the other side lacks can match nothing, and leaving those out makes a
 * rewrite hundreds of times faster to compare. A common line such as `}` amid such lines goes too:
 * matching it would only shred the rewrite. The thresholds are git's, so that line counts agree.
 */
export function linesWorthMatching(
  side: readonly string[],
  start: number,
  end: number,
  other: readonly string[],
): { lines: string[]; at: number[] } {
  const middle = side.slice(start, end);
  if (middle.length === 0) return { lines: [], at: [] };
  const matches = countMatches(middle, other);
  const commonFrom = Math.min(2 ** side.length.toString(4).length, 1024);
  const standings = matches.map(({ seen }): Standing => {
    if (seen === 0) return 'absent';
    return seen < commonFrom ? 'rare' : 'common';
  });

  const kept = { lines: [] as string[], at: [] as number[] };
  middle.forEach((line, index) => {
    const standing = standings[index];
    if (standing === 'absent' || (standing === 'common' && isStranded(standings, index))) return;
    kept.lines.push(line);
    kept.at.push(start + index);
  });
  return kept;
}

/** For each of `lines`, how often `other` has it. */
function countMatches(lines: readonly string[], other: readonly string[]): { seen: number }[] {
  const counts = new Map<string, { seen: number }>();
  // Hashing a line is the cost, and most lines of `other` can be ruled out by their length.
  const hasLength = new Uint8Array(256);
  const matches = lines.map((line) => {
    hasLength[line.length % 256] = 1;
    const known = counts.get(line);
    if (known) return known;
    const count = { seen: 0 };
    counts.set(line, count);
    return count;
  });
  for (const line of other) {
    const count = hasLength[line.length % 256] ? counts.get(line) : undefined;
    if (count) count.seen++;
  }
  return matches;
}

/** Whether absent lines lie on both sides, and outnumber the common ones three to one. */
function isStranded(standings: readonly Standing[], index: number): boolean {
  const around = { absent: 0, common: 2 };
  for (const direction of [-1, 1]) {
    const absentBefore = around.absent;
    for (let distance = 1; distance <= NEIGHBOURHOOD; distance++) {
      const standing = standings[index + direction * distance];
      if (standing !== 'absent' && standing !== 'common') break;
      around[standing]++;
    }
    if (around.absent === absentBefore) return false;
  }
  return around.absent > around.common * 3;
}
