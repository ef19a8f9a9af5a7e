import { dataUrl, toBinaryString } from '../base/bytes.ts';
import { extension } from '../base/paths.ts';

const TYPES = new Map([
  ...['png', 'gif', 'webp', 'avif', 'bmp', 'jpeg'].map((name) => [name, `image/${name}`] as const),
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
  ['ico', 'image/x-icon'],
]);
export const LARGEST_IMAGE = 5 * 1024 * 1024;

export function isLfsPointer(bytes: Uint8Array): boolean {
  return toBinaryString(bytes.subarray(0, 40)).startsWith('version https://git-lfs.');
}

export function isImage(path: string): boolean {
  return TYPES.has(extension(path));
}

/**
 * Null when the file is no picture, or too large to show. It is always a data URL: an SVG opened
 * from a blob URL or a file of the site could run script in the reader's origin.
 */
export function imageUrl(path: string, bytes: Uint8Array): string | null {
  const type = TYPES.get(extension(path));
  return type && bytes.length > 0 && bytes.length <= LARGEST_IMAGE && !isLfsPointer(bytes)
    ? dataUrl(type, bytes)
    : null;
}
