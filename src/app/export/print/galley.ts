import { cutColumns } from './cut-columns.ts';

/** In characters of text. Laying out more at once would freeze the page. */
const BATCH = 30_000;

/**
 * Finds where pages end. `galley` is out of sight, and its columns are the size of a page's text,
 * so the browser's own rules for breaks, widows and orphans apply.
 */
export async function* pagesOf(
  parts: Iterable<Element>,
  galley: HTMLElement,
): AsyncGenerator<Node[]> {
  let waiting = 0;
  /** The last page may have room left, so it stays to be set again with what follows. */
  const fullPages = async (): Promise<Node[][]> => {
    const pages = await cutPages(galley);
    galley.replaceChildren(...(pages.pop() ?? []));
    waiting = 0;
    return pages;
  };
  for (const part of parts) {
    if (!part.hasAttribute('data-runs-on')) {
      yield* await cutPages(galley);
      galley.replaceChildren();
      waiting = 0;
    }
    const blocks = [...part.childNodes];
    part.replaceChildren();
    galley.append(part);
    for (const block of blocks) {
      galley.lastElementChild?.append(block);
      waiting += block.textContent?.length ?? 0;
      if (waiting > BATCH) yield* await fullPages();
    }
  }
  yield* await cutPages(galley);
  galley.replaceChildren();
}

async function cutPages(galley: HTMLElement): Promise<Node[][]> {
  // A picture has no size until it is read.
  await Promise.all([...galley.querySelectorAll('img')].map(whenLoaded));
  narrowWideBlocks(galley);
  const { left, width } = galley.getBoundingClientRect();
  const pitch = width + parseFloat(getComputedStyle(galley).columnGap);
  const pages = cutColumns(galley, (x) => Math.round((x - left - width / 2) / pitch));
  for (const [first] of pages) dropTopMargin(first);
  return pages;
}

/** `decode()` would wait for as long as the tab is in the background. */
function whenLoaded(picture: HTMLImageElement): Promise<unknown> {
  if (picture.complete) return Promise.resolve();
  return new Promise((resolve) => {
    picture.addEventListener('load', resolve);
    picture.addEventListener('error', resolve);
  });
}

/** Paper cannot scroll sideways. */
function narrowWideBlocks(galley: HTMLElement): void {
  const wide = [...galley.querySelectorAll<HTMLElement>('table, .displayed')]
    .map((block) => ({ block, share: roomFor(block) / block.scrollWidth }))
    .filter(({ share }) => share < 0.99);
  for (const { block, share } of wide) {
    if (block instanceof HTMLTableElement) block.classList.add('squeezed');
    else block.style.fontSize = `${share * 95}%`;
  }
}

function roomFor(block: Element): number {
  return block.closest('div, li, section, td')?.clientWidth ?? Infinity;
}

/** As the browser does at the top of a column. */
function dropTopMargin(first?: Node): void {
  let element = first instanceof Element ? first : null;
  for (; element; element = element.firstElementChild) element.classList.add('page-top');
}
