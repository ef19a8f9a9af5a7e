import type { Command, Figure, Item, Paper, Point } from './commands.ts';

const MOST_ITEMS = 100_000;
/** Half of the window that Python opens on a laptop, and half of the least that we show. */
const WIDEST: Point = [480, 405];
const NARROWEST = 160;
const MARGIN = 24;
const BLANK_PAPER: Paper = { size: null, colour: '#ffffff', picture: '', title: '', keys: [] };

function pointsOf(item: Item): Point[] {
  if (item.shape === 'line') return [item.from, item.to];
  if (item.shape === 'fill') return item.points;
  const [x, y] = item.at;
  if (item.shape === 'dot') return [[Math.abs(x) + item.size / 2, Math.abs(y) + item.size / 2]];
  if (item.shape === 'stamp') return [item.at];
  const height = Number(/([\d.]+)pt/.exec(item.font)?.[1] ?? 8) * 1.4;
  const width = item.text.length * height * 0.5;
  const before = { center: width / 2, right: width }[item.align as string] ?? 0;
  return [
    [x - before, y],
    [x - before + width, y + height],
  ];
}

/** All that has been drawn, as data. */
export class Scene {
  readonly items = new Map<number, Item>();
  readonly turtles = new Map<number, { figure: Figure; isPointer: boolean }>();
  paper = BLANK_PAPER;
  #reach: Point = [NARROWEST, NARROWEST];

  get isBlank(): boolean {
    return this.items.size === 0 && this.turtles.size === 0 && this.paper.colour === '#ffffff';
  }

  /** The width and height to show: what the program asked for, or else enough for its drawing. */
  get size(): Point {
    return this.paper.size ?? [2 * (this.#reach[0] + MARGIN), 2 * (this.#reach[1] + MARGIN)];
  }

  /** It keeps the room that the drawing has needed. */
  clear(): void {
    this.items.clear();
    this.turtles.clear();
    this.paper = BLANK_PAPER;
  }

  apply(command: Command): void {
    if (command.op === 'put') {
      if (this.items.size < MOST_ITEMS) this.items.set(command.key, command.item);
      for (const point of pointsOf(command.item)) this.#include(point, 2);
    } else if (command.op === 'remove') {
      for (const key of command.keys) this.items.delete(key);
    } else if (command.op === 'paper') {
      this.paper = command.paper;
    } else if (command.op === 'glide') {
      this.#include(command.to, 1);
    } else if (command.figure) {
      this.turtles.set(command.id, { figure: command.figure, isPointer: command.isPointer });
      this.#include(command.figure.at, 1);
    } else {
      this.turtles.delete(command.id);
    }
  }

  /** Games park things far outside the window, and the view should not follow them. */
  #include([x, y]: Point, windows: number): void {
    if (Math.abs(x) > WIDEST[0] * windows || Math.abs(y) > WIDEST[1] * windows) return;
    const roundedUp = (value: number): number => Math.ceil(Math.abs(value) / 40) * 40;
    this.#reach = [Math.max(this.#reach[0], roundedUp(x)), Math.max(this.#reach[1], roundedUp(y))];
  }
}
