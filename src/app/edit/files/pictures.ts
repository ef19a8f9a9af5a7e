// A picture in prose is a file of its step, so every export and every forge can show it.
import CRC32 from 'crc-32';
import { TreeringError } from '../../../base/errors.ts';
import { extension } from '../../../base/paths.ts';
import type { TreeFile } from '../../../git/files.ts';
import { message } from '../../../messages/messages.ts';
import { isImage, LARGEST_IMAGE } from '../../../render/images.ts';
import type { GivenContent } from '../../../rewrite/draft/edit-files.ts';
import { shrinkPhoto } from '../../ui/shrink-photo.ts';

const FOLDER = 'pictures/';
const WORTH_SHRINKING = 1024 * 1024;
const LONGEST_SIDE = 1600;

/**
 * A picture's path. It needs no escaping in Markdown, and has a hash of the content, so that two
 * steps' pictures do not clash.
 */
export function picturePath(name: string, content: Uint8Array, taken: readonly string[]): string {
  const stem = stemOf(name)
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 40);
  const mark = (CRC32.buf(content) >>> 0).toString(36).slice(-4);
  const pathWith = (suffix: string): string =>
    `${FOLDER}${stem || 'picture'}-${mark}${suffix}.${extension(name)}`;
  let path = pathWith('');
  for (let copy = 2; taken.includes(path); copy++) path = pathWith(`-${copy}`);
  return path;
}

function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}

/** `added` as a paragraph of its own at `at`, and the place after it. */
export function withParagraph(
  prose: string,
  at: number,
  added: string,
): { text: string; end: number } {
  const before = prose.slice(0, at).trimEnd();
  const head = before ? `${before}\n\n${added}\n\n` : `${added}\n\n`;
  return { text: head + prose.slice(at).replace(/^ *\n+|^ /, ''), end: head.length };
}

export async function picturesFor(
  given: readonly File[],
  inStep: readonly TreeFile[],
): Promise<{ files: GivenContent[]; markdown: string }> {
  const taken = inStep.map(({ path }) => path);
  const files: GivenContent[] = [];
  const links: string[] = [];
  for (const original of given) {
    const file = await fitted(original);
    const content = new Uint8Array(await file.arrayBuffer());
    const path = picturePath(file.name, content, taken);
    taken.push(path);
    files.push({ path, content });
    links.push(
      `![${stemOf(file.name)
        .replace(/[\\[\]*_`<$]+/g, ' ')
        .trim()}](${path})`,
    );
  }
  return { files, markdown: links.join('\n\n') };
}

async function fitted(file: File): Promise<File> {
  if (!isImage(file.name) || file.size === 0) {
    throw new TreeringError(
      'not-allowed',
      message('“{name}” is not a picture that every browser can show.', { name: file.name }),
      message('Use a PNG, JPEG, GIF, WebP or SVG picture. Other files go under Edit a file.'),
    );
  }
  const smaller = file.size > WORTH_SHRINKING ? await shrinkPhoto(file, LONGEST_SIDE) : file;
  if (smaller.size > LARGEST_IMAGE)
    throw new TreeringError(
      'limit',
      message('“{name}” is larger than the limit of 5 MB for a picture.', { name: file.name }),
      message('Make it smaller, and add it again.'),
    );
  return smaller;
}
