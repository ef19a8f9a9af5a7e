import { decode, type Encoded } from '../base/encodings.ts';
import { encodingOf } from '../base/text.ts';
import type { TreeFile } from './files.ts';
import type { ObjectStore } from './object-store.ts';

type File = Pick<TreeFile, 'path' | 'id'>;

/** Entries last as long as the object store keeps the bytes. */
const known = new WeakMap<Uint8Array, { chosen?: string; encoding: string }>();

/** A file, with the encoding that the user chose for its path, or else its own. */
export async function readEncoded(objects: ObjectStore, { path, id }: File): Promise<Encoded> {
  const bytes = await objects.blob(id);
  const chosen = objects.chosenEncodings.get(path);
  let reading = known.get(bytes);
  if (!reading || reading.chosen !== chosen) {
    reading = { chosen, encoding: encodingOf(bytes, chosen) };
    known.set(bytes, reading);
  }
  return { bytes, encoding: reading.encoding };
}

export async function fileText(objects: ObjectStore, file: File): Promise<string> {
  return decode(await readEncoded(objects, file));
}
