import { paintItem } from './paint.ts';
import type { Scene } from './scene.ts';

const WIDTH = 280;

/** A scene as a small PNG, without the pictures that it takes from files. */
export function thumbnailOf(scene: Scene): string {
  const [width, height] = scene.size;
  const scale = WIDTH / width;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: WIDTH,
    height: height * scale,
  });
  const context = canvas.getContext('2d');
  if (!context) return '';
  context.fillStyle = scene.paper.colour;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
  context.lineCap = 'round';
  for (const item of scene.items.values()) paintItem(context, item, () => undefined);
  return canvas.toDataURL();
}
