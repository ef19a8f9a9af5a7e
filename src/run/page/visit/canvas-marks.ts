// Notes what is painted on each canvas as shapes, so that pictures in other colours can be compared.
import type { Mark, SeenCanvas } from '../observation.ts';

type Pen = CanvasRenderingContext2D;
type Point = [x: number, y: number];

const MOST_MARKS = 300;
const ARC_POINTS = 24;
const PICTURE_WIDTH = 200;

interface Painting {
  marks: Mark[];
  /** Those before it was last wiped, which in a game is the frame before. */
  earlier: Mark[];
  path: Point[][];
}

const paintings = new WeakMap<HTMLCanvasElement, Painting>();

function paintingOf(canvas: HTMLCanvasElement): Painting {
  const painting = paintings.get(canvas) ?? { marks: [], earlier: [], path: [] };
  paintings.set(canvas, painting);
  return painting;
}

function placed(pen: Pen, points: readonly Point[]): Point[] {
  const { a, b, c, d, e, f } = pen.getTransform();
  return points.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
}

const corners = (x = 0, y = 0, width = 0, height = 0): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];

function arcPoints([
  x = 0,
  y = 0,
  wide = 0,
  tall = 0,
  from = 0,
  to = 0,
  isBack,
]: number[]): Point[] {
  const whole = Math.PI * 2;
  const span = isBack ? from - to : to - from;
  const turn = Math.abs(span) >= whole ? whole : (span + whole) % whole;
  return Array.from({ length: ARC_POINTS + 1 }, (_, at) => {
    const angle = from + ((isBack ? -turn : turn) * at) / ARC_POINTS;
    return [x + wide * Math.cos(angle), y + tall * Math.sin(angle)];
  });
}

/** The middle of its outline tells a triangle from one that points the other way. */
function measure(points: readonly Point[]): Pick<Mark, 'box' | 'length'> {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  let [length, middleX, middleY] = [0, 0, 0];
  for (const [at, [x, y]] of points.entries()) {
    const [lastX, lastY] = points[at - 1] ?? [x, y];
    const part = Math.hypot(x - lastX, y - lastY);
    length += part;
    middleX += (part * (x + lastX)) / 2;
    middleY += (part * (y + lastY)) / 2;
  }
  const middle = length > 0 ? [middleX / length, middleY / length] : [xs[0] ?? 0, ys[0] ?? 0];
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys), ...middle];
  return { box: box.map((each) => Math.round(each * 10) / 10), length: Math.round(length) };
}

function wipe({ canvas }: Pen, [left = 0, top = 0, right = 0, bottom = 0]: number[]): void {
  const painting = paintingOf(canvas);
  const isAll = left <= 0 && top <= 0 && right >= canvas.width && bottom >= canvas.height;
  if (isAll) painting.earlier = painting.marks;
  painting.marks = painting.marks.filter(
    ({ box: [l = 0, t = 0, r = 0, b = 0] }) =>
      !isAll && (l < left || t < top || r > right || b > bottom),
  );
}

function paint(pen: Pen, kind: Mark['kind'], points: Point[], more: Partial<Mark> = {}): void {
  const shape = measure(kind === 'fill' ? [...points, ...points.slice(0, 1)] : points);
  const [left = 0, top = 0, right = 0, bottom = 0] = shape.box;
  const isInSight =
    right >= 0 && bottom >= 0 && left <= pen.canvas.width && top <= pen.canvas.height;
  if (!isInSight || (shape.length === 0 && kind !== 'text')) return;
  const style = kind === 'stroke' ? pen.strokeStyle : pen.fillStyle;
  const colour = kind !== 'image' && typeof style === 'string' ? style : '';
  const { marks } = paintingOf(pen.canvas);
  if (marks.push({ kind, ...shape, colour, text: '', speed: 0, ...more }) > MOST_MARKS)
    marks.shift();
}

function extend(pen: Pen, points: Point[], begins = false): void {
  const { path } = paintingOf(pen.canvas);
  if (begins || path.length === 0) path.push([]);
  path.at(-1)?.push(...placed(pen, points));
}

function paintPath(pen: Pen, kind: 'fill' | 'stroke'): void {
  for (const part of paintingOf(pen.canvas).path.slice(-MOST_MARKS)) paint(pen, kind, part);
}

function paintText(pen: Pen, [text, x = 0, y = 0]: number[]): void {
  paint(pen, 'text', placed(pen, [[x, y]]), { text: String(text) });
}

function paintImage(pen: Pen, [given, ...numbers]: number[]): void {
  const image = given as unknown as HTMLImageElement;
  if (image.complete === false) return;
  const [x, y, width = image.width, height = image.height] = numbers.slice(
    numbers.length > 4 ? 4 : 0,
  );
  const { a, b, c, d } = pen.getTransform();
  // A picture that is turned or flipped may fill the same box.
  const text = [a, b, c, d].map((each) => Math.sign(Math.round(each * 4)) + 1).join('');
  paint(pen, 'image', placed(pen, corners(x, y, width, height)), { text });
}

const endOf = (pen: Pen, numbers: number[]): void => extend(pen, [numbers.slice(-2) as Point]);

const NOTES: Record<string, (pen: Pen, numbers: number[]) => void> = {
  beginPath: ({ canvas }) => (paintingOf(canvas).path = []),
  closePath({ canvas }) {
    const part = paintingOf(canvas).path.at(-1);
    part?.push(...part.slice(0, 1));
  },
  moveTo: (pen, point) => extend(pen, [point as Point], true),
  lineTo: endOf,
  quadraticCurveTo: endOf,
  bezierCurveTo: endOf,
  arcTo: (pen, numbers) => endOf(pen, numbers.slice(0, 2)),
  arc: (pen, [x = 0, y = 0, r = 0, ...angles]) => extend(pen, arcPoints([x, y, r, r, ...angles])),
  ellipse: (pen, numbers) => extend(pen, arcPoints(numbers.toSpliced(4, 1))),
  rect: (pen, numbers) => extend(pen, corners(...numbers), true),
  roundRect: (pen, numbers) => extend(pen, corners(...numbers), true),
  fill: (pen) => paintPath(pen, 'fill'),
  stroke: (pen) => paintPath(pen, 'stroke'),
  clearRect: (pen, numbers) => wipe(pen, measure(placed(pen, corners(...numbers))).box),
  fillRect(pen, numbers) {
    const points = placed(pen, corners(...numbers));
    wipe(pen, measure(points).box);
    paint(pen, 'fill', points);
  },
  strokeRect: (pen, numbers) => paint(pen, 'stroke', placed(pen, corners(...numbers))),
  fillText: paintText,
  strokeText: paintText,
  drawImage: paintImage,
};

export function watchCanvases(): void {
  const { prototype } = CanvasRenderingContext2D;
  for (const [name, note] of Object.entries(NOTES)) {
    const original = Reflect.get(prototype, name) as (...values: number[]) => void;
    Reflect.set(prototype, name, function (this: Pen, ...values: number[]) {
      original.apply(this, values);
      note(
        this,
        // A canvas takes "10" for 10, but what it writes is text.
        values.map((value, at) => (at === 0 && /Text|Image/.test(name) ? value : Number(value))),
      );
    });
  }
}

function pictureOf(canvas: HTMLCanvasElement): string {
  const small = document.createElement('canvas');
  small.width = PICTURE_WIDTH;
  small.height = Math.min((PICTURE_WIDTH * canvas.height) / canvas.width, PICTURE_WIDTH * 2);
  try {
    small.getContext('2d')?.drawImage(canvas, 0, 0, small.width, small.height);
    return small.toDataURL();
  } catch {
    // A picture from another origin locks the canvas.
    return '';
  }
}

export function seeCanvas(canvas: HTMLCanvasElement): SeenCanvas {
  const { marks, earlier } = paintingOf(canvas);
  const moving = marks.map((mark) => {
    const alike = earlier.filter(
      ({ kind, length }) => kind === mark.kind && Math.abs(length - mark.length) <= length / 10,
    );
    const distances = alike.map(({ box }) =>
      Math.max(...box.map((each, at) => Math.abs(each - (mark.box[at] ?? 0)))),
    );
    return { ...mark, speed: alike.length > 0 ? Math.min(...distances) : 0 };
  });
  return { width: canvas.width, marks: moving, picture: pictureOf(canvas) };
}
