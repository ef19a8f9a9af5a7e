// A small bundle, read with no repository and no library entry, in a page or in a site.
import { toBinaryString } from '../base/bytes.ts';
import { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';
import { EMPTY_TREE, type GitObject } from './objects.ts';
import { DeltaReader } from './pack/delta-reader.ts';
import type { IndexedPack } from './pack/index-file.ts';
import { indexStream } from './pack/index-stream.ts';

export interface LooseBundle {
  /** Ids by name. */
  refs: Map<string, string>;
  read(id: string): Promise<Uint8Array>;
}

const NEWLINE = 10;

/** Checks the whole pack first. */
export async function openLooseBundle(bytes: Uint8Array): Promise<LooseBundle> {
  const end = bytes.findIndex((byte, at) => byte === NEWLINE && bytes[at - 1] === NEWLINE);
  if (end === -1) throw corrupt(message('the bundle is cut short'));
  const lines = toBinaryString(bytes.subarray(0, end)).matchAll(/^([\da-f]{40}) (.+)$/gm);
  const refs = new Map([...lines].map(([, id = '', name = '']) => [name, id]));
  const packs: IndexedPack[] = [];
  const reader = new DeltaReader(packs);
  const find = (id: string): GitObject | null => {
    const place = reader.locate(id);
    return place ? reader.read(place) : null;
  };
  const chunks = [bytes.subarray(end + 1)];
  for await (const pack of indexStream(chunks, new Job(), async (id) => find(id))) packs.push(pack);
  return {
    refs,
    async read(id) {
      if (id === EMPTY_TREE) return new Uint8Array();
      const object = find(id);
      if (!object) throw corrupt(message('the bundle is cut short'));
      return object.content;
    },
  };
}
