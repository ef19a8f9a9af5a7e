// Protocol 2, with a server that can leave objects out of a pack and send any of them by its id.
import { utf8 } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { message, type Words } from '../../messages/messages.ts';
import { isObjectId } from '../objects.ts';
import { sha256Repository } from '../receive.ts';
import type { Refs } from '../refs.ts';
import {
  connect,
  connectionOver,
  isVersion2,
  openChannel,
  type Channel,
  type Connection,
  type Routes,
} from './connect.ts';
import {
  connectionCut,
  FLUSH,
  pktLine,
  readPktLines,
  serverSaid,
  streamPktLines,
} from './pkt-line.ts';

export interface Listing {
  refs: Refs;
  defaultBranch?: string;
}

export interface PackRequest {
  wants: readonly string[];
  /** What these lead to is left out. */
  haves?: readonly string[];
  /** `tree:0` sends commits alone, and `blob:none` trees too. What is wanted by id always comes. */
  filter?: 'tree:0' | 'blob:none';
  /** How many generations of commits. */
  depth?: number;
  /** Only where all that the haves lead to is really here. */
  isThin?: boolean;
  /** Commits whose parents this copy does not have, though it has their files. */
  shallow?: readonly string[];
  /** Told of each commit whose parents the server does not have either. */
  onShallow?: (id: string) => void;
}

const SERVICE = 'git-upload-pack';
const DELIMITER = utf8('0001');
const text = (payload: Uint8Array): string => new TextDecoder().decode(payload).replace(/\n$/, '');

/** The better way to a repository where it has one, and otherwise protocol 0. */
export async function connectToFetch(
  url: string,
  routes: Routes,
  job: Job,
): Promise<FilterServer | Connection> {
  const channel = await openChannel(url, SERVICE, routes, job, { offersVersion2: true });
  if (!isVersion2(channel.greeting)) return connectionOver(channel, url, SERVICE, job);
  const capabilities = [...readPktLines(channel.greeting.body)].map((line) =>
    line ? text(line) : '',
  );
  if (capabilities.includes('object-format=sha256')) throw sha256Repository();
  const features = capabilities.find((line) => line.startsWith('fetch='))?.split(/[= ]/) ?? [];
  const canFilter = features.includes('filter') && features.includes('shallow');
  return canFilter ? new FilterServer(channel) : connect(url, SERVICE, routes, job);
}

export class FilterServer {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  /** The refs whose full names begin with one of `prefixes`. */
  async list(prefixes: readonly string[], job: Job): Promise<Listing> {
    const lines = ['symrefs', ...prefixes.map((prefix) => `ref-prefix ${prefix}`)];
    const refs: Record<string, string> = {};
    let head: string | undefined;
    for await (const payload of this.#ask('ls-refs', lines, message('Listing the branches'), job)) {
      const [id = '', name = '', ...attributes] = text(payload).split(' ');
      // A server is free to list more than it was asked for.
      if (!isObjectId(id) || !prefixes.some((prefix) => name.startsWith(prefix))) continue;
      refs[name] = id;
      if (name === 'HEAD')
        head = attributes.find((each) => each.startsWith('symref-target:refs/heads/'));
    }
    return { refs, defaultBranch: head?.slice('symref-target:refs/heads/'.length) };
  }

  /** A pack's bytes, as they arrive. */
  async *fetch(request: PackRequest, job: Job): AsyncGenerator<Uint8Array> {
    const { wants, haves = [], filter, depth, isThin, shallow = [], onShallow } = request;
    const lines = [
      'ofs-delta',
      'no-progress',
      ...wants.map((id) => `want ${id}`),
      ...shallow.map((id) => `shallow ${id}`),
    ];
    if (isThin) lines.push('thin-pack');
    if (filter) lines.push(`filter ${filter}`);
    if (depth) lines.push(`deepen ${depth}`);
    const all = [...lines, ...haves.map((id) => `have ${id}`), 'done'];
    let isInPack = false;
    for await (const payload of this.#ask('fetch', all, message('Downloading'), job)) {
      if (!isInPack) {
        const [word, id = ''] = text(payload).split(' ');
        if (word === 'shallow' && !depth) onShallow?.(id);
        isInPack = word === 'packfile';
      } else if (payload[0] === 1) {
        yield payload.subarray(1);
      } else if (payload[0] === 3) {
        throw serverSaid(text(payload.subarray(1)));
      }
    }
    if (!isInPack) throw connectionCut();
  }

  async *#ask(
    command: string,
    lines: readonly string[],
    phase: Words,
    job: Job,
  ): AsyncGenerator<Uint8Array> {
    const parts = [
      pktLine(`command=${command}\n`),
      DELIMITER,
      ...lines.map((line) => pktLine(`${line}\n`)),
      FLUSH,
    ];
    const { chunks } = await this.#channel.post(parts, phase, job);
    let hasEnded = false;
    for await (const payload of streamPktLines(chunks)) {
      hasEnded = payload === null;
      if (!payload) continue;
      if (text(payload.subarray(0, 4)) === 'ERR ') throw serverSaid(text(payload.subarray(4)));
      yield payload;
    }
    if (!hasEnded) throw connectionCut();
  }
}
