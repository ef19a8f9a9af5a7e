import { encodePath } from '../../base/paths.ts';
import { inlinePage } from './inline.ts';
import type { ResultEvent, RunRequest } from './protocol.ts';
import { provideStorage, redirectLoads, watchNewElements } from './shims.ts';
import { StepFiles } from './step-files.ts';

// Taken now, since a page is free to name a variable `parent`.
const host = parent;

function tell(event: ResultEvent): void {
  host.postMessage(event, '*');
}

/** Replaces this sandboxed document with the step's page. */
export function runPage(request: RunRequest): void {
  const files = new StepFiles(request);
  const reportMissing = (link: string): void => {
    const path = files.pathOf(link);
    // A link to a file that exists fails once, just before it is redirected.
    if (link.startsWith('data:') || (path !== null && files.has(path))) return;
    tell({ kind: 'missing', address: path === null ? files.url(link) : encodePath(path) });
  };
  const html = inlinePage(files, files.text(files.pathOf(files.base) ?? ''));
  redirectLoads(files, reportMissing);
  provideStorage(request.storage, (entries) => tell({ kind: 'storage', entries }));

  // Opening the document drops all listeners, so they are added after it.
  document.open();
  watchNewElements(files);
  addEventListener('error', (event) => reportError(event, reportMissing), { capture: true });
  addEventListener('click', (event) => followLink(event, files, reportMissing));
  addEventListener('submit', (event) => {
    const action = (event.target as Element).getAttribute('action') ?? '';
    if (files.pathOf(action) !== null) event.preventDefault();
  });
  document.write(html);
  document.close();
}

function reportError(event: Event, reportMissing: (link: string) => void): void {
  if (event instanceof ErrorEvent) {
    tell({ kind: 'error', message: event.message.replace(/^Uncaught /, '') });
  } else if (event.target instanceof Element) {
    const link = event.target.getAttribute('src') ?? event.target.getAttribute('href');
    if (link) reportMissing(link);
  }
}

function followLink(
  event: MouseEvent,
  files: StepFiles,
  reportMissing: (link: string) => void,
): void {
  const anchor = event
    .composedPath()
    .find((node) => node instanceof Element && node.matches('a[href], area[href]'));
  if (event.defaultPrevented || !(anchor instanceof Element)) return;
  const link = anchor.getAttribute('href') ?? '';
  const path = files.pathOf(link);
  if (path === null) {
    // Most sites refuse to be shown in a frame.
    if (/^(https?:)?\/\//i.test(link))
      Object.assign(anchor, { href: files.url(link), target: '_blank' });
    return;
  }
  event.preventDefault();
  if (link.startsWith('#')) location.hash = link;
  else if (!files.has(path)) reportMissing(link);
  else if (/\.html?$/i.test(path)) tell({ kind: 'navigate', address: encodePath(path) });
}
