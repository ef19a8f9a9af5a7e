// Which of a repository's branches and tags others can already have.
import type { Job } from '../base/job.ts';
import { describeRefs } from './describe-refs.ts';
import { commitsWithin } from './history.ts';
import {
  namedRefs,
  ORIGIN,
  originRef,
  PUSHED,
  sourceTips,
  type NamedRef,
  type Refs,
} from './refs.ts';
import type { Repository } from './repository.ts';

export interface RefStanding extends NamedRef {
  isPushed: boolean;
  /** Set for a tag of an import that was made there, and so may have been pushed since. */
  isUnsure?: boolean;
  /** Set for one that went only to a remote other than the origin. */
  isElsewhere?: boolean;
}

export interface RefSource {
  repository: Repository;
  isImported: boolean;
}

type Held = Pick<Repository, 'objects' | 'refs' | 'manifest'>;

/** An import's source is a file on this device, so its refs are local, and its origin's are the source's. */
function asClone({ refs, manifest }: Held): Refs {
  const all: Record<string, string> = {};
  for (const [name, id] of Object.entries(manifest.upstream ?? {})) all[originRef(name)] = id;
  for (const [name, id] of Object.entries(refs)) {
    const local = name.replace(ORIGIN, 'refs/');
    all[local] = refs[local] ?? id;
  }
  return all;
}

/**
 * A branch is pushed when the origin's branch of its name has its last commit. So is a tag that the
 * origin has, and in an import, where git keeps no record of that, a tag on a pushed commit that
 * was not made in that clone. Any other remote may be a private backup, and does not count.
 */
export async function refStandings(
  repository: Held,
  { isImported }: { isImported: boolean },
  job: Job,
): Promise<RefStanding[]> {
  const { objects } = repository;
  const refs = isImported ? asClone(repository) : repository.refs;
  let pushedCommits: Set<string> | undefined;

  const seemsPushed = async ({ kind, name, id }: NamedRef): Promise<boolean> => {
    if (kind === 'branch') {
      const names = [name, name.replace(/^origin\//, '')];
      const tips = names.flatMap((each) => refs[`${ORIGIN}heads/${each}`] ?? []);
      return tips.includes(id) || (await commitsWithin(objects, tips, job)).has(id);
    }
    if (refs[`${ORIGIN}tags/${name}`] === id) return true;
    if (!isImported || repository.refs[`refs/tags/${name}`]) return false;
    pushedCommits ??= await commitsWithin(objects, sourceTips(refs), job);
    return pushedCommits.has((await objects.peel(id)) ?? '');
  };
  const standings: RefStanding[] = [];
  const ownTags = new Set(repository.manifest.ownTags);
  for (const ref of namedRefs(refs)) {
    const path = `${ref.kind === 'tag' ? 'tags' : 'heads'}/${ref.name}`;
    const isOwnTag = ref.kind === 'tag' && ownTags.has(ref.name) && refs[ORIGIN + path] !== ref.id;
    if (!(await seemsPushed(ref)))
      standings.push({ ...ref, isPushed: false, isElsewhere: refs[PUSHED + path] === ref.id });
    else if (isOwnTag) standings.push({ ...ref, isPushed: false, isUnsure: true });
    else standings.push({ ...ref, isPushed: true });
  }
  return standings;
}

/** The commits that are only on this device, whatever names them. None where nothing at all is pushed. */
export async function unpushedCommits(
  repository: Repository,
  { isImported }: { isImported: boolean },
  job: Job,
): Promise<Set<string>> {
  const refs = isImported ? asClone(repository) : repository.refs;
  const pushed = new Set(sourceTips(refs));
  const own = Object.values(refs).filter((id) => !pushed.has(id));
  if (pushed.size === 0 || own.length === 0) return new Set();
  const commits = await commitsWithin(repository.objects, own, job);
  for (const id of await commitsWithin(repository.objects, pushed, job)) commits.delete(id);
  return commits;
}

/** The end of a sentence that names them, and any doubt about them. */
export function describeUnpushed(refs: readonly RefStanding[]): string {
  const sentences = [`${describeRefs(refs)}.`];
  if (refs.some(({ isUnsure }) => isUnsure))
    sentences.push(
      'Git does not record which tags were pushed, so one that was made on this computer counts as not pushed.',
    );
  if (refs.some(({ isElsewhere }) => isElsewhere))
    sentences.push('A push to another remote does not count, since that may be a private one.');
  return sentences.join(' ');
}

/** Names those of `sent` that are not pushed, which a long list could hide. Empty where nothing is pushed. */
export async function unpushedNote(
  repository: Repository,
  source: { isImported: boolean },
  sent: Refs,
  job: Job,
): Promise<string> {
  const standings = await refStandings(repository, source, job);
  if (!standings.some(({ isPushed }) => isPushed)) return '';
  const unpushed = standings.filter(
    ({ kind, name, id, isPushed }) =>
      !isPushed && sent[`refs/${kind === 'tag' ? 'tags' : 'heads'}/${name}`] === id,
  );
  return unpushed.length > 0 ? `Not pushed, and included: ${describeUnpushed(unpushed)}` : '';
}
