// Which of a repository's branches and tags others can already have.
import type { Job } from '../base/job.ts';
import { walk } from './history.ts';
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
 * A branch is pushed when a remote has its last commit. So is a tag that a remote has, and in an
 * import, where git keeps no record of that, a tag on such a commit.
 */
export async function refStandings(
  repository: Repository,
  { isImported }: { isImported: boolean },
  job: Job,
): Promise<RefStanding[]> {
  const { objects } = repository;
  const refs = isImported ? asClone(repository) : repository.refs;
  const remote = Object.entries(refs).filter(([name]) => /^refs\/(origin|pushed)\//.test(name));
  const tips = new Set(remote.map(([, id]) => id));
  const named = namedRefs(refs);
  const commits = new Set<string>();
  if (named.some(({ id }) => !tips.has(id))) {
    for await (const { id } of walk(objects, await objects.peelAll(tips), new Set(), job))
      commits.add(id);
  }

  const isPushed = async ({ kind, name, id }: NamedRef): Promise<boolean> => {
    if (kind === 'branch') return tips.has(id) || commits.has(id);
    if ([`${ORIGIN}tags/${name}`, `refs/pushed/tags/${name}`].some((ref) => refs[ref] === id))
      return true;
    if (!isImported || repository.refs[`refs/tags/${name}`]) return false;
    return tips.has(id) || commits.has((await objects.peel(id)) ?? '');
  };
  const standings: RefStanding[] = [];
  for (const ref of named) standings.push({ ...ref, isPushed: await isPushed(ref) });
  return standings;
}
