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
  const matches = new Map(middle.map((line) => [line, 0]));
  for (const line of other) {
    const seen = matches.get(line);
    if (seen !== undefined) matches.set(line, seen + 1);
  }
  const commonFrom = Math.min(2 ** side.length.toString(4).length, 1024);
  const standings = middle.map((line): Standing => {
    const seen = matches.get(line) ?? 0;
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
