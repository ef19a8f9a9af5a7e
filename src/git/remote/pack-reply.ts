import { toBinaryString } from '../../base/bytes.ts';
import { connectionCut, serverSaid, streamPktLines } from './pkt-line.ts';

const BANDS = { data: 1, error: 3 };

/** The pack in a protocol 0 reply with side bands, as it arrives. The server's own error is thrown. */
export async function* packInReply(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const leftOpen = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
  let hasEnded = false;
  let refusal: Uint8Array | undefined;
  try {
    for await (const payload of streamPktLines(leftOpen)) {
      hasEnded = payload === null;
      if (!payload) continue;
      if (payload[0] === BANDS.data) yield payload.subarray(1);
      else if (payload[0] === BANDS.error) refusal = payload.subarray(1);
      else if (toBinaryString(payload.subarray(0, 4)) === 'ERR ') refusal = payload.subarray(4);
      if (refusal) break;
    }
  } catch (error) {
    // A reply that makes no sense may be over the limit too, which trying again would not mend.
    while (!(await chunks.next()).done);
    throw error;
  } finally {
    await chunks.return(undefined);
  }
  if (refusal) throw serverSaid(new TextDecoder().decode(refusal));
  if (!hasEnded) throw connectionCut();
}
