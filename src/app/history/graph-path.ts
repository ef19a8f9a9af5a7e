import type { GraphRow } from '../../rewrite/graph.ts';

export const LANE_WIDTH = 12;
export const ROW_HEIGHT = 28;
const MOST_LANES = 10;

/** How many lanes wide to draw these rows. A null row is blank. */
export function lanesNeeded(rows: readonly (GraphRow | null)[]): number {
  const used = rows
    .filter((row) => row !== null)
    .flatMap(({ lane, through, up }) => [lane, ...through, ...up]);
  return Math.min(Math.max(0, ...used) + 1, MOST_LANES);
}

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
