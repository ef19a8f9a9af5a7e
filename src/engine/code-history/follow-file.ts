import type { Job } from '../../base/job.ts';
import type { TreeFile } from '../../git/files.ts';
import type { FileStep, FollowedFile } from '../../render/tutorial.ts';
import { lineOrigins } from './line-origins.ts';
import type { Lineage } from './lineage.ts';
import { futureOf, versionsUpTo, type Version } from './versions.ts';

/** For one of a step's files: the step that wrote each line, and every step that changes the file. */
export async function followFile(
  lineage: Lineage,
  number: string,
  file: TreeFile,
  job: Job,
): Promise<FollowedFile> {
  const state = lineage.stateOf.get(number);
  if (!state) throw new Error(`There is no step ${number}.`);
  const past = await versionsUpTo(lineage, state, file, job);
  const future = await futureOf(lineage, state, file, job);
  // Going back from the end also finds the branches that began earlier, and are merged later.
  const all =
    future.state === state ? [] : await versionsUpTo(lineage, future.state, future.file, job);

  const found = new Map<string, FileStep>();
  for (const [{ step }, path] of future.deletions)
    if (step) found.set(step.number, { number: step.number, path, status: 'deleted' });
  for (const version of [...all, ...past]) {
    const { step } = version.state;
    const status = statusOfVersion(version);
    if (step && status)
      found.set(step.number, { number: step.number, path: version.file.path, status });
  }
  const inOrder = lineage.states.flatMap(({ step }) => found.get(step?.number ?? '') ?? []);
  const reached = lineage.states.slice(0, lineage.states.indexOf(state) + 1);
  return {
    lines: await lineOrigins(lineage.objects, past, job),
    steps: inOrder,
    reached: reached.filter(({ step }) => step && found.has(step.number)).length,
  };
}

/** Null where the step leaves the file as it is. */
function statusOfVersion({ file, earlier }: Version): FileStep['status'] | null {
  if (earlier.length === 0) return 'added';
  if (earlier.every((each) => each.file.path !== file.path)) return 'renamed';
  return earlier.some((each) => each.file.id === file.id) ? null : 'modified';
}
