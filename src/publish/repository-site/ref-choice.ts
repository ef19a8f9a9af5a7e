// Which branches and tags go out. The page uses this too, to show its tick boxes.
import type { RefStanding } from '../../git/pushed-refs.ts';

export interface OfferedRef extends RefStanding {
  isOnByDefault: boolean;
}

export interface RefOffer {
  refs: OfferedRef[];
  /** What is being read: a branch, a tag or a commit. */
  revision: string;
  defaultBranch: string | null;
  /** Set for a copy of one page, which learns of its source's other refs when a site is written. */
  hasUnlisted?: boolean;
  /** Set where tags are taken for pushed because their commits are. */
  hasGuessedTags?: boolean;
}

/** The boxes that the user has changed, by `keyOf` their ref. */
export type Ticks = Record<string, boolean>;

export const keyOf = ({ kind, name }: RefStanding): string => `${kind} ${name}`;

export function tickedRefs({ refs }: Pick<RefOffer, 'refs'>, ticks: Ticks): OfferedRef[] {
  return refs.filter((ref) => ticks[keyOf(ref)] ?? ref.isOnByDefault);
}

export function untickedRefs(refs: OfferedRef[], ticks: Ticks): OfferedRef[] {
  const ticked = new Set(tickedRefs({ refs }, ticks));
  return refs.filter((ref) => !ticked.has(ref));
}

/** `origin/main` is published as `main`, unless the local one goes in too. */
export function publishedName(ref: RefStanding, ticked: readonly RefStanding[]): string {
  const bare = ref.name.replace(/^origin\//, '');
  const isTaken = ticked.some(({ kind, name }) => kind === 'branch' && name === bare);
  return ref.kind === 'branch' && !isTaken ? bare : ref.name;
}

/** Whose files and history the site opens on: what is being read if that is ticked, or else a main branch. */
export function frontRef(
  { revision, defaultBranch }: RefOffer,
  ticked: readonly OfferedRef[],
): OfferedRef | undefined {
  const names = [revision, defaultBranch, 'main', 'master'];
  const candidates = names.flatMap((name) => [name, `origin/${name}`]);
  const found = candidates.map((name) => ticked.find((ref) => ref.revision === name));
  return found.find((ref) => ref !== undefined) ?? ticked[0];
}
