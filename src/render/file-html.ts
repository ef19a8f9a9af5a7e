import { countLines, type FileDiff, type Side } from '../diff/file-diff.ts';
import type { Edit } from '../diff/line-diff.ts';
import type { FileMoves } from '../diff/moves.ts';
import { changesOnlySpacing } from '../diff/spacing.ts';
import { machineMade } from '../diff/text-file.ts';
import { statusOf } from '../diff/tree-diff.ts';
import { message, type Message } from '../messages/messages.ts';
import { isLink, sliceDiff, sliceHtml } from './diff-rows.ts';
import { cellsOf, type Cells } from './diff/notebook-cells.ts';
import type { CellProse } from './diff/notebook-html.ts';
import { copyButtonHtml, encodingNoteHtml, frameHtml, noteHtml, type Frame } from './file-frame.ts';
import { fileNotes } from './file-notes.ts';
import { imageUrl } from './images.ts';
import { labelHtml, wordsHtml } from './words-html.ts';

/** The control that brings in one slice of this file's rows. */
export type SliceControl = (slice: number, label: Message) => string;

/** What a step knows about one of its files, beyond the diff. */
export interface FileOptions {
  /** The id of its frame. */
  id?: string;
  /** Why it is folded whatever its size, to follow "because". */
  foldReason?: Message | null;
  /** Do not fold the file, even if it looks generated. */
  isHandWritten?: boolean;
  moves?: FileMoves;
  cellProse?: CellProse;
}

interface FrameOptions {
  id?: string;
  hasTools: boolean;
  /** Given for a notebook that is read as cells. */
  cells: Cells | null;
}

const BADGES = {
  added: message('New'),
  deleted: message('Deleted'),
  renamed: message('Renamed'),
  modified: null,
};

export async function fileHtml(
  diff: FileDiff,
  control: SliceControl,
  options: FileOptions,
): Promise<string> {
  const cells = cellsOf(diff, options.cellProse);
  const body = cells
    ? await notebookHtml(cells, control, options)
    : await listingHtml(diff, control, options);
  return diffFrame(diff, body, { id: options.id, hasTools: true, cells });
}

/** A diff's header, notes and pictures, around its listing. */
export function diffFrame(
  diff: FileDiff,
  listing: string,
  { id, hasTools, cells }: FrameOptions,
): string {
  const { path, before, after } = diff;
  const frame = {
    path,
    id,
    oldPath: statusOf(diff) === 'renamed' ? before?.path : undefined,
    marks: marksHtml(diff, cells?.edits ?? diff.edits ?? []),
    ...(hasTools ? toolsOf(diff, cells !== null) : {}),
  };
  const notes =
    fileNotes(diff).map(noteHtml).join('') +
    encodingNoteHtml(path, (after ?? before)?.text?.encoding);
  const pictures =
    before?.id === after?.id ? '' : picture(before, 'before') + picture(after, 'after');
  return frameHtml(
    frame,
    notes + (pictures && `<div class="pictures">${pictures}</div>`) + listing,
  );
}

function marksHtml(diff: FileDiff, edits: readonly Edit[]): string {
  const badge = BADGES[statusOf(diff)];
  const { added, removed } = countLines(isLink(diff) ? [] : edits);
  return [
    badge ? wordsHtml(badge, 'span', 'class="badge"') : '',
    added ? `<span class="added">+${added}</span>` : '',
    removed ? `<span class="removed">−${removed}</span>` : '',
  ].join('');
}

function toolsOf(
  { before, after, edits }: FileDiff,
  isNotebook: boolean,
): Pick<Frame, 'tools' | 'data'> {
  if (!after?.text) return {};
  const added = (edits ?? [])
    .filter(({ newStart, newEnd }) => newEnd > newStart)
    .map(({ newStart, newEnd }) => `${newStart + 1}-${newEnd}`);
  const data = { blob: after.id, added: added.join(' ') };
  if (after.text.lines.length === 0 || after.kind === 'symlink') return { data };
  const whole =
    before && !isNotebook
      ? wordsHtml(message('Whole file'), 'button', 'data-action="whole" aria-pressed="false"')
      : '';
  return { data, tools: whole + copyButtonHtml() };
}

function picture(side: Side | null, when: 'before' | 'after'): string {
  const url = side && side.kind !== 'symlink' && imageUrl(side.path, side.bytes);
  if (!url) return '';
  const { path } = side;
  const alt =
    when === 'before'
      ? message('{path} before this step', { path })
      : message('{path} after this step', { path });
  const caption = when === 'before' ? message('Before') : message('After');
  return `<figure><img src="${url}" ${labelHtml('alt', alt)}>${wordsHtml(caption, 'figcaption')}</figure>`;
}

/** Why a diff's rows are not shown at first, to follow "because"; null when they are. */
export function whyFolded(
  { path, before, after, edits }: FileDiff,
  isLarge: boolean,
  { foldReason, isHandWritten }: FileOptions,
): Message | null {
  const text = (after ?? before)?.text;
  if (!text || !edits?.length) return null;
  if (foldReason) return foldReason;
  const nature = isHandWritten ? null : machineMade(path, text);
  if (nature) return nature;
  return isLarge ? message('this is a very large change') : null;
}

export function listingClass(diff: FileDiff): string {
  if (!diff.before || !diff.after) return 'listing one-sided';
  return changesOnlySpacing(diff) ? 'listing two-sided spacing' : 'listing two-sided';
}

function foldedNote(reason: Message): string {
  return noteHtml(message('Folded, because {reason}.', { reason }));
}

async function listingHtml(
  diff: FileDiff,
  control: SliceControl,
  options: FileOptions,
): Promise<string> {
  const slices = sliceDiff(diff);
  if (!slices[0]) return '';
  const { added, removed } = countLines(diff.edits ?? []);
  const reason = whyFolded(diff, slices.length > 1, options);
  const rows = reason
    ? control(
        0,
        message('Show {n, plural, one {# changed line} other {# changed lines}}', {
          n: added + removed,
        }),
      )
    : await sliceHtml(diff, slices[0], options);
  const note = reason ? foldedNote(reason) : '';
  return `${note}<div class="${listingClass(diff)}">${rows}</div>`;
}

async function notebookHtml(
  cells: Cells,
  control: SliceControl,
  { foldReason }: FileOptions,
): Promise<string> {
  if (foldReason) return foldedNote(foldReason) + control(0, message('Show the cells'));
  return (await cells.sliceHtml(0)) + nextControl(0, cells.sliceCount, control);
}

/** One slice of a folded diff, with the control for the next. */
export async function foldedSliceHtml(
  diff: FileDiff,
  index: number,
  control: SliceControl,
  options: FileOptions,
): Promise<string> {
  const cells = cellsOf(diff, options.cellProse);
  if (cells) return (await cells.sliceHtml(index)) + nextControl(index, cells.sliceCount, control);
  const slices = sliceDiff(diff);
  const rows = await sliceHtml(diff, slices[index] ?? [], options);
  return rows + nextControl(index, slices.length, control);
}

function nextControl(index: number, slices: number, control: SliceControl): string {
  if (index + 1 >= slices) return '';
  return control(index + 1, message('Show part {part} of {slices}', { part: index + 2, slices }));
}
