// The context's y axis points down, so each y is negated here.
import type { Figure, Item, Polygon } from './commands.ts';

type Context = CanvasRenderingContext2D;
export type Pictures = (path: string) => ImageBitmap | undefined;

function paintPolygon(context: Context, { points, fill, outline, width }: Polygon): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, -y);
  context.closePath();
  if (fill) {
    context.fillStyle = fill;
    context.fill('evenodd');
  }
  if (outline) {
    context.strokeStyle = outline;
    context.lineWidth = width;
    context.stroke();
  }
}

export function paintFigure(context: Context, figure: Figure, pictures: Pictures): void {
  context.save();
  context.translate(figure.at[0], -figure.at[1]);
  const picture = pictures(figure.picture);
  if (picture) context.drawImage(picture, -picture.width / 2, -picture.height / 2);
  context.rotate((-figure.heading * Math.PI) / 180);
  for (const part of figure.parts) paintPolygon(context, part);
  context.restore();
}

export function paintItem(context: Context, item: Item, pictures: Pictures): void {
  if (item.shape === 'fill') return paintPolygon(context, item);
  if (item.shape === 'stamp') return paintFigure(context, item, pictures);
  context.beginPath();
  context.fillStyle = item.colour;
  if (item.shape === 'line') {
    context.strokeStyle = item.colour;
    context.lineWidth = item.width;
    context.moveTo(item.from[0], -item.from[1]);
    context.lineTo(item.to[0], -item.to[1]);
    context.stroke();
  } else if (item.shape === 'dot') {
    context.arc(item.at[0], -item.at[1], Math.abs(item.size) / 2, 0, 2 * Math.PI);
    context.fill();
  } else {
    context.font = item.font;
    context.textAlign = item.align;
    context.textBaseline = 'bottom';
    const { fontBoundingBoxAscent: height = 16 } = context.measureText(item.text);
    for (const [index, line] of item.text.split('\n').reverse().entries())
      context.fillText(line, item.at[0], -item.at[1] - index * height * 1.15);
  }
}
