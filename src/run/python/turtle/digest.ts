import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Drawing } from '../../protocol.ts';
import type { Item, Line, Point } from './commands.ts';
import type { Scene } from './scene.ts';

const NEAR = 0.01;

/** The nudge keeps 12.25, reached by two different sums, on one side of the rounding. */
const rounded = (value: number, steps = 10): number => Math.round(value * steps + 0.0137) / steps;

const described = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'number' ? rounded(part) : part));

/** Strokes along one straight line are joined, whichever way and in whatever order they were made. */
function tracks(lines: Line[]): [track: string, spans: Point[]][] {
  const spansByTrack = new Map<string, Point[]>();
  for (const { from, to, colour, width } of lines) {
    let angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    if (angle < -1e-6) angle += Math.PI;
    if (angle > Math.PI - 1e-6) angle -= Math.PI;
    const along = ([x, y]: Point): number => x * Math.cos(angle) + y * Math.sin(angle);
    const across = from[1] * Math.cos(angle) - from[0] * Math.sin(angle);
    const track = [colour, width, rounded(angle, 1000), rounded(across)].join();
    const spans = spansByTrack.get(track) ?? [];
    spans.push([Math.min(along(from), along(to)), Math.max(along(from), along(to))]);
    spansByTrack.set(track, spans);
  }
  return [...spansByTrack].map(([track, spans]) => {
    const joined: Point[] = [];
    for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
      const last = joined.at(-1);
      if (last && start <= last[1] + NEAR) last[1] = Math.max(last[1], end);
      else joined.push([start, end]);
    }
    return [track, joined];
  });
}

const strokes = (lines: Line[]): string[] =>
  tracks(lines).map(([track, spans]) => track + described(spans));

function mark(item: Item): string[] {
  if (item.shape !== 'fill') return [described(item)];
  if (item.points.length < 3) return [];
  const edges = item.points.map((from, index): Line => {
    const to = item.points[(index + 1) % item.points.length] ?? from;
    return { shape: 'line', from, to, colour: `filled ${item.fill}`, width: 0 };
  });
  return strokes(edges.filter(hasLength));
}

function hasLength({ from, to }: Line): boolean {
  return Math.hypot(to[0] - from[0], to[1] - from[1]) > NEAR;
}

/** Equal for two scenes that look alike. Where the pen came to rest counts only if nothing was drawn. */
export function digestOf({
  items,
  turtles,
  paper,
}: Pick<Scene, 'items' | 'turtles' | 'paper'>): string {
  const all = [...items.values()];
  const marks = [
    ...strokes(all.filter((item) => item.shape === 'line').filter(hasLength)),
    ...all.filter((item) => item.shape !== 'line').flatMap(mark),
  ];
  const figures = [...turtles.values()]
    .filter(({ isPointer }) => !isPointer || marks.length === 0)
    .map(({ figure }) => described(figure));
  const parts = [...new Set([...marks, ...figures])].sort();
  return bytesToHex(sha256(utf8ToBytes([paper.colour, paper.picture, ...parts].join('\n'))));
}

const PLAIN = { colour: '', fill: '', outline: '', width: 0, parts: [] };

function flipped(item: Item): Item {
  const flip = ([x, y]: Point): Point => [x, -y];
  if (item.shape === 'line') return { ...item, from: flip(item.from), to: flip(item.to) };
  return item.shape === 'fill' ? { ...item, points: item.points.map(flip) } : item;
}

export function drawingOf(scene: Scene): Drawing {
  const all = [...scene.items.values()];
  const plain = all.map((item) => ({ ...item, ...PLAIN }));
  const lines = plain.filter((item) => item.shape === 'line').filter(hasLength);
  const spans = tracks(lines).flatMap(([, each]) => each);
  const colours = all.map((item) => ('colour' in item ? item.colour : 'fill' in item && item.fill));
  const paper = { ...scene.paper, colour: '' };
  const shapeOf = (items: Item[]): string =>
    digestOf({ items: new Map(items.entries()), turtles: new Map(), paper });
  return {
    digest: digestOf(scene),
    shape: shapeOf(plain),
    flipped: shapeOf(plain.map(flipped)),
    // A mark that is no line counts as one of no great length.
    ink: Math.round(
      spans.reduce(
        (sum, [start, end]) => sum + end - start,
        all.length - plain.filter(({ shape }) => shape === 'line').length,
      ),
    ),
    colours: [...new Set([scene.paper.colour, ...colours.filter((colour) => colour !== false)])],
  };
}
