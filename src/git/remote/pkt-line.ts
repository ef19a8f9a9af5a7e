import { concatBytes, toBinaryString, utf8, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';
import { tidyServerText } from './server-text.ts';

export const FLUSH = utf8('0000');
const LONGEST_PACKET = 0xffff;

export function pktLine(text: string): Bytes {
  const payload = utf8(text);
  return concatBytes([utf8((payload.length + 4).toString(16).padStart(4, '0')), payload]);
}

export function connectionCut(): TreeringError {
  return new TreeringError(
    'connection-cut',
    message('The connection was cut before everything had arrived.'),
    message('Check your network and try again. Nothing stored here was changed.'),
  );
}

function packetLength(prefix: string): number {
  if (/^[0-9a-f]{4}$/i.test(prefix)) return parseInt(prefix, 16);
  if (prefix.length < 4) throw connectionCut();
  throw new TreeringError(
    'server-error',
    message('What came back is not an answer from git.'),
    message(
      'A web filter or a network’s sign-in page may be in the way. Otherwise, ask whoever runs the server.',
    ),
  );
}

/** Each packet's payload, and null for a flush. A pack that follows unframed is one last payload. */
export function* readPktLines(bytes: Bytes): Generator<Bytes | null> {
  for (let start = 0; start < bytes.length;) {
    const prefix = toBinaryString(bytes.subarray(start, start + 4));
    if (prefix === 'PACK') {
      yield bytes.subarray(start);
      return;
    }
    const length = packetLength(prefix);
    if (start + length > bytes.length) throw connectionCut();
    yield length < 4 ? null : bytes.subarray(start + 4, start + length);
    start += Math.max(length, 4);
  }
}

export interface SideBands {
  data: Bytes;
  /** What the server printed for the user. */
  messages: string;
}

/** Splits a reply into its data and its messages. The server's own error is thrown. */
export function readSideBands(reply: Bytes): SideBands {
  const data: Bytes[] = [];
  const messages: Bytes[] = [];
  const decoder = new TextDecoder();
  let ended = false;
  for (const payload of readPktLines(reply)) {
    ended = payload === null;
    if (!payload) continue;
    const word = toBinaryString(payload.subarray(0, 4));
    if (word === 'PACK') return { data: payload, messages: '' };
    if (payload[0] === 1) data.push(payload.subarray(1));
    else if (payload[0] === 2) messages.push(payload.subarray(1));
    else if (payload[0] === 3) throw serverSaid(decoder.decode(payload.subarray(1)));
    else if (word === 'ERR ') throw serverSaid(decoder.decode(payload.subarray(4)));
  }
  if (!ended) throw connectionCut();
  return { data: concatBytes(data), messages: decoder.decode(concatBytes(messages)) };
}

export function serverSaid(reason: string): TreeringError {
  return new TreeringError(
    'server-error',
    message('The server stopped with this message: “{reason}”', {
      reason: tidyServerText(reason).slice(0, 500),
    }),
    message('Try again later, or ask whoever runs the server.'),
  );
}

/** As `readPktLines`, for a reply that is still arriving. A payload lasts until the next is asked for. */
export async function* streamPktLines(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array | null> {
  const sizeOf = (start: Uint8Array): number =>
    start.length < 4 ? 4 : Math.max(packetLength(toBinaryString(start.subarray(0, 4))), 4);
  const room = new Uint8Array(LONGEST_PACKET);
  let packet = room.subarray(0, 0);
  for await (const chunk of chunks) {
    for (let rest = chunk; rest.length > 0;) {
      const part = rest.subarray(0, sizeOf(packet) - packet.length);
      rest = rest.subarray(part.length);
      room.set(part, packet.length);
      packet = room.subarray(0, packet.length + part.length);
      if (packet.length < sizeOf(packet)) continue;
      yield /^000[0-3]/.test(toBinaryString(packet.subarray(0, 4))) ? null : packet.subarray(4);
      packet = room.subarray(0, 0);
    }
  }
  if (packet.length > 0) throw connectionCut();
}
