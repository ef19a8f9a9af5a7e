import { Inflate } from 'pako';
import { concatBytes, toBinaryString } from '../base/bytes.ts';
import { checkLimit } from '../base/limits.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';
import { objectId } from './hash.ts';
import type { GitObject, ObjectType } from './objects.ts';
import { shortId } from './short-id.ts';

const HEADER = /^(commit|tree|blob|tag) (\d+)\0/;

interface Header {
  type: ObjectType;
  length: number;
  contentSize: number;
}

/** Stops inflating as soon as the object is over the limit, or larger than it says. */
export async function readLooseObject(id: string, compressed: Uint8Array): Promise<GitObject> {
  const damaged = (): Error =>
    corrupt(message('the file of object {id} is cut short or altered', { id: shortId(id) }));
  const chunks: Uint8Array[] = [];
  let header: Header | undefined;
  let inflated = 0;
  const inflate = new Inflate({ chunkSize: 16_384 });
  inflate.onData = (chunk) => {
    header ??= readHeader(chunk);
    inflated += chunk.length;
    if (!header || inflated > header.length + header.contentSize) throw damaged();
    chunks.push(chunk);
  };
  inflate.push(compressed, true);
  if (!header) throw damaged();
  const object = { type: header.type, content: concatBytes(chunks).subarray(header.length) };
  if ((await objectId(object)) !== id) throw damaged();
  return object;
}

function readHeader(firstChunk: Uint8Array): Header | undefined {
  const match = HEADER.exec(toBinaryString(firstChunk.subarray(0, 32)));
  if (!match) return undefined;
  const contentSize = Number(match[2]);
  checkLimit('object', contentSize);
  return { type: match[1] as ObjectType, length: match[0].length, contentSize };
}
