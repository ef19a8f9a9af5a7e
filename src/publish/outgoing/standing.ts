// Which of a repository's branches, tags and commits are known to be public. Nothing else may judge that.
import type { Job } from '../../base/job.ts';
import { commitsWithin } from '../../git/history.ts';
import {
  namedRefs,
  ORIGIN,
  originRef,
  PUSHED,
  sourceTips,
  type NamedRef,
  type Refs,
} from '../../git/refs.ts';
import type { Manifest } from '../../git/repository.ts';
import type { LibraryEntry } from '../../library/library.ts';
import type { Origin } from '../../library/records.ts';

export type Source = Pick<LibraryEntry, 'origin' | 'repository'>;

export interface RefStanding extends NamedRef {
  isPushed: boolean;
  /** Set for a tag that came in an import, with no sign of whether it was ever pushed. */
  isUnsure?: boolean;
  /** Set for one that went only to a remote other than the origin. */
  isElsewhere?: boolean;
}

/** Whether others can fetch what it came with. An import came from a file on this device. */
export function isServed({ kind }: Origin): boolean {
  return kind !== 'import';
}

export function fullName({ kind, name }: Pick<NamedRef, 'kind' | 'name'>): string {
  return `refs/${kind === 'tag' ? 'tags' : 'heads'}/${name}`;
}

/** The refs, with only what a server is known to have under `ORIGIN`. */
function asClone({ origin, repository: { refs, manifest } }: Source): Refs {
  if (isServed(origin)) return refs;
  const all: Record<string, string> = {};
  for (const [name, id] of Object.entries(manifest.upstream ?? {})) all[originRef(name)] = id;
  for (const [name, id] of Object.entries(refs)) {
    const local = name.replace(ORIGIN, 'refs/');
    all[local] = refs[local] ?? id;
  }
  return all;
}

/**
 * A branch is pushed when the origin's branch of its name has its last commit, and a tag when the
 * origin is known to have it. Any other remote may be a private backup, and does not count.
 */
export async function refStandings(source: Source, job: Job): Promise<RefStanding[]> {
  const { objects, refs: held } = source.repository;
  const refs = asClone(source);
  const isPushed = async ({ kind, name, id }: NamedRef): Promise<boolean> => {
    if (kind === 'tag') return refs[`${ORIGIN}tags/${name}`] === id;
    const names = [name, name.replace(/^origin\//, '')];
    const tips = names.flatMap((each) => refs[`${ORIGIN}heads/${each}`] ?? []);
    return tips.includes(id) || (await commitsWithin(objects, tips, job)).has(id);
  };
  const standings: RefStanding[] = [];
  for (const ref of namedRefs(refs)) {
    if (await isPushed(ref)) {
      standings.push({ ...ref, isPushed: true });
      continue;
    }
    const atOrigin = originRef(fullName(ref));
    // Moving or rewording such a tag does not make it any less private.
    const isUnsure = ref.kind === 'tag' && atOrigin in held && !(atOrigin in refs);
    const isElsewhere = refs[fullName(ref).replace('refs/', PUSHED)] === ref.id;
    standings.push({ ...ref, isPushed: false, isUnsure, isElsewhere });
  }
  return standings;
}

/** The ids that the origin's branches and tags are known to point at. */
export function pushedTips(source: Source): string[] {
  return sourceTips(asClone(source));
}

/**
 * The pushed commits, cached because a book asks once for each quotation. A change of refs makes a
 * new manifest.
 */
const knownPushed = new WeakMap<Manifest, Set<string>>();

/**
 * Whether a commit is not pushed. Always false in a repository with nothing pushed, where the
 * warning would mean nothing.
 */
export async function isUnpushedCommit(source: Source, commit: string, job: Job): Promise<boolean> {
  const { objects, manifest } = source.repository;
  const tips = new Set(pushedTips(source));

  if (tips.size === 0 || tips.has(commit)) return false;
  // With no local work, every commit came from the server, so a partial copy need not download its
  // history to tell.
  const hasOwnWork = Object.values(asClone(source)).some((id) => !tips.has(id));
  if (isServed(source.origin) && !hasOwnWork) return false;
  const pushed = knownPushed.get(manifest) ?? (await commitsWithin(objects, tips, job));
  knownPushed.set(manifest, pushed);
  return !pushed.has(commit);
}
