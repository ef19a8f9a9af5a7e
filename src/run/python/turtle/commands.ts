// What lib/turtle.py sends to the frame. The origin is in the middle, and y points up.

export type Point = [x: number, y: number];

export interface Line {
  shape: 'line';
  from: Point;
  to: Point;
  colour: string;
  width: number;
}

export interface Polygon {
  points: Point[];
  /** Empty for none. */
  fill: string;
  outline: string;
  width: number;
}

/** How a turtle looks, and so does its stamp. */
export interface Figure {
  at: Point;
  /** In degrees, anticlockwise from the east. */
  heading: number;
  /** Around the origin, with the nose along the x axis. */
  parts: Polygon[];
  /** The path of a picture among the step's files, or empty. */
  picture: string;
}

export type Item =
  | Line
  | ({ shape: 'fill' } & Polygon)
  | { shape: 'dot'; at: Point; size: number; colour: string }
  | { shape: 'text'; at: Point; text: string; font: string; align: CanvasTextAlign; colour: string }
  | ({ shape: 'stamp' } & Figure);

export interface Paper {
  /** Null until the program chooses a size. */
  size: Point | null;
  colour: string;
  picture: string;
  title: string;
  /** The keys that the program listens for, by Tk's names. */
  keys: string[];
}

export type Command =
  /** A key that is already there keeps its place in the pile. */
  | { op: 'put'; key: number; item: Item }
  | { op: 'remove'; keys: number[] }
  | { op: 'paper'; paper: Paper }
  /** `figure` is null for a hidden turtle. A pointer only shows where the pen is. */
  | { op: 'turtle'; id: number; figure: Figure | null; isPointer: boolean }
  /** Only for the eye: the commands that follow it say what came of the move. */
  | { op: 'glide'; id: number; ms: number; to: Point; turn: number; trail: Line | null };

export type Gesture =
  | { type: 'press' | 'release'; key: string }
  | { type: 'down' | 'drag' | 'up'; button: number; x: number; y: number };

/** What a turtle's handlers are called for. */
export type Happening = Gesture | { type: 'timer'; id: number };
