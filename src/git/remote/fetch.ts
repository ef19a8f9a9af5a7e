import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { emptyRepository, receive } from '../receive.ts';
import { ORIGIN, sourceTips, type Refs } from '../refs.ts';
import type { Repository } from '../repository.ts';
import type { Connection } from './connect.ts';
import { packInReply } from './pack-reply.ts';
import { FLUSH, pktLine, readSideBands } from './pkt-line.ts';

const CAPABILITIES = [
  'multi_ack_detailed',
  'side-band-64k',
  'ofs-delta',
  'thin-pack',
  'no-progress',
];

/**
 * Brings in every branch and tag, and `extraRefs` where the server has them. isomorphic-git's own
 * `fetch` is not used: it writes refs before their objects, and cannot be cancelled.
 */
export async function fetchInto(
  repository: Repository,
  connection: Connection,
  extraRefs: readonly string[],
  job: Job,
): Promise<void> {
  const wanted = Object.entries(connection.refs).filter(
    ([name]) => /^(HEAD$|refs\/(heads|tags)\/)/.test(name) || extraRefs.includes(name),
  );
  if (wanted.length === 0) throw emptyRepository();
  const { partial } = repository.manifest;
  const haves = new Set(partial?.whole ?? sourceTips(repository.refs));
  // A copy that was once partial may hold a commit without its files.
  const missing = new Set(wanted.map(([, id]) => id).filter((id) => !haves.has(id)));
  const { shallow: ownShallow } = repository.manifest;
  const packs =
    missing.size > 0 ? [requestPack(connection, [...missing], [...haves], ownShallow)] : [];
  const { defaultBranch, shallow } = connection;
  const refs = Object.fromEntries(wanted);
  await receive(repository, { packs, refs, defaultBranch, shallow, isDownload: true }, job);
  if (partial)
    await repository.update([], ({ refs: now }) => ({
      partial: undefined,
      refs: withoutPages(now, refs),
    }));
  repository.objects.supplier = null;
}

/**
 * Drops the source's refs that were not just fetched, such as an old pull request's, since their
 * files may be missing.
 */
function withoutPages(refs: Refs, fetched: Refs): Refs {
  const isWhole = (name: string): boolean =>
    !name.startsWith(ORIGIN) ||
    name === `${ORIGIN}HEAD` ||
    Object.hasOwn(fetched, name.replace(ORIGIN, 'refs/'));
  return Object.fromEntries(Object.entries(refs).filter(([name]) => isWhole(name)));
}

async function* requestPack(
  connection: Connection,
  wants: string[],
  haves: string[],
  shallow: string[],
): AsyncGenerator<Uint8Array> {
  const agreed = CAPABILITIES.filter((name) => connection.capabilities.has(name));
  const wantLines = wants.map((id, index) => {
    const words = index === 0 ? ['want', id, ...agreed] : ['want', id];
    return pktLine(`${words.join(' ')}\n`);
  });
  // Declare shallow commits, or the server would assume that we have their parents.
  const declaredShallow = connection.capabilities.has('shallow') ? shallow : [];
  const request = [
    ...wantLines,
    ...declaredShallow.map((id) => pktLine(`shallow ${id}\n`)),
    FLUSH,
    ...haves.map((id) => pktLine(`have ${id}\n`)),
    pktLine('done\n'),
  ];
  if (agreed.includes('side-band-64k')) {
    yield* packInReply((await connection.open(request, message('Downloading'))).chunks);
  } else {
    yield readSideBands(await connection.post(request, message('Downloading'))).data;
  }
}
