import { toBinaryString, utf8, type Bytes } from '../base/bytes.ts';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { decodeText } from '../base/text.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';
import { parseCommit } from './objects.ts';
import { packAsBlob } from './pack/pack-objects.ts';
import { objectsToSend } from './reachable.ts';
import { emptyRepository, receive, sha256Repository, type Delivery } from './receive.ts';
import { offeredRefs, trackedRefs, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';
import { shortId } from './short-id.ts';

export interface Bundle extends Delivery {
  /** Commits that the bundle builds on and does not hold. */
  prerequisites: string[];
}

/** Git's format cannot hold a shallow history, so bundles for Treering alone have this capability. */
const SHALLOW = '@treering-shallow=';

/** Points at a blob, which `git clone` passes over. */
export const EDITION_REF = 'refs/treering/edition';

export const SIGNATURE_SIZE = 16;

export function isBundle(bytes: Uint8Array): boolean {
  return /^# v[23] git bundle\n/.test(toBinaryString(bytes.subarray(0, SIGNATURE_SIZE)));
}

export function parseBundle(bytes: Bytes): Bundle {
  if (!isBundle(bytes)) {
    throw new TreeringError(
      'not-a-repository',
      message('That file is not a git bundle.'),
      message('Make one with "git bundle create lesson.bundle --all".'),
    );
  }
  const listed = new Map<string, string>();
  const shallow: string[] = [];
  const prerequisites: string[] = [];
  let start = SIGNATURE_SIZE;
  for (;;) {
    const end = bytes.indexOf(10, start);
    if (end === -1) throw corrupt(message('the bundle is cut short'));
    const line = bytes.subarray(start, end);
    start = end + 1;
    if (line.length === 0) break;
    const { text } = decodeText(line);
    const [, minus, id, name = ''] = /^(-?)([0-9a-f]{40})(?: (.*))?$/s.exec(text) ?? [];
    if (text.startsWith(SHALLOW)) shallow.push(text.slice(SHALLOW.length));
    else if (text.startsWith('@')) checkCapability(text);
    else if (!id) throw corrupt(message('the list of branches in the bundle cannot be read'));
    else if (minus) prerequisites.push(id);
    else listed.set(name, id);
  }
  const packs = [bytes.subarray(start)];
  const upstream = trackedRefs(listed);
  return {
    refs: offeredRefs(listed),
    upstream,
    edition: listed.get(EDITION_REF),
    prerequisites,
    shallow,
    packs,
    mayBeIncomplete: true,
  };
}

function checkCapability(line: string): void {
  if (line === '@object-format=sha1') return;
  if (line === '@object-format=sha256') throw sha256Repository();
  throw new TreeringError(
    'missing-object',
    message('This bundle was made with an option that leaves files out ({option}).', {
      option: line.slice(1, 60),
    }),
    message('Make a complete one with "git bundle create lesson.bundle --all".'),
  );
}

export async function receiveBundle(
  repository: Repository,
  bundle: Bundle,
  job: Job,
): Promise<void> {
  if (Object.keys(bundle.refs).length === 0) throw emptyRepository();
  for (const id of bundle.prerequisites) {
    if (repository.objects.has(id)) continue;
    throw new TreeringError(
      'missing-object',
      message(
        'This bundle holds only the later part of a history: it builds on commit {id}, which is missing.',
        { id: shortId(id) },
      ),
      message('Ask for a complete one, made with "git bundle create lesson.bundle --all".'),
    );
  }
  await receive(repository, bundle, job);
}

/** A bundle of `refs` with their whole history. A shallow copy's missing parents are prerequisites. */
export async function writeBundle(
  repository: Pick<Repository, 'packs' | 'objects' | 'manifest'>,
  refs: Refs,
  job: Job,
  { forTreering = false } = {},
): Promise<Blob> {
  const { objects, manifest } = repository;
  const ids = await objectsToSend(objects, Object.values(refs), [], job);
  const shallow = manifest.shallow.filter((id) => ids.has(id));
  const lines: string[] = [];
  if (forTreering && shallow.length > 0) {
    lines.push('# v3 git bundle', ...shallow.map((id) => SHALLOW + id));
  } else {
    lines.push('# v2 git bundle');
    for (const id of shallow) {
      const { parents } = parseCommit(id, await objects.read(id, 'commit'));
      lines.push(...parents.map((parent) => `-${parent} `));
    }
  }
  lines.push(...Object.entries(refs).map(([name, id]) => `${id} ${name}`));
  return new Blob([utf8(`${lines.join('\n')}\n\n`), await packAsBlob(repository, ids, job)]);
}
