// The box that a file stands in, whether as a diff or whole.
import { DAMAGED_UTF8, isUnicode } from '../base/encodings.ts';
import { formatSize } from '../base/words.ts';
import type { TreeFile } from '../git/files.ts';
import { shortId } from '../git/short-id.ts';
import { t } from '../messages/messages.ts';
import { showOddCharacters } from './diff/odd-characters.ts';
import { escapeHtml } from './html.ts';
import { imageUrl } from './images.ts';

export interface Frame {
  path: string;
  /** For links to it. */
  id?: string;
  /** The path that it was renamed from. */
  oldPath?: string;
  /** HTML that follows the path: badges and counts. */
  marks?: string;
  /** HTML: buttons. */
  tools?: string;
  /** What the buttons need in order to act, as `data-` attributes. */
  data?: Record<string, string>;
}

export const COPY_BUTTON = '<button data-action="copy">Copy</button>';

export function noteHtml(text: string): string {
  return `<p class="note">${escapeHtml(text)}</p>`;
}

/** Says how a file that is not UTF-8 was read. Where that may be wrong, the app adds a choice to it. */
export function encodingNoteHtml(path: string, encoding = 'UTF-8'): string {
  if (/^UTF-8( with BOM)?$/.test(encoding)) return '';
  const text =
    encoding === DAMAGED_UTF8
      ? t('Read as UTF-8 with damaged bytes.')
      : t('Read as {encoding}.', { encoding });
  if (isUnicode(encoding)) return noteHtml(text);
  const data = `data-encoding="${escapeHtml(encoding)}" data-path="${escapeHtml(path)}"`;
  return `<div class="note" ${data}>${escapeHtml(text)}</div>`;
}

export function pathHtml(path: string): string {
  return showOddCharacters(escapeHtml(path));
}

export function frameHtml(
  { path, id, oldPath, marks = '', tools, data }: Frame,
  body: string,
): string {
  const attributes = Object.entries({ path, ...data })
    .map(([name, value]) => ` data-${name}="${escapeHtml(value)}"`)
    .join('');
  const anchor = id ? ` id="${escapeHtml(id)}"` : '';
  const name = pathHtml(oldPath ? `${oldPath} → ${path}` : path);
  const buttons = tools ? `<span class="file-tools">${tools}</span>` : '';
  const head = `<div class="file-head"><span class="path">${name}</span>${marks}${buttons}</div>`;
  return `<section class="file"${attributes}${anchor}>${head}${body}</section>`;
}

export interface WholeFile extends TreeFile {
  /** HTML; null when the file is not text. */
  rows: string | null;
  /** For a picture or a binary file. */
  bytes: Uint8Array | null;
}

/** What stands in the frame of a file that is shown whole. */
export function wholeFileBody({ path, id, kind, rows, bytes }: WholeFile): string {
  if (kind === 'submodule') {
    return noteHtml(`Submodule at commit ${shortId(id)}. Its files are in another repository.`);
  }
  let html = kind === 'symlink' ? noteHtml('Symbolic link to:') : '';
  const picture = bytes && imageUrl(path, bytes);
  if (picture)
    html += `<div class="pictures"><img src="${picture}" alt="${escapeHtml(path)}"></div>`;
  if (rows === null)
    return picture ? html : noteHtml(`Binary file, ${formatSize(bytes?.length ?? 0)}.`);
  return (
    html + (rows ? `<div class="listing one-sided">${rows}</div>` : noteHtml('This file is empty.'))
  );
}
