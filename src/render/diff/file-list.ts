import { count } from '../../base/words.ts';
import { statusOf } from '../../diff/tree-diff.ts';
import { pathHtml } from '../file-frame.ts';
import { escapeHtml } from '../html.ts';
import type { ShownFile } from './shown-files.ts';

/** More than these would push the first diff off the screen. */
const MOST_IN_SIGHT = 12;
const MOST_LISTED = 1000;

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
  if (files.length > MOST_LISTED)
    items.push(`<li>and ${count(files.length - MOST_LISTED, 'more file')}</li>`);
  const list = (some: string[]): string => `<ul>${some.join('')}</ul>`;
  const title = `<p>${count(files.length, 'file')} changed</p>`;
  if (files.length <= MOST_IN_SIGHT + 1)
    return `<div class="file-list">${title}${list(items)}</div>`;

  const more = count(files.length - MOST_IN_SIGHT, 'more file');
  const rest = isFixed
    ? `<p>and ${more}</p>`
    : `<details><summary>${more}</summary>${list(items.slice(MOST_IN_SIGHT))}</details>`;
  return `<div class="file-list">${title}${list(items.slice(0, MOST_IN_SIGHT))}${rest}</div>`;
}

function itemHtml({ change }: ShownFile, target: string | null): string {
  const { path } = change;
  const status = statusOf(change);
  const name = target
    ? `<a href="#${escapeHtml(target)}" data-action="file" data-file="${escapeHtml(path)}">${pathHtml(path)}</a>`
    : pathHtml(path);
  if (status === 'modified') return `<li>${name}</li>`;
  return `<li>${name} <small>${status === 'added' ? 'new' : status}</small></li>`;
}
