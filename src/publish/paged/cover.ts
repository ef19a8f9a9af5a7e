// An e-reader's shelf shows only a bitmap, so the cover is drawn.
import CRC32 from 'crc-32';
import { say } from '../../messages/messages.ts';
import { directionOf } from '../../render/prose/direction.ts';
import { fitText, LEADING, type Room } from './fit-text.ts';
import type { Publication } from './publication.ts';

export type CoverWords = Pick<Publication, 'title' | 'subtitle' | 'author'>;

type Pen = OffscreenCanvasRenderingContext2D;

const WIDTH = 1400;
const HEIGHT = 2100;
const MARGIN = 130;
const SERIF = 'Charter, Cambria, "Noto Serif", Georgia, serif';
/** Text is measured at this size and then scaled, since canvas rounds the widths of tiny text. */
const MEASURED_SIZE = 100;
const PAPER = '#f3ecdc';
/** Background colours. The title picks one, so that books on a shelf differ. */
const CLOTHS = ['#1d5236', '#1c3f63', '#6b2429', '#46306b', '#15525a', '#6e3b14'];
const BAND_TOP = 1740;

const room = (height: number, largest: number, smallest: number): Room => ({
  width: WIDTH - 2 * MARGIN,
  height,
  largest,
  smallest,
});

/** A JPEG with the title, the subtitle and the author. */
export async function drawCover({
  title,
  subtitle = '',
  author = '',
}: CoverWords): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The browser gave no canvas for the cover.');
  const cloth = CLOTHS[(CRC32.str(title) >>> 0) % CLOTHS.length] ?? 'black';
  pen.fillStyle = cloth;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  drawRings(pen);

  pen.fillStyle = PAPER;
  const titleEnd = write(pen, title, 'bold', 260, room(800, 190, 80));
  write(pen, say(subtitle), 'italic', titleEnd + 60, room(280, 76, 48));
  pen.fillRect(0, BAND_TOP, WIDTH, HEIGHT - BAND_TOP);
  pen.fillStyle = cloth;
  write(pen, say(author), 'normal', BAND_TOP + 110, room(170, 84, 46));

  const picture = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
  return new Uint8Array(await picture.arrayBuffer());
}

function drawRings(pen: Pen): void {
  pen.strokeStyle = 'rgba(255, 255, 255, 0.13)';
  for (let ring = 1; ring <= 10; ring++) {
    pen.lineWidth = ring % 3 === 0 ? 14 : 5;
    pen.beginPath();
    pen.arc(WIDTH - 260 - ring * 5, BAND_TOP, ring * 58, 0, 2 * Math.PI);
    pen.stroke();
  }
}

/** Returns where the text ends. */
function write(pen: Pen, text: string, style: string, top: number, within: Room): number {
  pen.font = `${style} ${MEASURED_SIZE}px ${SERIF}`;
  const { lines, size } = fitText(
    text,
    within,
    (part) => pen.measureText(part).width / MEASURED_SIZE,
  );
  const isRightToLeft = directionOf(text) === 'rtl';
  pen.font = `${style} ${size}px ${SERIF}`;
  pen.direction = isRightToLeft ? 'rtl' : 'ltr';
  pen.textBaseline = 'top';
  for (const [index, line] of lines.entries())
    pen.fillText(line, isRightToLeft ? WIDTH - MARGIN : MARGIN, top + index * size * LEADING);
  return top + lines.length * size * LEADING;
}
