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
  const awaited: (string | null)[] = [];
  const lanesWhere = (test: (id: string | null) => boolean): number[] =>
    awaited.flatMap((id, lane) => (test(id) ? [lane] : []));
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

export const LANE_WIDTH = 12;
export const ROW_HEIGHT = 28;

export function laneX(lane: number): number {
  return (lane + 0.5) * LANE_WIDTH;
}

/** The row's lines as an SVG path. */
export function graphPath({ lane, through, up, down }: GraphRow): string {
  const middle = ROW_HEIGHT / 2;
  const curve = (other: number, edge: number): string =>
    `M${laneX(other)} ${edge}Q${laneX(other)} ${middle} ${laneX(lane)} ${middle}`;
  return [
    ...through.map((other) => `M${laneX(other)} 0V${ROW_HEIGHT}`),
    ...up.map((other) => curve(other, 0)),
    ...down.map((other) => curve(other, ROW_HEIGHT)),
  ].join('');
}
