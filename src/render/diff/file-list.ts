import { statusOf } from '../../diff/tree-diff.ts';
import { message, type Message } from '../../messages/messages.ts';
import { pathHtml } from '../file-frame.ts';
import { escapeHtml } from '../html.ts';
import { wordsHtml } from '../words-html.ts';
import type { ShownFile } from './shown-files.ts';

/** More than these would push the first diff off the screen. */
const MOST_IN_SIGHT = 12;
const MOST_LISTED = 1000;
const STATUSES = {
  added: message('new'),
  deleted: message('deleted'),
  renamed: message('renamed'),
};

export interface FileListOptions {
  /** The id of the element that a file's entry leads to; null when it leads nowhere. */
  target(index: number): string | null;
  /** On paper, nothing can be opened. */
  isFixed: boolean;
}

/** The list that a step with several files starts with. */
export function fileListHtml(
  files: readonly ShownFile[],
  { target, isFixed }: FileListOptions,
): string {
  if (files.length < 2) return '';
  const items = files.slice(0, MOST_LISTED).map((file, index) => itemHtml(file, target(index)));
  if (files.length > MOST_LISTED) items.push(wordsHtml(andMore(files.length - MOST_LISTED), 'li'));
  const list = (some: string[]): string => `<ul>${some.join('')}</ul>`;
  const title = wordsHtml(
    message('{n, plural, one {# file} other {# files}} changed', { n: files.length }),
    'p',
  );
  if (files.length <= MOST_IN_SIGHT + 1)
    return `<div class="file-list">${title}${list(items)}</div>`;

  const n = files.length - MOST_IN_SIGHT;
  const summary = wordsHtml(
    message('{n, plural, one {# more file} other {# more files}}', { n }),
    'summary',
  );
  const rest = isFixed
    ? wordsHtml(andMore(n), 'p')
    : `<details>${summary}${list(items.slice(MOST_IN_SIGHT))}</details>`;
  return `<div class="file-list">${title}${list(items.slice(0, MOST_IN_SIGHT))}${rest}</div>`;
}

function andMore(n: number): Message {
  return message('and {n, plural, one {# more file} other {# more files}}', { n });
}

function itemHtml({ change }: ShownFile, target: string | null): string {
  const { path } = change;
  const status = statusOf(change);
  const name = target
    ? `<a href="#${escapeHtml(target)}" data-action="file" data-file="${escapeHtml(path)}">${pathHtml(path)}</a>`
    : pathHtml(path);
  if (status === 'modified') return `<li>${name}</li>`;
  return `<li>${name} ${wordsHtml(STATUSES[status], 'small')}</li>`;
}
