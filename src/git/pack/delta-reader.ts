import { LRUCache } from 'lru-cache';
import { fromHex } from '../../base/bytes.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import type { GitObject } from '../objects.ts';
import { applyDelta } from './delta.ts';
import { inflateEntry, readEntryHeader } from './entry.ts';
import { offsetIn, type IndexedPack } from './index-file.ts';

export interface Place {
  pack: IndexedPack;
  offset: number;
}

/** Far beyond any chain that git writes. Only damage could make a loop. */
const LONGEST_CHAIN = 100_000;

/** Rebuilds objects that are stored as deltas, and remembers the links of each chain for the next. */
export class DeltaReader {
  #packs: readonly IndexedPack[];
  readonly #rebuilt = new LRUCache<string, GitObject>({
    maxSize: 96 * 1024 * 1024,
    sizeCalculation: ({ content }) => content.length + 200,
  });

  constructor(packs: readonly IndexedPack[]) {
    this.#packs = packs;
  }

  use(packs: readonly IndexedPack[]): void {
    this.#packs = packs;
  }

  /** In the oldest pack that has it, which never builds on a newer one. */
  locate(id: string): Place | undefined {
    const wanted = fromHex(id);
    for (const pack of this.#packs) {
      const offset = offsetIn(pack.index, wanted);
      if (offset !== undefined) return { pack, offset };
    }
    return undefined;
  }

  isWholeFile({ pack, offset }: Place): boolean {
    return readEntryHeader(pack.pack, offset).type === 'blob';
  }

  read(start: Place): GitObject {
    const chain: { key: string; delta: Uint8Array }[] = [];
    let place: Place | undefined = start;
    let object: GitObject | undefined;
    while (!object) {
      if (!place || chain.length > LONGEST_CHAIN)
        throw corrupt(message('a stored difference has no base'));
      const { pack, offset }: Place = place;
      const key = `${offset} ${pack.name}`;
      object = this.#rebuilt.get(key);
      if (object) break;
      const entry = readEntryHeader(pack.pack, offset);
      const data = inflateEntry(pack.pack, entry);
      if (entry.type === 'delta') {
        chain.push({ key, delta: data });
        place =
          typeof entry.base === 'number' ? { pack, offset: entry.base } : this.locate(entry.base);
      } else {
        object = { type: entry.type, content: data };
        if (chain.length > 0) this.#rebuilt.set(key, object);
      }
    }
    for (const { key, delta } of chain.reverse()) {
      object = { type: object.type, content: applyDelta(object.content, delta) };
      this.#rebuilt.set(key, object);
    }
    return object;
  }
}
