import type { Job } from '../../../base/job.ts';
import { countLines, diffFile, type FileDiff, type Side } from '../../../diff/file-diff.ts';
import { groupHunks, type Hunk, type Run } from '../../../diff/hunks.ts';
import { diffTrees } from '../../../diff/tree-diff.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import type { Table } from '../../../tera/values.ts';
import { treeBeforeCommit } from '../log.ts';

const NO_ID = '0'.repeat(40);
const LONGEST_HEADING = 80;
const PREFIXES = { ctx: ' ', del: '-', add: '+' };
const NO_NEWLINE = { kind: 'other', prefix: ' ', text: '\n\\ No newline at end of file\n' };

/** A commit's `stats` and `diff`. As in Itsy-Gitsy, a renamed file is one deleted and one added. */
export async function diffData(objects: ObjectStore, commit: Commit, job: Job): Promise<Table> {
  const files: Table[] = [];
  const totals = { additions: 0, deletions: 0 };
  const treeBefore = await treeBeforeCommit(objects, commit);
  for (const change of await diffTrees(objects, treeBefore, commit.tree)) {
    const diff = await diffFile(objects, change);
    const { path, before, after, edits } = diff;
    const { added, removed } = countLines(edits ?? []);
    totals.additions += added;
    totals.deletions += removed;
    files.push({
      basefile: path,
      oldfile: before ? `a/${path}` : '/dev/null',
      newfile: after ? `b/${path}` : '/dev/null',
      oldid: before?.id ?? NO_ID,
      newid: after?.id ?? NO_ID,
      extra: '',
      additions: added,
      deletions: removed,
      hunks: hunksData(diff),
    });
    await job.step();
  }
  return {
    stats: { files: files.length, ...totals },
    diff: { files, file_count: files.length, ...totals },
  };
}

function hunksData(diff: FileDiff): Table[] {
  const old = diff.before?.text?.lines ?? [];
  return groupHunks(diff.edits ?? [], old.length).map((hunk) => ({
    context: `${headerOf(hunk, old)}\n`,
    lines: hunk.runs.flatMap((run) => runData(run, diff)),
  }));
}

function headerOf({ oldStart, oldEnd, newStart, newEnd }: Hunk, old: readonly string[]): string {
  const ranges = `-${range(oldStart, oldEnd)} +${range(newStart, newEnd)}`;
  return `@@ ${ranges} @@ ${headingAbove(oldStart, old)}`.trimEnd();
}

/** Git leaves out a length of 1, and places an empty range at the line above it. */
function range(start: number, end: number): string {
  const length = end - start;
  if (length === 0) return `${start},0`;
  if (length === 1) return `${start + 1}`;
  return `${start + 1},${length}`;
}

/** Git's guess at the enclosing function: the last line above that starts with a letter. */
function headingAbove(start: number, lines: readonly string[]): string {
  for (let index = start - 1; index >= 0; index--) {
    const line = lines[index] ?? '';
    if (/^[A-Za-z_$]/.test(line)) return line.slice(0, LONGEST_HEADING);
  }
  return '';
}

function runData(run: Run, { before, after }: FileDiff): Table[] {
  if (run.kind === 'context') return linesData('ctx', before, run.oldStart, run.oldEnd);
  return [
    ...linesData('del', before, run.oldStart, run.oldEnd),
    ...linesData('add', after, run.newStart, run.newEnd),
  ];
}

function linesData(
  kind: keyof typeof PREFIXES,
  side: Side | null,
  start: number,
  end: number,
): Table[] {
  if (!side?.text) return [];
  const { lines, lacksFinalNewline } = side.text;
  const prefix = PREFIXES[kind];
  const data: Table[] = [];
  for (const [index, text] of lines.slice(start, end).entries()) {
    const isLast = start + index === lines.length - 1;
    if (isLast && lacksFinalNewline) data.push({ kind, prefix, text }, NO_NEWLINE);
    else data.push({ kind, prefix, text: `${text}\n` });
  }
  return data;
}
