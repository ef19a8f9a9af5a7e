// What could go out, and what the user's ticks make of that. Plain data: the page lists it beforehand.
import type { RefStanding } from './standing.ts';

export interface OfferedRef extends RefStanding {
  isOnByDefault: boolean;
}

/** A file beside a course's numbered lessons. It is on by default where a lesson uses it. */
export interface OfferedFile {
  kind: 'file';
  name: string;
  isOnByDefault: boolean;
}

/** A file or diff that a tutorial's text quotes from beyond its steps. It is on by default where it is pushed. */
export interface OfferedQuotation {
  kind: 'quotation';
  /** Such as `a.py#answers`, or `marks.git/all.csv#main`. */
  name: string;
  isOnByDefault: boolean;
  /** Whether it is from another repository. */
  isElsewhere: boolean;
  /** The keys of the branches and tags that it is taken from. Unticking one of those unticks it. */
  from: string[];
}

export type Offered = OfferedRef | OfferedFile | OfferedQuotation;

/** What an output is made from that is not pushed. Empty where nothing at all is pushed. */
export interface UnpushedWork {
  refs: RefStanding[];
  /** The last revision, if it is not pushed and none of `refs` is a branch at it. Otherwise empty. */
  ending: string;
}

export interface Offer {
  /** The branches and tags that go in whatever is ticked. */
  fixed: Pick<RefStanding, 'kind' | 'name'>[];
  refs: OfferedRef[];
  files: OfferedFile[];
  unpushed: UnpushedWork;
  /** What is being read: a branch, a tag or a commit. */
  revision: string;
  defaultBranch: string | null;
  /** Set for a narrow copy, whose source may have refs that are not listed here. */
  hasUnlisted: boolean;
}

/** The boxes that the user has changed, by `keyOf` their item. */
export type Ticks = Record<string, boolean>;

/** The key in `Ticks` that turns off all the tags of a push or a bundle at once. */
export const ALL_TAGS = 'tags';

export const keyOf = ({ kind, name }: Pick<Offered, 'kind' | 'name'>): string => `${kind} ${name}`;

export function isTicked(item: Offered, ticks: Ticks): boolean {
  const isKeptBack = item.kind === 'quotation' && item.from.some((key) => ticks[key] === false);
  return ticks[keyOf(item)] ?? (item.isOnByDefault && !isKeptBack);
}

export function ticked<Item extends Offered>(items: readonly Item[], ticks: Ticks): Item[] {
  return items.filter((item) => isTicked(item, ticks));
}

export function unticked<Item extends Offered>(items: readonly Item[], ticks: Ticks): Item[] {
  return items.filter((item) => !isTicked(item, ticks));
}

/** Whose files and history a repository site opens on: what is being read if that is ticked, or else a main branch. */
export function frontRef(
  { revision, defaultBranch }: Offer,
  chosen: readonly OfferedRef[],
): OfferedRef | undefined {
  const names = [revision, defaultBranch, 'main', 'master'];
  const candidates = names.flatMap((name) => [name, `origin/${name}`]);
  const found = candidates.map((name) => chosen.find((ref) => ref.revision === name));
  return found.find((ref) => ref !== undefined) ?? chosen[0];
}
