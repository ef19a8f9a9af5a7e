import { checkLimit } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';

const misfit = (): Error => corrupt(message('a stored difference does not fit its base'));

/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 48;

/** A delta begins with the sizes of its base and of its result. */
function readSizes(delta: Uint8Array): { baseSize: number; size: number; end: number } {
  let end = 0;
  const readSize = (): number => {
    let size = 0;
    for (let scale = 1; scale < 2 ** 56 && end < delta.length; scale *= 128) {
      const byte = delta[end++] ?? 0;
      size += (byte & 0x7f) * scale;
      if (byte < 0x80) return size;
    }
    throw misfit();
  };
  const baseSize = readSize();
  const size = readSize();
  checkLimit('object', size);
  return { baseSize, size, end };
}

export function sizeAfterDelta(delta: Uint8Array): number {
  return readSizes(delta).size;
}

/** Rebuilds an object from its base. The size is checked before any memory is taken. */
export function applyDelta(
  base: Uint8Array,
  delta: Uint8Array,
  result: Uint8Array = new Uint8Array(sizeAfterDelta(delta)),
): Uint8Array {
  const { baseSize, size, end } = readSizes(delta);
  if (baseSize !== base.length) throw misfit();
  let position = end;
  let written = 0;
  while (position < delta.length) {
    const command = delta[position++] ?? 0;
    let source = delta;
    let start = position;
    let length = command;
    if (command >= 0x80) {
      source = base;
      start = 0;
      length = 0;
      // Its bits say which bytes of the start and of the length follow.
      for (let byte = 0; byte < 4; byte++) {
        if (command & (1 << byte)) start += ((delta[position++] ?? 0) << (byte * 8)) >>> 0;
      }
      for (let byte = 0; byte < 3; byte++) {
        if (command & (16 << byte)) length += (delta[position++] ?? 0) << (byte * 8);
      }
      // A length of zero stands for 64 KB.
      length ||= 0x10000;
    } else {
      position += length;
    }
    if (length === 0 || start + length > source.length || written + length > size) throw misfit();
    if (length < SHORT_COPY) {
      for (let at = 0; at < length; at++) result[written + at] = source[start + at] ?? 0;
    } else {
      result.set(source.subarray(start, start + length), written);
    }
    written += length;
  }
  if (written !== size || position > delta.length) throw misfit();
  return result;
}
