import { countLinesLikeGit, type FileDiff } from '../../diff/file-diff.ts';
import { statusOf, type Status } from '../../diff/tree-diff.ts';
import { requestWords } from '../../outline/message.ts';
import type { Outline, Step } from '../../outline/outline.ts';

export interface FileSummary {
  path: string;
  oldPath: string | null;
  status: Status;
  added: number | null;
  removed: number | null;
}

export function summariseFile(diff: FileDiff): FileSummary {
  const status = statusOf(diff);
  const oldPath = status === 'renamed' ? (diff.before?.path ?? null) : null;
  const { added = null, removed = null } = countLinesLikeGit(diff) ?? {};
  return { path: diff.path, oldPath, status, added, removed };
}

/** `files` holds each step's files by its number. */
export function tutorialJson(
  title: string,
  { from, to, structure, steps }: Outline,
  files: ReadonlyMap<string, FileSummary[]>,
): string {
  const describe = (siblings: readonly Step[], prefix: string): object[] =>
    siblings.map((step, index) => {
      const number = `${prefix}${index + 1}`;
      const inner = describe(step.steps, `${number}.`);
      return {
        number,
        label: step.numbering?.label || undefined,
        commit: step.commit,
        title: requestWords(step).title,
        files: files.get(number),
        steps: inner,
      };
    });
  return `${JSON.stringify({ format: 1, title, from, to, structure, steps: describe(steps, '') })}\n`;
}
