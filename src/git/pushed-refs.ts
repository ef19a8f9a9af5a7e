// Which of a repository's branches and tags others can already have.
import type { Job } from '../base/job.ts';
import { describeRefs } from './describe-refs.ts';
import { commitsWithin } from './history.ts';
import { namedRefs, ORIGIN, originRef, type NamedRef, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';

export interface RefStanding extends NamedRef {
  isPushed: boolean;
  /** Set for a tag of an import that was made there, and so may have been pushed since. */
  isUnsure?: boolean;
}

/** An import's source is a file on this device, so its refs are local, and its origin's are the source's. */
function asClone({ refs, manifest }: Repository): Refs {
  const all: Record<string, string> = {};
  for (const [name, id] of Object.entries(manifest.upstream ?? {})) all[originRef(name)] = id;
  for (const [name, id] of Object.entries(refs)) {
    const local = name.replace(ORIGIN, 'refs/');
    all[local] = refs[local] ?? id;
  }
  return all;
}

/**
 * A branch is pushed when a remote's branch of its name has its last commit. So is a tag that a
 * remote has, and in an import, where git keeps no record of that, a tag on a pushed commit that
 * was not made in that clone.
 */
export async function refStandings(
  repository: Repository,
  { isImported }: { isImported: boolean },
  job: Job,
): Promise<RefStanding[]> {
  const { objects } = repository;
  const refs = isImported ? asClone(repository) : repository.refs;
  const onRemotes = (path: string): string[] =>
    [refs[ORIGIN + path], refs[`refs/pushed/${path}`]].filter((id) => id !== undefined);
  const remote = Object.entries(refs).filter(([name]) => /^refs\/(origin|pushed)\//.test(name));
  let pushedCommits: Set<string> | undefined;

  const isPushed = async ({ kind, name, id }: NamedRef): Promise<boolean> => {
    if (kind === 'branch') {
      const bare = name.replace(/^origin\//, '');
      const tips = [...onRemotes(`heads/${name}`), ...onRemotes(`heads/${bare}`)];
      return tips.includes(id) || (await commitsWithin(objects, tips, job)).has(id);
    }
    if (onRemotes(`tags/${name}`).includes(id)) return true;
    if (!isImported || repository.refs[`refs/tags/${name}`]) return false;
    pushedCommits ??= await commitsWithin(
      objects,
      remote.map(([, tip]) => tip),
      job,
    );
    return pushedCommits.has((await objects.peel(id)) ?? '');
  };
  const standings: RefStanding[] = [];
  const ownTags = new Set(repository.manifest.ownTags);
  for (const ref of namedRefs(refs)) {
    const seemsPushed = await isPushed(ref);
    const isOwnTag =
      ref.kind === 'tag' &&
      ownTags.has(ref.name) &&
      !onRemotes(`tags/${ref.name}`).includes(ref.id);
    if (seemsPushed && isOwnTag) standings.push({ ...ref, isPushed: false, isUnsure: true });
    else standings.push({ ...ref, isPushed: seemsPushed });
  }
  return standings;
}

/** The end of a sentence that names them, and any doubt about them. */
export function describeUnpushed(refs: readonly RefStanding[]): string {
  const doubt = refs.some(({ isUnsure }) => isUnsure)
    ? ' Git does not record which tags were pushed, so one that was made on this computer counts as not pushed.'
    : '';
  return `${describeRefs(refs)}.${doubt}`;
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
