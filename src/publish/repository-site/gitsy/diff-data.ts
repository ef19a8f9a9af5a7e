import type { Job } from '../../../base/job.ts';
import { countLines, diffFile, type FileDiff, type Side } from '../../../diff/file-diff.ts';
import type { Edit } from '../../../diff/line-diff.ts';
import { diffTrees } from '../../../diff/tree-diff.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import type { Table } from '../../../tera/values.ts';
import { treeBeforeCommit } from '../log.ts';

const CONTEXT = 3;
const NO_ID = '0'.repeat(40);
const PREFIXES = { ctx: ' ', del: '-', add: '+' };
const NO_NEWLINE = { kind: 'other', prefix: ' ', text: '\n\\ No newline at end of file\n' };

/** A commit's `stats` and `diff`. As in Itsy-Gitsy, a renamed file is one deleted and one added. */
export async function diffData(objects: ObjectStore, commit: Commit, job: Job): Promise<Table> {
  const files: Table[] = [];
  const totals = { additions: 0, deletions: 0 };
  for (const change of await diffTrees(
    objects,
    await treeBeforeCommit(objects, commit),
    commit.tree,
  )) {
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
      hunks: nearbyEdits(edits ?? []).map((group) => hunk(diff, group)),
    });
    await job.step();
  }
  return {
    stats: { files: files.length, ...totals },
    diff: { files, file_count: files.length, ...totals },
  };
}

type Group = { first: Edit; last: Edit; edits: Edit[] };

function nearbyEdits(edits: readonly Edit[]): Group[] {
  const groups: Group[] = [];
  for (const edit of edits) {
    const group = groups.at(-1);
    if (group && edit.oldStart - group.last.oldEnd <= CONTEXT * 2)
      group.edits.push((group.last = edit));
    else groups.push({ first: edit, last: edit, edits: [edit] });
  }
  return groups;
}

function hunk({ before, after }: FileDiff, { first, last, edits }: Group): Table {
  const old = before?.text?.lines ?? [];
  const [lead, tail] = [
    Math.min(CONTEXT, first.oldStart),
    Math.min(CONTEXT, old.length - last.oldEnd),
  ];
  const start = first.oldStart - lead;
  const lines = edits.flatMap(({ oldStart, oldEnd, newStart, newEnd }, index) => [
    ...linesOf('ctx', before, edits[index - 1]?.oldEnd ?? start, oldStart),
    ...linesOf('del', before, oldStart, oldEnd),
    ...linesOf('add', after, newStart, newEnd),
  ]);
  const ranges = `-${range(start, last.oldEnd + tail)} +${range(first.newStart - lead, last.newEnd + tail)}`;
  // Git's guess at the enclosing function: the last line above that starts with a letter.
  let above = start - 1;
  while (above >= 0 && !/^[A-Za-z_$]/.test(old[above] ?? '')) above--;
  return {
    context: `${`@@ ${ranges} @@ ${old[above]?.slice(0, 80) ?? ''}`.trimEnd()}\n`,
    lines: [...lines, ...linesOf('ctx', before, last.oldEnd, last.oldEnd + tail)],
  };
}

function range(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end > start ? start + 1 : start},${end - start}`;
}

function linesOf(
  kind: keyof typeof PREFIXES,
  side: Side | null,
  start: number,
  end: number,
): Table[] {
  const { lines = [], lacksFinalNewline = false } = side?.text ?? {};
  const prefix = PREFIXES[kind];
  return lines
    .slice(start, end)
    .flatMap((text, index) =>
      lacksFinalNewline && start + index === lines.length - 1
        ? [{ kind, prefix, text }, NO_NEWLINE]
        : { kind, prefix, text: `${text}\n` },
    );
}
