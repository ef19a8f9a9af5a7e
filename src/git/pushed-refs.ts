// Which of a repository's branches and tags others can already have.
import type { Job } from '../base/job.ts';
import { describeRefs } from './describe-refs.ts';
import { commitsWithin } from './history.ts';
import { namedRefs, ORIGIN, originRef, type NamedRef, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';

export interface RefStanding extends NamedRef {
  isPushed: boolean;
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
 * remote has, and in an import, where git keeps no record of that, a tag on a pushed commit.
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
  for (const ref of namedRefs(refs)) standings.push({ ...ref, isPushed: await isPushed(ref) });
  return standings;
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
  return unpushed.length > 0 ? `Not pushed, and included: ${describeRefs(unpushed)}.` : '';
}
