import type { Job } from '../../base/job.ts';
import { diffFile, readSide } from '../../diff/file-diff.ts';
import type { Edit } from '../../diff/line-diff.ts';
import { prefetchFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { shownDiff, shownSide } from '../../render/diff/hidden-checks.ts';
import type { LineOrigin } from '../../render/tutorial.ts';
import type { Version } from './versions.ts';

/** A line that is being traced: where it is in the file on show, and in some version. Both from 0. */
interface Traced {
  shown: number;
  at: number;
}

/**
 * The step that wrote each line of the first of `versions`, as Source numbers them. A version hands
 * each line to the first earlier one that has it too, and wrote the lines that it is left with.
 */
export async function lineOrigins(
  objects: ObjectStore,
  versions: readonly Version[],
  job: Job,
): Promise<(LineOrigin | null)[]> {
  const [first] = versions;
  if (!first) return [];
  const lines = shownSide(await readSide(objects, first.file)).text?.lines ?? [];
  if (lines.length === 0) return [];
  await prefetchFiles(
    objects,
    versions.map(({ file }) => file),
  );
  const origins = Array<LineOrigin | null>(lines.length).fill(null);
  const handed = new Map([[first, lines.map((_, at): Traced => ({ shown: at, at }))]]);
  for (const version of versions) {
    const { file, state } = version;
    let left = handed.get(version) ?? [];
    handed.delete(version);
    for (const earlier of version.earlier) {
      if (left.length === 0) break;
      const { kept, written } = await compare(objects, earlier, version, left);
      handed.set(earlier, handed.get(earlier)?.concat(kept) ?? kept);
      left = written;
    }
    for (const { shown, at } of left)
      origins[shown] = state.step && { number: state.step.number, path: file.path, line: at + 1 };
    await job.step();
  }
  return origins;
}

/** `kept` are numbered as in the earlier version. */
async function compare(
  objects: ObjectStore,
  { file: before }: Version,
  { file: after }: Version,
  lines: Traced[],
): Promise<{ kept: Traced[]; written: Traced[] }> {
  if (before.id === after.id && before.path === after.path) return { kept: lines, written: [] };
  const { edits } = shownDiff(await diffFile(objects, { path: after.path, before, after }));
  if (!edits) return { kept: [], written: lines };
  const kept: Traced[] = [];
  const written: Traced[] = [];
  let passed = 0;
  for (const line of lines.toSorted((a, b) => a.at - b.at)) {
    while ((edits[passed]?.newStart ?? Infinity) <= line.at) passed++;
    const above: Pick<Edit, 'oldEnd' | 'newEnd'> = edits[passed - 1] ?? { oldEnd: 0, newEnd: 0 };
    if (line.at < above.newEnd) written.push(line);
    else kept.push({ shown: line.shown, at: line.at - above.newEnd + above.oldEnd });
  }
  return { kept, written };
}
