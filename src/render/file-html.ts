import { count } from '../base/words.ts';
import { countLines, type FileDiff, type Side } from '../diff/file-diff.ts';
import { machineMade } from '../diff/text-file.ts';
import { statusOf } from '../diff/tree-diff.ts';
import { isLink, sliceDiff, sliceHtml } from './diff-rows.ts';
import { fileNotes } from './file-notes.ts';
import { escapeHtml } from './html.ts';
import { imageUrl } from './images.ts';

/** The control that brings in one slice of this file's rows. */
export type SliceControl = (slice: number, label: string) => string;

const BADGES = { added: 'New', deleted: 'Deleted', renamed: 'Renamed', modified: '' };

export async function fileHtml(diff: FileDiff, control: SliceControl): Promise<string> {
  return fileFrame(diff, await listingHtml(diff, control), true);
}

/** A file's header, notes and pictures, around its listing. */
export function fileFrame(diff: FileDiff, listing: string, hasTools: boolean): string {
  const { path, before, after } = diff;
  const notes = fileNotes(diff).map((note) => `<p class="note">${escapeHtml(note)}</p>`);
  const added = (diff.edits ?? []).flatMap(({ newStart, newEnd }) =>
    newEnd > newStart ? `${newStart + 1}-${newEnd}` : [],
  );
  const blob =
    hasTools && after?.text ? ` data-blob="${after.id}" data-added="${added.join(' ')}"` : '';
  const pictures =
    before?.id === after?.id ? '' : picture(before, 'Before') + picture(after, 'After');
  return (
    `<section class="file" data-path="${escapeHtml(path)}"${blob}>${headerHtml(diff, hasTools)}${notes.join('')}` +
    (pictures && `<div class="pictures">${pictures}</div>`) +
    `${listing}</section>`
  );
}

function headerHtml(diff: FileDiff, hasTools: boolean): string {
  const { path, before, after, edits } = diff;
  const status = statusOf(diff);
  const oldPath = status === 'renamed' ? `${escapeHtml(before?.path ?? '')} → ` : '';
  const { added, removed } = countLines(isLink(diff) ? [] : (edits ?? []));
  const hasCode = hasTools && after?.text?.lines.length && after.kind !== 'symlink';
  return [
    `<div class="file-head"><span class="path">${oldPath}${escapeHtml(path)}</span>`,
    BADGES[status] && `<span class="badge">${BADGES[status]}</span>`,
    added ? `<span class="added">+${added}</span>` : '',
    removed ? `<span class="removed">−${removed}</span>` : '',
    '<span class="file-tools">',
    hasCode && before ? '<button data-action="whole" aria-pressed="false">Whole file</button>' : '',
    hasCode ? '<button data-action="copy">Copy</button>' : '',
    '</span></div>',
  ].join('');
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
  return text && edits?.length
    ? (machineMade(path, text) ?? (isLarge ? 'a very large change' : null))
    : null;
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
  const note = reason ? `<p class="note">Folded, because this is ${reason}.</p>` : '';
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
