import type { RunFiles } from '../../protocol.ts';
import type { Command, Figure, Item, Point } from './commands.ts';
import { paintFigure, paintItem } from './paint.ts';
import type { Scene } from './scene.ts';

export type Glide = Command & { op: 'glide' };

const between = (from: Point, to: Point, share: number): Point => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

/** A scene on a canvas, scaled to fit. What has been drawn is kept on a layer, and only added to. */
export class Picture {
  readonly canvas = document.createElement('canvas');
  readonly #layer = document.createElement('canvas');
  readonly #scene: Scene;
  readonly #files: RunFiles;
  readonly #onload: () => void;
  readonly #bitmaps = new Map<string, ImageBitmap | undefined>();
  /** Null when the layer has to be painted afresh. */
  #unpainted: Item[] | null = null;
  #scale = 1;

  constructor(scene: Scene, files: RunFiles, onload: () => void) {
    this.#scene = scene;
    this.#files = files;
    this.#onload = onload;
  }

  clear(): void {
    this.#scene.clear();
    this.#unpainted = null;
  }

  apply(command: Command): void {
    const isOnTop = command.op === 'put' && !this.#scene.items.has(command.key);
    if (isOnTop) this.#unpainted?.push(command.item);
    else if (command.op !== 'turtle' && command.op !== 'glide') this.#unpainted = null;
    this.#scene.apply(command);
  }

  /** Where a pointer is, in the turtle's units. */
  placeOf({ clientX, clientY }: PointerEvent): { x: number; y: number } {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const scale = this.#scale / devicePixelRatio;
    return { x: (clientX - left - width / 2) / scale, y: (top + height / 2 - clientY) / scale };
  }

  /** `share` of `glide` has been covered. */
  paint(glide?: Glide, share = 0): void {
    this.#fit();
    const context = this.canvas.getContext('2d');
    if (!context || this.canvas.width === 0 || this.canvas.height === 0) return;
    this.#paintLayer();
    context.resetTransform();
    context.drawImage(this.#layer, 0, 0);
    this.#centre(context);
    if (glide?.trail) {
      const to = between(glide.trail.from, glide.to, share);
      paintItem(context, { ...glide.trail, to }, this.#bitmap);
    }
    for (const [id, { figure }] of this.#scene.turtles)
      paintFigure(context, id === glide?.id ? moved(figure, glide, share) : figure, this.#bitmap);
  }

  #fit(): void {
    const width = Math.round(this.canvas.clientWidth * devicePixelRatio);
    const height = Math.round(this.canvas.clientHeight * devicePixelRatio);
    const [wide, high] = this.#scene.size;
    const scale = Math.min(width / wide, height / high);
    if (width === this.canvas.width && height === this.canvas.height && scale === this.#scale)
      return;
    for (const canvas of [this.canvas, this.#layer]) Object.assign(canvas, { width, height });
    this.#scale = scale;
    this.#unpainted = null;
  }

  #centre(context: CanvasRenderingContext2D): void {
    const { width, height } = this.canvas;
    context.setTransform(this.#scale, 0, 0, this.#scale, width / 2, height / 2);
    context.lineCap = 'round';
    context.lineJoin = 'round';
  }

  #paintLayer(): void {
    const context = this.#layer.getContext('2d');
    if (!context) return;
    const { paper, items } = this.#scene;
    if (!this.#unpainted) {
      context.resetTransform();
      context.fillStyle = paper.colour;
      context.fillRect(0, 0, this.#layer.width, this.#layer.height);
      this.#centre(context);
      const backdrop: Figure = { at: [0, 0], heading: 0, parts: [], picture: paper.picture };
      paintFigure(context, backdrop, this.#bitmap);
    }
    for (const item of this.#unpainted ?? items.values()) paintItem(context, item, this.#bitmap);
    this.#unpainted = [];
  }

  #bitmap = (path: string): ImageBitmap | undefined => {
    if (!path || this.#bitmaps.has(path)) return this.#bitmaps.get(path);
    this.#bitmaps.set(path, undefined);
    const content = this.#files.find(([name]) => name === path)?.[1] ?? [];
    createImageBitmap(new Blob([new Uint8Array(content)])).then(
      (bitmap) => {
        this.#bitmaps.set(path, bitmap);
        this.#unpainted = null;
        this.#onload();
      },
      // The rest of the drawing is still worth seeing.
      () => {},
    );
    return undefined;
  };
}

function moved(figure: Figure, { to, turn }: Glide, share: number): Figure {
  return { ...figure, at: between(figure.at, to, share), heading: figure.heading + turn * share };
}
