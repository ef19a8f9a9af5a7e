import type { BuildContext } from './build-context.ts';

/** Tells the report that a revision is quoted, and whether it is pushed. */
export async function noteRevision(
  name: string,
  revision: string,
  { report, quote }: BuildContext,
): Promise<void> {
  const named = `${name || 'this repository'} at ${revision}`;
  if (report.revisions.includes(named)) return;
  report.revisions.push(named);
  // What cannot be found is for the quotation itself to report, or to take from the cache.
  const quoted = await quote(name, [revision]).catch(() => null);
  if (quoted?.account.unpushed.ending) report.unpushed.push(named);
}
