import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { branchWithTags, replacedRef } from '../branches.ts';
import { ancestors } from '../history.ts';
import { packObjects } from '../pack/pack-objects.ts';
import { objectsToSend } from '../reachable.ts';
import { originRef } from '../refs.ts';
import type { Repository } from '../repository.ts';
import { shortId } from '../short-id.ts';
import type { Connection } from './connect.ts';
import { sendUpdates, type PushReport, type RefUpdate } from './receive-pack.ts';

export interface PushRequest {
  branch: string;
  /** Whether the remote is the one that the repository is fetched from. */
  toOrigin: boolean;
  /** The remote's tip that the user agreed to overwrite. */
  replacing?: string;
}

export interface PushResult {
  /** False when the remote had everything already. */
  sent: boolean;
  tags: number;
  /** Tags that name something else on the remote, and were left as they are there. */
  skippedTags: string[];
  messages: string;
}

const shortName = (ref: string): string => ref.replace(/^refs\/\w+\//, '');

export async function push(
  repository: Repository,
  connection: Connection,
  request: PushRequest,
  job: Job,
): Promise<PushResult> {
  const { objects, refs } = repository;
  const updates: RefUpdate[] = [];
  const skippedTags: string[] = [];
  const refsToRecord: Record<string, string> = {};
  for (const [name, to] of Object.entries(await branchWithTags(repository, request.branch, job))) {
    const from = connection.refs[name];
    const update = { name, from, to };
    if (name.startsWith('refs/tags/')) {
      // A tag that came from the origin is the origin's to move or delete.
      if (request.toOrigin && !refs[name]) continue;
      const differs = from && from !== to;
      if (differs && !(await objects.tagChain(to)).includes(from)) {
        skippedTags.push(shortName(name));
        continue;
      }
    } else {
      const dropsCommits = await isForced(repository, update, request, job);
      if (dropsCommits && from && objects.has(from))
        refsToRecord[replacedRef(request.branch)] = from;
    }
    if (from !== to) updates.push(update);
    const trackingRef = request.toOrigin
      ? originRef(name)
      : `refs/pushed/${name.slice('refs/'.length)}`;
    refsToRecord[trackingRef] = to;
  }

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
  await repository.update([], (now) => ({ refs: { ...now.refs, ...refsToRecord } }));
  const tags = updates.filter(({ name }) => name.startsWith('refs/tags/')).length;
  return { sent: updates.length > 0, tags, skippedTags, messages };
}

/** Whether the update drops commits from the remote. Throws unless the user has agreed to just that. */
async function isForced(
  { objects, refs }: Repository,
  { name, from, to }: RefUpdate,
  { branch, toOrigin, replacing }: PushRequest,
  job: Job,
): Promise<boolean> {
  if (!from || (await ancestors(objects, to, job)).has(from)) return false;
  const lastSeen = replacing ?? (toOrigin ? refs[originRef(name)] : from);
  if (from !== lastSeen) {
    throw new TreeringError(
      'push-rejected',
      `Not a fast-forward: “${branch}” has moved on the remote since Treering last saw it, so nothing was pushed.`,
      toOrigin
        ? 'Use Fetch to see what is new there, or push under another name.'
        : 'Push under another name.',
    );
  }
  if (replacing) return true;
  const isKept = objects.has(from);
  throw new TreeringError(
    'needs-force',
    `Not a fast-forward: the remote’s “${branch}” (${shortId(from)}) has commits that yours does not.`,
    `A forced push takes them off that branch for everyone. ${isKept ? 'A copy stays here, under “Earlier tips”.' : 'Treering has no copy of them.'}`,
    { tip: from },
  );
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
