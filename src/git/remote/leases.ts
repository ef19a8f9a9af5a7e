// A push overwrites only what the user has seen, and has agreed to overwrite.
import { TreeringError } from '../../base/errors.ts';
import { originRef, shortName, type Refs } from '../refs.ts';
import type { Repository } from '../repository.ts';
import { shortId } from '../short-id.ts';
import type { RefUpdate } from './receive-pack.ts';

export interface Leases {
  /** Whether the remote is the one that the repository is fetched from. */
  toOrigin: boolean;
  /** The remote's tip that the user agreed to overwrite. */
  replacing?: string;
  /** The same for the tags and lesson branches that go along, by full name. */
  leases?: Refs;
}

/** Throws unless the user has agreed to each of the `forced` updates. One question covers them all. */
export function checkLeases(
  { refs, objects }: Repository,
  forced: readonly RefUpdate[],
  { branch, toOrigin, replacing, leases = {} }: Leases & { branch: string },
): void {
  const ownRef = `refs/heads/${branch}`;
  const agreed = (name: string): string | undefined => (name === ownRef ? replacing : leases[name]);
  for (const { name, from } of forced) {
    const lastSeen = agreed(name) ?? (toOrigin ? refs[originRef(name)] : from);
    if (from === lastSeen) continue;
    throw new TreeringError(
      'push-rejected',
      `“${shortName(name)}” has moved on the remote since Treering last saw it: someone may have added to it. Nothing was pushed, since that would not be a fast-forward and would wipe out their work.`,
      toOrigin
        ? 'Use Fetch to see what is new there, or push under another name.'
        : 'Push under another name.',
    );
  }
  if (forced.every(({ name }) => agreed(name))) return;

  const tip = forced.find(({ name }) => name === ownRef)?.from;
  const others = forced.filter(({ name }) => name !== ownRef);
  const message: string[] = [];
  const hint: string[] = [];
  if (tip) {
    message.push(
      `This push would replace the remote’s “${branch}” (${shortId(tip)}), not add to it: that has commits which yours does not.`,
    );
    hint.push(
      'Editing a step makes new commits of it and of every later step, so this is usual after an edit. Git calls it “not a fast-forward”.',
      '“Force it” takes the old commits off that branch for everyone.',
      objects.has(tip)
        ? 'A copy stays here, under “Earlier tips”.'
        : 'Treering has no copy of them.',
      'To keep both versions, save yours under another name and push that.',
    );
  }
  if (others.length > 0) {
    const names = others.map(({ name }) => shortName(name)).join(', ');
    message.push(`This push moves ${others.length} of the remote’s tags or branches: ${names}.`);
    hint.push(
      'The tags and branches move for everyone, and whoever has a copy needs “git fetch --tags --force”.',
      others.every(({ from = '' }) => objects.has(from))
        ? 'Their old places stay here, under “Moved tags”.'
        : 'Treering has no copy of some of their old places.',
    );
  }
  throw new TreeringError('needs-force', message.join(' '), hint.join(' '), {
    tip,
    ...(others.length > 0 && {
      leases: Object.fromEntries(others.map(({ name, from = '' }) => [name, from])),
    }),
  });
}
