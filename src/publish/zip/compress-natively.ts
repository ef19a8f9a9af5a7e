import { concatBytes, viewOf, type Bytes } from '../../base/bytes.ts';
import { compress, type Compressed } from './zip-writer.ts';

/** Below this, setting up a stream costs more than it saves. */
const SMALLEST = 4096;
const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;

/** As `compress`, by the browser's own zlib. A gzip stream is deflated data and then its checksum. */
export async function compressNatively(content: Uint8Array | string): Promise<Compressed> {
  if (content.length < SMALLEST) return compress(content);
  const bytes = typeof content === 'string' ? encodeLong(content) : (content as Bytes);
  const gzip = await gzipped(bytes);
  const end = gzip.length - GZIP_TRAILER;
  const packed = gzip.subarray(GZIP_HEADER, end);
  const deflated = packed.length < bytes.length;
  return {
    data: deflated ? packed : bytes,
    deflated,
    crc: viewOf(gzip).getUint32(end, true),
    size: bytes.length,
  };
}

/** Chromium's `encode` takes three times as long over a long text. Room that is not used costs nothing. */
function encodeLong(text: string): Bytes {
  const room = new Uint8Array(text.length * 3);
  return room.subarray(0, new TextEncoder().encodeInto(text, room).written);
}

async function gzipped(bytes: Bytes): Promise<Bytes> {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const [chunks] = await Promise.all([readAll(readable), writer.write(bytes), writer.close()]);
  return concatBytes(chunks);
}

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
  }
  return chunks;
}
