// What the buttons inside a rendered diff do. The HTML comes from the renderer, not from Svelte.
import { TreeringError } from '../../base/errors.ts';
import { message, t } from '../../messages/messages.ts';
import { textOf } from '../../render/html.ts';
import { fillGap, GAP_BITE, gapHtml, skipLines, wholeFileHtml } from '../../render/rows.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { copyText } from '../ui/copy-text.ts';

export type ListingSource = Pick<TutorialSource, 'lines' | 'fragment' | 'chooseEncoding'>;

/** A file's diff, kept while its whole text stands in for it. */
const setAside = new WeakMap<Element, Element>();

/** Carries out the action of a control inside a listing. */
export async function actOnListing(
  control: HTMLElement,
  source: ListingSource,
  number: string,
): Promise<void> {
  const { action, key = '' } = control.dataset;
  if (action === 'fragment')
    return replace(control.closest('.more'), await source.fragment(number, key));
  if (action === 'file') return goToFile(control, source, number);
  const file = control.closest<HTMLElement>('.file');
  if (!file) return;
  const { path = '', blob: id = '' } = file.dataset;
  const lines = await source.lines(number, { path, id, kind: 'file' });
  if (!lines)
    throw new TreeringError(
      'not-included',
      message('This file is not text.'),
      message('Download it from Source.'),
    );
  if (action === 'gap') openGap(control, lines, addedLines(file));
  if (action === 'whole') toggleWholeFile(control, file, lines);
  if (action === 'copy') await copyFile(control, lines);
}

/** Follows an entry in the list of files. */
async function goToFile(entry: HTMLElement, source: ListingSource, number: string): Promise<void> {
  const holder = entry.closest('.file-list')?.parentElement;
  const file = holder && (await findListedFile(holder, entry.dataset.file ?? '', source, number));
  if (!file) return;
  file.tabIndex = -1;
  file.focus({ preventScroll: true });
  file.scrollIntoView();
}

/** Brings in more of a step's files until that one is there, ready to be scrolled to. */
export async function findListedFile(
  holder: HTMLElement,
  path: string,
  source: ListingSource,
  number: string,
): Promise<HTMLElement | null> {
  // Listings out of sight have only a guessed height, which would make the file drift away.
  holder.classList.add('laid-out');
  while (holder.isConnected) {
    const files = [...holder.querySelectorAll<HTMLElement>(':scope > .file')];
    const file = files.find(({ dataset }) => dataset.path === path);
    const more = holder.querySelector<HTMLElement>(':scope > .more > [data-key]');
    if (file || !more) return file ?? null;
    await actOnListing(more, source, number);
  }
  return null;
}

/** The control goes away, so the focus moves to what took its place. */
function replace(element: Element | null, html: string): void {
  if (!element?.isConnected) return;
  const template = document.createElement('template');
  template.innerHTML = html;
  const first = template.content.firstElementChild;
  element.replaceWith(template.content);
  first?.setAttribute('tabindex', '-1');
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
}

function openGap(control: HTMLElement, lines: string[], added?: Set<number>): void {
  const element = control.closest<HTMLElement>('.gap');
  const [oldLine = 0, newLine = 1, length = 0] = element?.dataset.gap?.split(' ').map(Number) ?? [];
  const gap = { oldLine, newLine, length };
  const rest = length - GAP_BITE;
  const { part } = control.dataset;
  if (part === 'top') {
    replace(
      element,
      fillGap({ ...gap, length: GAP_BITE }, lines) + gapHtml(skipLines(gap, GAP_BITE)),
    );
  } else if (part === 'bottom') {
    replace(element, gapHtml({ ...gap, length: rest }) + fillGap(skipLines(gap, rest), lines));
  } else {
    replace(element, fillGap(gap, lines, oldLine ? undefined : added));
  }
}

function addedLines(file: HTMLElement): Set<number> {
  const added = new Set<number>();
  for (const [, first, last] of (file.dataset.added ?? '').matchAll(/(\d+)-(\d+)/g)) {
    for (let line = Number(first); line <= Number(last); line++) added.add(line);
  }
  return added;
}

function toggleWholeFile(control: HTMLElement, file: HTMLElement, lines: string[]): void {
  const shown = file.querySelector('.listing');
  const wasWhole = control.ariaPressed === 'true';
  control.ariaPressed = String(!wasWhole);
  if (wasWhole) return shown?.replaceWith(setAside.get(file) ?? '');

  const whole = document.createElement('div');
  whole.className = 'listing one-sided';
  whole.innerHTML = wholeFileHtml(lines, addedLines(file));

  if (shown) setAside.set(file, shown);
  shown?.remove();
  file.append(whole);
}

async function copyFile(control: HTMLElement, lines: string[]): Promise<void> {
  const copied = await copyText(lines.map((line) => `${textOf(line)}\n`).join(''));
  if (!copied) {
    throw new TreeringError(
      'not-allowed',
      message('The browser would not allow copying.'),
      message('Select the code and press Ctrl+C.'),
    );
  }
  control.textContent = t('Copied');
  setTimeout(() => (control.textContent = t('Copy')), 1500);
}

/** Side by side, an unchanged line stands on both sides. */
export function addLeftColumn(root: Element): void {
  for (const code of root.querySelectorAll('.two-sided > div.row > code:only-child')) {
    const twin = code.cloneNode(true) as Element;
    twin.className = 'twin';
    twin.ariaHidden = 'true';
    code.before(twin);
  }
}

/** A selection within one listing is copied as the code stands after the step. */
export function copySelectedCode(event: ClipboardEvent): void {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return;
  // Firefox splits a selection around what cannot be selected.
  const range = selection.getRangeAt(0).cloneRange();
  const last = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(last.endContainer, last.endOffset);
  const common = range.commonAncestorContainer;
  const holder = common instanceof Element ? common : common.parentElement;
  if (!holder?.closest('.listing')) return;
  const selected = range.cloneContents();
  for (const odd of selected.querySelectorAll<HTMLElement>('.odd'))
    odd.replaceWith(String.fromCodePoint(Number(odd.dataset.code)));
  const codes = holder.closest('.row')
    ? [selected]
    : [...selected.querySelectorAll('.row:not(del) > code:not(.twin)')];
  if (codes.length === 0) return;
  event.clipboardData?.setData('text/plain', codes.map((code) => code.textContent).join('\n'));
  event.preventDefault();
}
