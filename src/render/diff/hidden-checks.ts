// A Markdown file as a learner sees it: as if its author's checks were not in it.
import type { FileDiff, Side } from '../../diff/file-diff.ts';
import { diffLines } from '../../diff/line-diff.ts';
import { isMarkdown, linesWithoutChecks } from '../../outline/check-blocks.ts';

export function shownSide(side: Side): Side {
  const { path, text } = side;
  if (!text || !isMarkdown(path)) return side;
  const lines = linesWithoutChecks(text.lines);
  if (lines === text.lines) return side;
  return { ...side, text: { ...text, lines, lacksFinalNewline: false } };
}

/** The same diff, where neither side has any. */
export function shownDiff(diff: FileDiff): FileDiff {
  const before = diff.before && shownSide(diff.before);
  const after = diff.after && shownSide(diff.after);
  if (!diff.edits || (before === diff.before && after === diff.after)) return diff;
  const edits = diffLines(before?.text?.lines ?? [], after?.text?.lines ?? []);
  return { ...diff, before, after, edits };
}
