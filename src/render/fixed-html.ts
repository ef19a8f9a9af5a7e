// Files and diffs with no controls: for quotations, books and print.
import { count } from '../base/words.ts';
import type { FileDiff, Side } from '../diff/file-diff.ts';
import { linesOf, sliceDiff, sliceHtml } from './diff-rows.ts';
import { frameHtml, noteHtml, wholeFileBody } from './file-frame.ts';
import { diffFrame, foldReason, listingClass } from './file-html.ts';
import { MOST_ROWS, rowHtml, type Gap } from './rows.ts';

export interface FixedOptions {
  /** How many slices of 2,000 rows a file may take. */
  mostSlices: number;
  /** Overrides the language that a path suggests. */
  languageOf?: (path: string) => string | undefined;
}

const fixedGap = ({ length }: Gap): string =>
  `<div class="gap fixed">${count(length, 'unchanged line')}</div>`;

export async function fixedFileHtml(
  diff: FileDiff,
  { mostSlices, languageOf }: FixedOptions,
): Promise<string> {
  const slices = sliceDiff(diff);
  const reason = foldReason(diff, slices.length > mostSlices);
  if (reason)
    return diffFrame(
      diff,
      noteHtml(`Its lines are left out here, because this is ${reason}.`),
      false,
    );
  const rows = await sliceHtml(diff, slices.flat(), fixedGap, languageOf?.(diff.path));
  return diffFrame(diff, rows && `<div class="${listingClass(diff)}">${rows}</div>`, false);
}

export async function fixedWholeFileHtml(
  side: Side,
  { mostSlices, languageOf }: FixedOptions,
): Promise<string> {
  const lines = await linesOf(side, languageOf?.(side.path));
  const shown = lines.slice(0, mostSlices * MOST_ROWS);
  const rows = shown
    .map((code, index) => rowHtml({ kind: 'same', newLine: index + 1 }, code))
    .join('');
  const body = wholeFileBody({
    ...side,
    rows: side.text && rows,
    bytes: side.text ? null : side.bytes,
  });
  const left = lines.length - shown.length;
  const rest = left > 0 ? noteHtml(`${count(left, 'more line')} left out here.`) : '';
  return frameHtml({ path: side.path }, body + rest);
}
