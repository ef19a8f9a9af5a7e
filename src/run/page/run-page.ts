import { decodePath, encodePath } from '../../base/paths.ts';
import { escapeHtml } from '../../render/html.ts';
import { isImage } from '../../render/images.ts';
import { isWebPage } from '../entry-page.ts';
import type { RunnerHost, RunRequest } from '../protocol.ts';
import { inlinePage } from './inline.ts';
import { catchNavigation } from './navigation.ts';
import { redirectLoads, watchNewElements } from './shims.ts';
import { StepFiles } from './step-files.ts';
import { provideStorage } from './storage.ts';

/** Replaces this sandboxed document with the step's page. */
export default function runPage(request: RunRequest, { tell }: RunnerHost): undefined {
  const files = new StepFiles(request, inlinePage);
  const reportMissing = (link: string): void => {
    const path = files.pathOf(link);
    // A link to a file that exists fails once, just before it is redirected.
    if (link.startsWith('data:') || (path !== null && files.has(path))) return;
    tell({ kind: 'missing', address: path === null ? files.url(link) : encodePath(path) });
  };
  const html = inlinePage(files, pageText(files), files.address);
  provideStorage(request.storage, (entries) => tell({ kind: 'storage', entries }));

  // Opening the document drops all listeners, so they are added after it.
  document.open();
  const write = document.write.bind(document);
  redirectLoads(files, reportMissing);
  watchNewElements(files);
  catchNavigation(files, (address) => tell({ kind: 'navigate', address }), reportMissing);
  addEventListener('error', (event) => reportError(event, tell, reportMissing), { capture: true });
  addEventListener('unhandledrejection', ({ reason }) =>
    tell({ kind: 'error', message: String(reason) }),
  );
  const { hash } = new URL(files.address);
  if (hash) {
    history.replaceState(null, '', hash);
    addEventListener('load', () =>
      document.getElementById(decodePath(hash.slice(1)))?.scrollIntoView(),
    );
  }
  write(html);
  document.close();
}

/** A link may lead to a picture or a text, which a browser would wrap in a page. */
function pageText(files: StepFiles): string {
  const path = files.pathOf(files.address) ?? '';
  if (isWebPage(path)) return files.text(path);
  return isImage(path)
    ? `<img src="${files.url(files.address)}" alt="">`
    : `<pre>${escapeHtml(files.text(path))}</pre>`;
}

function reportError(
  event: Event,
  tell: RunnerHost['tell'],
  reportMissing: (link: string) => void,
): void {
  if (event instanceof ErrorEvent) {
    tell({ kind: 'error', message: event.message.replace(/^Uncaught /, '') });
  } else if (event.target instanceof Element) {
    const link = event.target.getAttribute('src') ?? event.target.getAttribute('href');
    if (link) reportMissing(link);
  }
}
