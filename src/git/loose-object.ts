import { Inflate } from 'pako';
import { concatBytes, toBinaryString } from '../base/bytes.ts';
import { checkLimit } from '../base/limits.ts';
import { corrupt } from './corrupt.ts';
import { objectId } from './hash.ts';
import type { GitObject, ObjectType } from './objects.ts';
import { shortId } from './short-id.ts';

const HEADER = /^(commit|tree|blob|tag) (\d+)\0/;

/** Stops inflating as soon as the object is over the limit, or larger than it says. */
export async function readLooseObject(id: string, compressed: Uint8Array): Promise<GitObject> {
  const damaged = (): Error => corrupt(`the file of object ${shortId(id)} is cut short or altered`);
  const chunks: Uint8Array[] = [];
  let header: RegExpExecArray | null = null;
  let room = 0;
  const inflate = new Inflate({ chunkSize: 16_384 });
  inflate.onData = (chunk) => {
    if (chunks.length === 0) {
      header = HEADER.exec(toBinaryString(chunk.subarray(0, 32)));
      checkLimit('object', Number(header?.[2] ?? 0));
      room = header ? header[0].length + Number(header[2]) : 0;
    }
    if ((room -= chunk.length) < 0) throw damaged();
    chunks.push(chunk);
  };
  inflate.push(compressed, true);
  const [prefix = '', type] = (header as RegExpExecArray | null) ?? [];
  const object = { type: type as ObjectType, content: concatBytes(chunks).subarray(prefix.length) };
  if (!type || (await objectId(object)) !== id) throw damaged();
  return object;
}
