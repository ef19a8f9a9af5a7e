import { toBinaryString } from '../../base/bytes.ts';
import { shortDigest } from '../../base/digest.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { prefetchFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { StepChange, StepMarks } from '../../library/register.ts';

const MOST_PATHS = 20;
const LARGEST_READ = 500_000;

type Trees = Pick<StepMarks, 'before' | 'after'>;

/** A fix to an earlier step leaves it the same, and so does a renamed file. */
export async function changeOf(objects: ObjectStore, step: Trees): Promise<StepChange> {
  const { gained, paths } = await changedLines(objects, step);
  const lines = [...gained].map((line) => line.join(' ')).sort();
  return {
    digest: lines.length > 0 ? shortDigest(lines.join('\n')) : '',
    paths: paths.slice(0, MOST_PATHS),
  };
}

/** How many times more often each line is there after a step, in whichever file. Fewer is negative. */
export async function changedLines(
  objects: ObjectStore,
  { before, after }: Trees,
): Promise<{ gained: Map<string, number>; paths: string[] }> {
  const changes = await diffTrees(objects, before, after);
  const files = changes.flatMap((change) => [change.before, change.after]);
  await prefetchFiles(objects, files);
  const gained = new Map<string, number>();
  const tally = async (file: TreeFile | null, by: 1 | -1): Promise<void> => {
    for (const line of await linesOf(objects, file)) gained.set(line, (gained.get(line) ?? 0) + by);
  };
  for (const change of changes) {
    await tally(change.before, -1);
    await tally(change.after, 1);
  }
  return {
    gained: new Map([...gained].filter(([, times]) => times !== 0)),
    paths: changes.map(({ path }) => path),
  };
}

/** What is too large to read counts as one line. */
async function linesOf(objects: ObjectStore, file: TreeFile | null): Promise<string[]> {
  if (!file) return [];
  const bytes = file.kind === 'submodule' ? null : await objects.blob(file.id);
  if (!bytes || bytes.length > LARGEST_READ) return [file.id];
  return toBinaryString(bytes).split(/\r?\n/).filter(Boolean);
}
