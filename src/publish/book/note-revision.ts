import { unpushedCommits } from '../../git/pushed-refs.ts';
import { resolveRevision } from '../../git/revision.ts';
import type { BuildContext } from './build-context.ts';

/** Tells the report that a revision is quoted, and whether it is pushed. */
export async function noteRevision(
  name: string,
  revision: string,
  context: BuildContext,
): Promise<void> {
  const { report } = context;
  const named = `${name || 'this repository'} at ${revision}`;
  if (report.revisions.includes(named)) return;
  report.revisions.push(named);
  // What cannot be found is for the quotation itself to report, or to take from the cache.
  if (await isUnpushed(name, revision, context).catch(() => false)) report.unpushed.push(named);
}

async function isUnpushed(
  name: string,
  revision: string,
  { findRepository, unpushedIn, job }: BuildContext,
): Promise<boolean> {
  const repository = await findRepository(name);
  const isImported = repository.manifest.upstream !== undefined;
  const commits = unpushedIn.get(name) ?? (await unpushedCommits(repository, { isImported }, job));
  unpushedIn.set(name, commits);
  return commits.has(await resolveRevision(repository, revision));
}
