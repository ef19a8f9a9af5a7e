import type { Bytes } from '../../base/bytes.ts';
import type { ObjectType } from '../objects.ts';

export interface RecentObject {
  type: ObjectType;
  content: Bytes;
  /** The content with git's header before it, which is what an id is the hash of. */
  framed: Bytes;
}

interface Slab {
  bytes: Bytes;
  used: number;
  objects: Map<number | string, RecentObject>;
}

const SLABS = 4;
const SLAB_SIZE = 2 * 1024 * 1024;
const TOO_LARGE_TO_KEEP = 32 * 1024 * 1024;

/**
 * The objects that were unpacked last, which the next deltas mostly build on. They lie in a few
 * slabs that are written over in turn: a browser is slow to free arrays, and a history unpacks
 * to many times its pack.
 */
export class RecentObjects {
  /** The newest first. */
  #slabs: Slab[] = [];
  /** Forgotten one turn before it is written over, so that a base outlasts the next `add`. */
  #spare: Bytes | undefined;

  get(key: number | string): RecentObject | undefined {
    for (const { objects } of this.#slabs) {
      const object = objects.get(key);
      if (object) return object;
    }
    return undefined;
  }

  /** Makes room for an object, whose content the caller fills in. */
  add(key: number | string, type: ObjectType, size: number): RecentObject {
    const header = `${type} ${size}\0`;
    const length = header.length + size;
    const slab = this.#slabWithRoom(length);
    const framed = slab.bytes.subarray(slab.used, slab.used + length);
    slab.used += length;
    for (let at = 0; at < header.length; at++) framed[at] = header.charCodeAt(at);
    const object = { type, framed, content: framed.subarray(header.length) };
    slab.objects.set(key, object);
    return object;
  }

  #slabWithRoom(length: number): Slab {
    const [newest] = this.#slabs;
    if (newest && newest.used + length <= newest.bytes.length) return newest;
    let bytes = this.#spare;
    if (!bytes || bytes.length < length) bytes = new Uint8Array(Math.max(length, SLAB_SIZE));
    const slab = { bytes, used: 0, objects: new Map() };
    this.#slabs = [slab, ...this.#slabs.filter((old) => old.bytes.length < TOO_LARGE_TO_KEEP)];
    this.#spare = this.#slabs.length > SLABS ? this.#slabs.pop()?.bytes : undefined;
    return slab;
  }
}
