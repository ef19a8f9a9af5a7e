// The box that a file stands in, whether as a diff or whole.
import { DAMAGED_UTF8, isUnicode } from '../base/encodings.ts';
import { bytesMessage } from '../base/words.ts';
import type { TreeFile } from '../git/files.ts';
import { shortId } from '../git/short-id.ts';
import { message, type Message } from '../messages/messages.ts';
import { showOddCharacters } from './diff/odd-characters.ts';
import { escapeHtml } from './html.ts';
import { imageUrl } from './images.ts';
import { wordsHtml } from './words-html.ts';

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

export function copyButtonHtml(): string {
  return wordsHtml(message('Copy'), 'button', 'data-action="copy"');
}

/** A sentence inside a file's frame. */
export function noteHtml(words: Message): string {
  return wordsHtml(words, 'p', 'class="note"');
}

/** A sentence in the place of files or text that are not shown. */
export function remarkHtml(words: Message): string {
  return wordsHtml(words, 'p', 'class="no-changes"');
}

/** Says how a file that is not UTF-8 was read. Where that may be wrong, the app adds a choice to it. */
export function encodingNoteHtml(path: string, encoding = 'UTF-8'): string {
  if (/^UTF-8( with BOM)?$/.test(encoding)) return '';
  const text =
    encoding === DAMAGED_UTF8
      ? message('Read as UTF-8 with damaged bytes.')
      : message('Read as {encoding}.', { encoding });
  if (isUnicode(encoding)) return noteHtml(text);
  const data = `data-encoding="${escapeHtml(encoding)}" data-path="${escapeHtml(path)}"`;
  return wordsHtml(text, 'div', `class="note" ${data}`);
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
    return noteHtml(
      message('Submodule at commit {id}. Its files are in another repository.', {
        id: shortId(id),
      }),
    );
  }
  let html = kind === 'symlink' ? noteHtml(message('Symbolic link to:')) : '';
  const picture = bytes && imageUrl(path, bytes);
  if (picture)
    html += `<div class="pictures"><img src="${picture}" alt="${escapeHtml(path)}"></div>`;
  if (rows === null) {
    const size = bytesMessage(bytes?.length ?? 0);
    return picture ? html : noteHtml(message('Binary file, {size}.', { size }));
  }
  return (
    html +
    (rows
      ? `<div class="listing one-sided">${rows}</div>`
      : noteHtml(message('This file is empty.')))
  );
}
