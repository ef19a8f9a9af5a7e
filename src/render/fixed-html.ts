// Files and diffs with no controls: for quotations, books and print.
import { count, formatSize } from '../base/words.ts';
import type { FileDiff, Side } from '../diff/file-diff.ts';
import { linesOf, sliceDiff, sliceHtml } from './diff-rows.ts';
import { fileFrame, foldReason, listingClass } from './file-html.ts';
import { escapeHtml } from './html.ts';
import { imageUrl } from './images.ts';
import { MOST_ROWS, rowHtml, type Gap } from './rows.ts';

export interface FixedOptions {
  /** How many slices of 2,000 rows a file may take. */
  mostSlices: number;
  /** Overrides the language that a path suggests. */
  languageOf?: (path: string) => string | undefined;
}

const note = (text: string): string => `<p class="note">${text}</p>`;
const fixedGap = ({ length }: Gap): string =>
  `<div class="gap fixed">${count(length, 'unchanged line')}</div>`;

export async function fixedFileHtml(
  diff: FileDiff,
  { mostSlices, languageOf }: FixedOptions,
): Promise<string> {
  const slices = sliceDiff(diff);
  const reason = foldReason(diff, slices.length > mostSlices);
  if (reason)
    return fileFrame(diff, note(`Its lines are left out here, because this is ${reason}.`), false);
  const rows = await sliceHtml(diff, slices.flat(), fixedGap, languageOf?.(diff.path));
  return fileFrame(diff, rows && `<div class="${listingClass(diff)}">${rows}</div>`, false);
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
  const picture = side.text ? null : imageUrl(side.path, side.bytes);
  const path = escapeHtml(side.path);
  return [
    `<section class="file"><div class="file-head"><span class="path">${path}</span></div>`,
    picture && `<div class="pictures"><img src="${picture}" alt="${path}"></div>`,
    !side.text && !picture && note(`Binary file, ${formatSize(side.bytes.length)}.`),
    side.text &&
      (rows ? `<div class="listing one-sided">${rows}</div>` : note('This file is empty.')),
    lines.length > shown.length &&
      note(`${count(lines.length - shown.length, 'more line')} left out here.`),
    '</section>',
  ]
    .filter(Boolean)
    .join('');
}
