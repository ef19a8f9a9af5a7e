import { TreeringError } from '../base/errors.ts';
import { message, type Message } from '../messages/messages.ts';
import { findRef, namedRefs, sourceTips } from './refs.ts';
import type { Repository } from './repository.ts';

function unknown(cause: Message): TreeringError {
  return new TreeringError(
    'unknown-revision',
    cause,
    message('Check the spelling, or pick a branch or tag.'),
  );
}

/** What `to` means when it is left out. */
export function defaultRevision({ manifest, refs }: Repository): string {
  const named = namedRefs(refs);
  const branch = named.find(
    ({ kind, name }) => kind === 'branch' && name === manifest.defaultBranch,
  );
  if (branch) return branch.revision;
  if (findRef(refs, 'HEAD')) return 'HEAD';
  return named.at(-1)?.revision ?? 'HEAD';
}

/** The commit named by a branch, tag or id, followed by any run of `^`, `^2` and `~3`. */
export async function resolveRevision(repository: Repository, revision: string): Promise<string> {
  const text = revision.trim().replace(/\^\{(commit)?\}/g, '');
  const name = text.split(/[\^~]/)[0] ?? '';
  const moves = text.slice(name.length);
  let id = /^([\^~]\d*)*$/.test(moves) ? await resolveName(repository, name) : null;
  if (!id)
    throw unknown(
      message('This repository has no branch, tag or commit called “{revision}”.', { revision }),
    );

  for (const [, sign, digits] of moves.matchAll(/([\^~])(\d*)/g)) {
    const amount = digits ? Number(digits) : 1;
    // `~3` is three first parents back, `^2` is the second parent, and `^0` is the commit itself.
    const generations = sign === '~' ? amount : Math.min(amount, 1);
    const parent = sign === '~' ? 0 : amount - 1;
    for (let generation = 0; generation < generations; generation++) {
      const next: string | undefined = (await repository.objects.commit(id)).parents[parent];
      if (!next)
        throw unknown(
          message('“{revision}” goes back to a commit that does not exist.', { revision }),
        );
      id = next;
    }
  }
  return id;
}

/**
 * Resolves `origin/main` in an imported clone to what its origin had, without the unpushed commits
 * of `main`.
 */
function onUpstream({ manifest }: Repository, name: string): string | undefined {
  const branch = /^(?:refs\/)?(?:remotes\/)?origin\/(.+)/.exec(name)?.[1];
  return branch && manifest.upstream?.[`refs/heads/${branch}`];
}

async function resolveName(repository: Repository, name: string): Promise<string | null> {
  const { objects, refs, manifest } = repository;
  const isHead = name === 'HEAD' && manifest.defaultBranch;
  const target =
    onUpstream(repository, name) ??
    findRef(refs, isHead ? `heads/${manifest.defaultBranch}` : name);
  if (target) return objects.peel(target);
  if (!/^[0-9a-f]{4,40}$/i.test(name)) return null;
  let matches = await objects.expand(name.toLowerCase());
  if (matches.length === 0 && !objects.isFrugal) {
    // It may be on a branch whose commits a partial copy has not needed so far.
    await objects.prefetch(sourceTips(refs), 'commit');
    matches = await objects.expand(name.toLowerCase());
  }
  const commits = new Set(await objects.peelAll(matches));
  if (commits.size > 1) {
    throw new TreeringError(
      'unknown-revision',
      message('Several commits have an id that starts with “{name}”.', { name }),
      message('Give more of the id.'),
    );
  }
  return [...commits][0] ?? null;
}
