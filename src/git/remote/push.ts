import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { replacedRef } from '../branches.ts';
import { ancestors } from '../history.ts';
import { earlierPlaces, notesOf } from '../moved-refs.ts';
import { packObjects } from '../pack/pack-objects.ts';
import { objectsToSend } from '../reachable.ts';
import { originRef, PUSHED, shortName, type Refs } from '../refs.ts';
import type { Repository } from '../repository.ts';
import type { Connection } from './connect.ts';
import { checkLeases, type Leases } from './leases.ts';
import { sendUpdates, type PushReport, type RefUpdate } from './receive-pack.ts';

export interface PushRequest extends Leases {
  branch: string;
  /** All that is to be sent, the branch included, by full name. */
  offered: Refs;
  /** Set where the remote is the origin of an imported clone. */
  toUpstream?: boolean;
}

export interface PushResult {
  /** False when the remote had everything already. */
  sent: boolean;
  tags: number;
  /** How many lesson branches went along. */
  lessons?: number;
  /** The tags and lesson branches that went along, by their short names. */
  along: string[];
  /** Tags that name something else on the remote, and were left as they are there. */
  skippedTags: string[];
  messages: string;
}

export async function push(
  repository: Repository,
  connection: Connection,
  request: PushRequest,
  job: Job,
): Promise<PushResult> {
  const { objects, refs } = repository;
  const updates: RefUpdate[] = [];
  const forced: RefUpdate[] = [];
  const moved = earlierPlaces(refs);
  const ownRef = `refs/heads/${request.branch}`;
  const skippedTags: string[] = [];
  const refsToRecord: Record<string, string> = {};
  const nowThere: Record<string, string> = {};
  /** Where someone else had put a tag that this push moves. */
  const othersPlaces: Record<string, string> = {};
  for (const [name, to] of Object.entries(request.offered)) {
    const from = connection.refs[name];
    const update = { name, from, to };
    if (name.startsWith('refs/tags/')) {
      // A tag that came from the origin is the origin's to move or delete.
      if (request.toOrigin && !refs[name]) continue;
      const differs = from && from !== to;
      if (differs && !(await objects.tagChain(to)).includes(from)) {
        if (!moved.has(name)) {
          skippedTags.push(shortName(name));
          continue;
        }
        forced.push(update);
        if (objects.has(from) && !moved.get(name)?.includes(from)) othersPlaces[name] = from;
      }
    } else if (from && !(await ancestors(objects, to, job)).has(from)) {
      forced.push(update);
      const isKeptAlready = moved.get(name)?.includes(from);
      if (objects.has(from) && !isKeptAlready) refsToRecord[replacedRef(shortName(name))] = from;
    }
    if (from !== to) updates.push(update);
    const trackingRef = request.toOrigin ? originRef(name) : PUSHED + name.slice('refs/'.length);
    refsToRecord[trackingRef] = to;
    nowThere[name] = to;
  }

  checkLeases(repository, forced, request);

  let messages = '';
  if (updates.length > 0) {
    const wanted = updates.map(({ to }) => to);
    const ids = await objectsToSend(objects, wanted, Object.values(connection.refs), job);
    const pack = await packObjects(repository, ids, job);
    const shallow = repository.manifest.shallow.filter((id) => ids.has(id));
    const report = await sendUpdates(connection, updates, pack, shallow);
    if (report.refused.size > 0) throw rejection(report, updates);
    messages = report.messages;
  }
  await repository.update([], (now) => ({
    refs: { ...now.refs, ...refsToRecord, ...notesOf(now.refs, othersPlaces) },
    ...(request.toUpstream && { upstream: { ...now.upstream, ...nowThere } }),
  }));
  const tags = updates.filter(({ name }) => name.startsWith('refs/tags/')).length;
  const along = updates.filter(({ name }) => name !== ownRef).map(({ name }) => shortName(name));
  const lessons = along.length - tags;
  return {
    sent: updates.length > 0,
    tags,
    ...(lessons > 0 && { lessons }),
    along,
    skippedTags,
    messages,
  };
}

function rejection({ refused, messages }: PushReport, updates: RefUpdate[]): TreeringError {
  // In an atomic push, the other refs fail only because one did.
  const causes = [...refused].filter(([, reason]) => !/^atomic /.test(reason));
  const reasons = (causes.length > 0 ? causes : [...refused])
    .slice(0, 3)
    .map(([name, why]) => `${shortName(name)} (${why})`);
  const taken = updates.filter(({ name }) => !refused.has(name)).map(({ name }) => shortName(name));
  const said = messages ? ` It said: “${messages.slice(-1000)}”` : '';
  const result = taken.length > 0 ? `It did take ${taken.join(', ')}.` : 'Nothing changed there.';
  return new TreeringError(
    'push-rejected',
    `The server refused ${reasons.join(', ')}.${said}`,
    `${result} Your work is safe here, and Download bundle can take it away.`,
  );
}
