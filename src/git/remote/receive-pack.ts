import type { Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Connection } from './connect.ts';
import { connectionCut, FLUSH, pktLine, readPktLines, readSideBands } from './pkt-line.ts';
import { tidyServerText } from './server-text.ts';

export interface RefUpdate {
  name: string;
  /** What the server has now. It refuses the update if that has changed. */
  from: string | undefined;
  to: string;
}

export interface PushReport {
  /** The server's reason, by ref. */
  refused: Map<string, string>;
  /** What its hooks printed. */
  messages: string;
}

/** Without `quiet`, the server's progress meter would bury what its hooks say. */
const CAPABILITIES = ['report-status', 'side-band-64k', 'atomic', 'quiet'];
const NOTHING = '0'.repeat(40);

/** Sends all updates in one request. isomorphic-git's `push` takes one request for each ref. */
export async function sendUpdates(
  connection: Connection,
  updates: RefUpdate[],
  pack: Bytes,
  shallow: readonly string[],
): Promise<PushReport> {
  const agreed = CAPABILITIES.filter((name) => connection.capabilities.has(name));
  const commands = updates.map(({ name, from = NOTHING, to }, index) => {
    const capabilities = index === 0 ? `\0 ${agreed.join(' ')}` : '';
    return pktLine(`${from} ${to} ${name}${capabilities}\n`);
  });
  try {
    const reply = await connection.post(
      [...shallow.map((id) => pktLine(`shallow ${id}\n`)), ...commands, FLUSH, pack],
      'Pushing',
    );
    const { data, messages } = agreed.includes('side-band-64k')
      ? readSideBands(reply)
      : { data: reply, messages: '' };
    const refused = agreed.includes('report-status') ? readRefusals(data, updates) : new Map();
    return { refused, messages: tidyServerText(messages) };
  } catch (error) {
    if (!(error instanceof TreeringError) || error.code !== 'connection-cut') throw error;
    const message = 'The connection was cut before the server said whether it took the push.';
    throw new TreeringError(
      'connection-cut',
      message,
      'Your work is safe here. Push again to make sure.',
    );
  }
}

function readRefusals(report: Bytes, updates: RefUpdate[]): Map<string, string> {
  const lines = [...readPktLines(report)].map((line) =>
    tidyServerText(new TextDecoder().decode(line ?? undefined)),
  );
  const unpacked = lines.find((line) => line.startsWith('unpack '))?.slice('unpack '.length);
  if (!unpacked) throw connectionCut();
  const verdicts = new Map(lines.map((line) => [line.split(' ')[1], line]));
  const refused = new Map<string, string>();
  for (const { name } of updates) {
    const verdict = verdicts.get(name) ?? `ng ${name} no answer was given`;
    if (unpacked !== 'ok') refused.set(name, unpacked);
    else if (!verdict.startsWith('ok ')) refused.set(name, verdict.slice(`ng ${name} `.length));
  }
  return refused;
}
