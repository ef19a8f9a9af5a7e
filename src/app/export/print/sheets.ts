// Each printed page is an element with its own number, so the contents' page numbers are right in
// any browser.
import type { Job } from '../../../base/job.ts';
import { message, t } from '../../../messages/messages.ts';
import { language } from '../../language/language.svelte.ts';
import { sayAgain } from '../../reader/say-again.ts';
import { pagesOf } from './galley.ts';
import { attachBook } from './paper-root.ts';

/** Fills `host` with sheets, and returns how many. `parts` has to come from `printedPages`, which cleans it. */
export async function setSheets(
  host: HTMLElement,
  { parts, title }: { parts: readonly string[]; title: string },
  job: Job,
): Promise<number> {
  const book = attachBook(host);
  const galley = box('galley');
  const outOfSight = box('out-of-sight', galley);
  book.append(outOfSight);
  const pageOf = new Map<string, number>();
  let number = 0;
  for await (const content of pagesOf(parsed(parts), galley)) {
    await job.step({ phase: message('Laying out the pages'), done: number });
    number++;
    const text = box('text', ...content);
    for (const { id } of text.querySelectorAll('[id]')) pageOf.set(`#${id}`, number);
    const sheet = box('sheet', text);
    if (number > 1) {
      sheet.prepend(runningHead(text, title));
      sheet.append(margin('foot', `${number}`));
    }
    sheet.prepend(pageAnchor(host, number));
    book.append(sheet);
  }
  outOfSight.remove();
  pointAtPages(book, pageOf);
  return number;
}

/** A browser finds the target of a PDF's link only outside the shadow root, so it is slotted in from there. */
function pageAnchor(host: HTMLElement, number: number): HTMLElement {
  const name = `page-${number}`;
  const anchor = Object.assign(document.createElement('div'), { id: name, slot: name });
  // Chromium writes a target into the PDF only if a link outside the shadow root leads to it.
  anchor.append(Object.assign(document.createElement('a'), { href: `#${name}`, hidden: true }));
  host.append(anchor);
  return Object.assign(document.createElement('slot'), { name });
}

function pointAtPages(book: HTMLElement, pageOf: ReadonlyMap<string, number>): void {
  for (const link of book.querySelectorAll('a[href^="#"]')) {
    const page = pageOf.get(link.getAttribute('href') ?? '');
    if (!page) continue;
    link.setAttribute('href', `#page-${page}`);
    link.querySelector('[data-page-number]')?.append(`${page}`);
  }
}

function* parsed(parts: readonly string[]): Generator<Element> {
  for (const html of parts) {
    const holder = document.createElement('div');
    holder.innerHTML = html;
    sayAgain(holder);
    nameContents(holder);
    yield* [...holder.children];
  }
}

/** Translates the heading "Contents", which the worker wrote in English. */
function nameContents(holder: Element): void {
  const heading = holder.querySelector(':scope > .contents > h2');
  if (!heading) return;
  Object.assign(heading, { textContent: t('Contents'), lang: language.tag });
  heading.parentElement?.setAttribute('data-head', t('Contents'));
}

/** The header of a page. It is empty on a chapter's first page, which has the title already. */
function runningHead(text: HTMLElement, title: string): HTMLElement {
  const part = text.firstElementChild;
  if (!part?.matches('.continued, .lone-step')) return margin('head');
  const chapter = part.getAttribute('data-head') ?? '';
  const head = margin('head', title, chapter === title ? '' : chapter);
  head.dir = part.getAttribute('dir') ?? '';
  return head;
}

function margin(name: string, ...texts: string[]): HTMLElement {
  const words = texts.map((textContent) =>
    Object.assign(document.createElement('bdi'), { textContent }),
  );
  const element = box(name, ...words);
  element.setAttribute('aria-hidden', 'true');
  return element;
}

function box(className: string, ...content: Node[]): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className });
  element.append(...content);
  return element;
}
