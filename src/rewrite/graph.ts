/** One commit's row in a graph that is drawn oldest first. Lanes count from the left. */
export interface GraphRow {
  lane: number;
  /** Lanes that pass by. */
  through: number[];
  /** Lanes that come down to it from its parents. */
  up: number[];
  /** Lanes that leave it for its children. */
  down: number[];
}

/** `commits` has each after its parents. A first parent keeps the lane of its child. */
export function layOutGraph(
  commits: readonly { id: string; parents: readonly string[] }[],
): GraphRow[] {
  /** For each lane, the parent that it leads up to; null where the lane is free. */
  const awaited: (string | null)[] = [];
  const lanesWhere = (test: (id: string | null) => boolean): number[] => {
    const lanes: number[] = [];
    awaited.forEach((id, lane) => {
      if (test(id)) lanes.push(lane);
    });
    return lanes;
  };
  const freeLane = (from: number): number => {
    const lane = awaited.indexOf(null, from);
    return lane === -1 ? Math.max(awaited.length, from) : lane;
  };
  return commits
    .toReversed()
    .map(({ id, parents }) => {
      const down = lanesWhere((each) => each === id);
      const through = lanesWhere((each) => each !== null && each !== id);
      const lane = down[0] ?? freeLane(0);
      for (const each of down) awaited[each] = null;
      const up = parents.map((parent, index) => {
        const taken = index === 0 ? lane : freeLane(lane + 1);
        awaited[taken] = parent;
        return taken;
      });
      return { lane, through, up, down };
    })
    .reverse();
}
