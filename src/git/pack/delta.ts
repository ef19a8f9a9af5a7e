import { checkLimit } from '../../base/limits.ts';
import { corrupt } from '../corrupt.ts';

/** Rebuilds an object from its base. The size is checked before any memory is taken. */
export function applyDelta(base: Uint8Array, delta: Uint8Array): Uint8Array {
  let position = 0;
  const fault = (): Error => corrupt('a stored difference does not fit its base');
  const nextByte = (): number => {
    const byte = delta[position++];
    if (byte === undefined) throw fault();
    return byte;
  };
  const readSize = (): number => {
    let size = 0;
    for (let scale = 1; scale < 2 ** 56; scale *= 128) {
      const byte = nextByte();
      size += (byte & 0x7f) * scale;
      if (byte < 0x80) return size;
    }
    throw fault();
  };
  const readSparse = (flags: number, bytes: number): number => {
    let value = 0;
    for (let index = 0; index < bytes; index++) {
      if (flags & (1 << index)) value += nextByte() * 256 ** index;
    }
    return value;
  };

  if (readSize() !== base.length) throw fault();
  const size = readSize();
  checkLimit('object', size);
  const result = new Uint8Array(size);
  let written = 0;
  const append = (source: Uint8Array, start: number, length: number): void => {
    if (length === 0 || start + length > source.length || written + length > size) throw fault();
    result.set(source.subarray(start, start + length), written);
    written += length;
  };
  while (position < delta.length) {
    const command = nextByte();
    if (command >= 0x80) {
      const start = readSparse(command, 4);
      // A length of zero stands for 64 KB.
      const length = readSparse(command >> 4, 3) || 0x10000;
      append(base, start, length);
    } else {
      append(delta, position, command);
      position += command;
    }
  }
  if (written !== size) throw fault();
  return result;
}
