import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';
import { ancestors } from './history.ts';
import { missingObject, ObjectStore } from './object-store.ts';
import type { Chunks } from './pack/arriving-pack.ts';
import type { IndexedPack } from './pack/index-file.ts';
import { indexStream } from './pack/index-stream.ts';
import type { OnCommit } from './pack/unpacker.ts';
import { objectsToSend } from './reachable.ts';
import { guessDefaultBranch, ORIGIN, originRef, type Refs } from './refs.ts';
import type { Manifest, Repository } from './repository.ts';

/** What a server or a bundle hands over. */
export interface Delivery {
  /** A pack may build on those before it. */
  packs: (Uint8Array | Chunks)[];
  /** Packs that have been taken in before, and need no checking. */
  indexed?: readonly IndexedPack[];
  /** Set where the packs are read from the network as they are taken in. */
  isDownload?: boolean;
  /** Set for files, which unlike a server can leave objects out unnoticed. */
  mayBeIncomplete?: boolean;
  /** Under the source's own names, with HEAD if it has one. */
  refs: Refs;
  /** For a clone on file, the branches and tags that its own origin is known to have. */
  upstream?: Refs;
  edition?: Manifest['edition'];
  defaultBranch?: string;
  shallow?: string[];
}

export function emptyRepository(): TreeringError {
  return new TreeringError(
    'empty-repository',
    message('This repository is empty: it has no commits yet.'),
    message('Push a first commit to it, or open another repository.'),
  );
}

export function sha256Repository(): TreeringError {
  return new TreeringError(
    'sha256',
    message('This repository uses SHA-256 ids, which Treering cannot read.'),
    message(
      'Copy it into an ordinary repository with "git fast-export --all" and "git fast-import", and open that.',
    ),
  );
}

/** Checks a delivery in memory, then stores it whole. No work made on this device is dropped. */
export async function receive(repository: Repository, delivery: Delivery, job: Job): Promise<void> {
  const shallow = [...repository.manifest.shallow, ...(delivery.shallow ?? [])];
  const packs = [...(delivery.indexed ?? [])];
  const objects = new ObjectStore([...repository.packs, ...packs], shallow);
  const onCommit: OnCommit = (id, content) => objects.noteCommit(id, content);
  const options = { isLocal: !delivery.isDownload, onCommit };
  for (const pack of delivery.packs) {
    const chunks = pack instanceof Uint8Array ? [pack] : pack;
    for await (const piece of indexStream(chunks, job, (id) => objects.find(id), options)) {
      packs.push(piece);
      objects.use([...repository.packs, ...packs], shallow);
    }
  }
  for (const [name, id] of Object.entries(delivery.refs)) {
    if (!objects.has(id))
      throw corrupt(message('{name} points at a commit that is not there', { name }));
    await job.step();
  }
  if (delivery.mayBeIncomplete) {
    for (const id of await objectsToSend(objects, Object.values(delivery.refs), [], job)) {
      if (!objects.has(id)) throw missingObject(id);
    }
  }
  const change = await withSourceRefs(repository, objects, delivery, job);
  await job.step({ phase: message('Saving') });
  await repository.update(packs, (now) => ({
    ...change(now),
    upstream: upstreamOf(delivery, objects),
    edition: delivery.edition,
  }));
  for (const [id, commit] of objects.commits) repository.objects.commits.set(id, commit);
}

function upstreamOf({ upstream = {} }: Delivery, objects: ObjectStore): Refs | undefined {
  const tracked = Object.entries(upstream).filter(([, id]) => objects.has(id));
  return tracked.length > 0 ? Object.fromEntries(tracked) : undefined;
}

/** The change to a manifest that puts the source's branches and tags in place of those that it had. */
export async function withSourceRefs(
  repository: Repository,
  objects: ObjectStore,
  source: Pick<Delivery, 'refs' | 'defaultBranch' | 'shallow'>,
  job: Job,
): Promise<(now: Manifest) => Partial<Manifest>> {
  const incoming: Record<string, string> = {};
  for (const [name, id] of Object.entries(source.refs))
    incoming[name === 'HEAD' ? `${ORIGIN}HEAD` : originRef(name)] = id;
  const followers = await branchesToAdvance(repository, objects, incoming, job);
  return (now) => {
    // Drop a local tag once it has been pushed, so that it follows the source from then on.
    const wasPushed = (name: string): boolean =>
      name.startsWith('refs/tags/') && now.refs[name] === now.refs[originRef(name)];
    const replaced = (name: string): boolean =>
      /^refs\/origin\/(heads|tags)\//.test(name) || wasPushed(name);
    const kept = Object.entries(now.refs).filter(([name]) => !replaced(name));
    const advanced = followers
      .filter(({ name, from }) => now.refs[name] === from)
      .map(({ name, to }) => [name, to]);
    return {
      refs: { ...Object.fromEntries([...kept, ...advanced]), ...incoming },
      defaultBranch: source.defaultBranch ?? guessDefaultBranch(source.refs),
      shallow: [...new Set([...now.shallow, ...(source.shallow ?? [])])],
    };
  };
}

/**
 * The pushed branches that others have built on. They must move forward, or they would hide the
 * source's newer commits.
 */
async function branchesToAdvance(
  { refs }: Repository,
  objects: ObjectStore,
  incoming: Refs,
  job: Job,
): Promise<{ name: string; from: string; to: string }[]> {
  const moves = [];
  for (const [name, from] of Object.entries(refs)) {
    const to = incoming[originRef(name)];
    const wasPushed = name.startsWith('refs/heads/') && refs[originRef(name)] === from;
    if (wasPushed && to && to !== from && (await ancestors(objects, to, job)).has(from)) {
      moves.push({ name, from, to });
    }
  }
  return moves;
}
