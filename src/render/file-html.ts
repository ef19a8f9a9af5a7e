import { count } from '../base/words.ts';
import { countLines, type FileDiff, type Side } from '../diff/file-diff.ts';
import { machineMade } from '../diff/text-file.ts';
import { statusOf } from '../diff/tree-diff.ts';
import { isLink, sliceDiff, sliceHtml } from './diff-rows.ts';
import { COPY_BUTTON, frameHtml, noteHtml, type Frame } from './file-frame.ts';
import { fileNotes } from './file-notes.ts';
import { escapeHtml } from './html.ts';
import { imageUrl } from './images.ts';

/** The control that brings in one slice of this file's rows. */
export type SliceControl = (slice: number, label: string) => string;

const BADGES = { added: 'New', deleted: 'Deleted', renamed: 'Renamed', modified: '' };

export async function fileHtml(diff: FileDiff, control: SliceControl): Promise<string> {
  return diffFrame(diff, await listingHtml(diff, control), true);
}

/** A diff's header, notes and pictures, around its listing. */
export function diffFrame(diff: FileDiff, listing: string, hasTools: boolean): string {
  const { path, before, after } = diff;
  const frame = {
    path,
    oldPath: statusOf(diff) === 'renamed' ? before?.path : undefined,
    marks: marksHtml(diff),
    ...(hasTools ? toolsOf(diff) : {}),
  };
  const notes = fileNotes(diff).map(noteHtml).join('');
  const pictures =
    before?.id === after?.id ? '' : picture(before, 'Before') + picture(after, 'After');
  return frameHtml(
    frame,
    notes + (pictures && `<div class="pictures">${pictures}</div>`) + listing,
  );
}

function marksHtml(diff: FileDiff): string {
  const badge = BADGES[statusOf(diff)];
  const { added, removed } = countLines(isLink(diff) ? [] : (diff.edits ?? []));
  return [
    badge ? `<span class="badge">${badge}</span>` : '',
    added ? `<span class="added">+${added}</span>` : '',
    removed ? `<span class="removed">−${removed}</span>` : '',
  ].join('');
}

function toolsOf({ before, after, edits }: FileDiff): Pick<Frame, 'tools' | 'data'> {
  if (!after?.text) return {};
  const added = (edits ?? [])
    .filter(({ newStart, newEnd }) => newEnd > newStart)
    .map(({ newStart, newEnd }) => `${newStart + 1}-${newEnd}`);
  const data = { blob: after.id, added: added.join(' ') };
  if (after.text.lines.length === 0 || after.kind === 'symlink') return { data };
  const whole = before
    ? '<button data-action="whole" aria-pressed="false">Whole file</button>'
    : '';
  return { data, tools: whole + COPY_BUTTON };
}

function picture(side: Side | null, when: string): string {
  const url = side && side.kind !== 'symlink' && imageUrl(side.path, side.bytes);
  if (!url) return '';
  const alt = `${escapeHtml(side.path)} ${when.toLowerCase()} this step`;
  return `<figure><img src="${url}" alt="${alt}"><figcaption>${when}</figcaption></figure>`;
}

/** Why a diff's rows are not shown at first; null when they are. */
export function foldReason(
  { path, before, after, edits }: FileDiff,
  isLarge: boolean,
): string | null {
  const text = (after ?? before)?.text;
  if (!text || !edits?.length) return null;
  return machineMade(path, text) ?? (isLarge ? 'a very large change' : null);
}

export function listingClass({ before, after }: FileDiff): string {
  return `listing ${before && after ? 'two-sided' : 'one-sided'}`;
}

async function listingHtml(diff: FileDiff, control: SliceControl): Promise<string> {
  const slices = sliceDiff(diff);
  if (!slices[0]) return '';
  const { added, removed } = countLines(diff.edits ?? []);
  const reason = foldReason(diff, slices.length > 1);
  const rows = reason
    ? control(0, `Show ${count(added + removed, 'changed line')}`)
    : await sliceHtml(diff, slices[0]);
  const note = reason ? noteHtml(`Folded, because this is ${reason}.`) : '';
  return `${note}<div class="${listingClass(diff)}">${rows}</div>`;
}

/** One slice of a folded diff, with the control for the next. */
export async function foldedSliceHtml(
  diff: FileDiff,
  index: number,
  control: SliceControl,
): Promise<string> {
  const slices = sliceDiff(diff);
  const label = `Show part ${index + 2} of ${slices.length}`;
  const next = index + 1 < slices.length ? control(index + 1, label) : '';
  return (await sliceHtml(diff, slices[index] ?? [])) + next;
}
