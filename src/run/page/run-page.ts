import { decodePath } from '../../base/paths.ts';
import { escapeHtml } from '../../render/html.ts';
import { isWebPage } from '../languages.ts';
import type { RunnerHost, RunRequest } from '../protocol.ts';
import { Assets } from './assets.ts';
import { explainBlankPage } from './blank-page.ts';
import { captureConsole } from './console.ts';
import { reportErrors } from './errors.ts';
import { waitToBeFocused } from './focus.ts';
import { provideFrames } from './frames.ts';
import { Handlers } from './handlers.ts';
import { provideHooks } from './hooks.ts';
import { inlinePage } from './inline.ts';
import { Links } from './links.ts';
import { provideLocation } from './location.ts';
import { guardLoops } from './loop-guard.ts';
import { catchNavigation } from './navigation.ts';
import { answerFetch, answerXhr } from './network.ts';
import { PageSource } from './page-source.ts';
import { runWorker } from './run-worker.ts';
import { Scripts } from './scripts.ts';
import { redirectAttributes, redirectCalls, watchFailedLoads, watchNewElements } from './shims.ts';
import { Site } from './site.ts';
import { typeOf, type StepFiles } from './step-files.ts';
import { provideStorage } from './storage.ts';
import { runUnattended } from './unattended.ts';
import { replay } from './visit/replay.ts';
import { startVisit } from './visit/start-visit.ts';
import { provideWorkers } from './workers.ts';

const MOST_ELEMENTS_AFTER_A_STOP = 20_000;

/** Replaces this sandboxed document with the step's page. */
function runPage(request: RunRequest, host: RunnerHost): undefined {
  // Opening the document drops all listeners, so they are added after it.
  document.open();
  const write = document.write.bind(document);

  const site = new Site(request, host);
  const { files } = site;
  const source = pageSource(files);
  const assets = new Assets(site);
  const scripts = new Scripts(site, { isInWorker: false });
  const links = new Links(site, { assets, scripts, frameUrl: provideFrames(site) });
  const handlers = new Handlers(source, scripts, links);
  site.reportMissing(files.address);
  const html = inlinePage(source, { site, scripts, links, handlers });

  scrollToFragment(files.address);
  const observer = watchNewElements(links, handlers);
  const guard = guardLoops(request.phrases?.goOn ?? '', (message, place) => {
    site.tell({ kind: 'error', message, ...place });
    // Laying out all that an endless loop has added would take longer than the loop did.
    if (document.getElementsByTagName('*').length < MOST_ELEMENTS_AFTER_A_STOP) return;
    observer.disconnect();
    document.documentElement.style.setProperty('display', 'none', 'important');
  });
  provideHooks(
    Object.assign(guard, scripts.hooks(), provideLocation(files, catchNavigation(site))),
  );
  provideStorage(request.storage, (entries) => site.tell({ kind: 'storage', entries }));
  provideWorkers(site);
  answerFetch(site);
  answerXhr(site);
  redirectAttributes(site, links);
  redirectCalls(site, assets, links);
  watchFailedLoads(site, scripts);
  waitToBeFocused();
  captureConsole(site);
  reportErrors(site, scripts, () => handlers.place());
  const { replay: wanted } = request;
  if (request.isUnattended) void runUnattended(site, request.probe);
  else if (wanted) void startVisit(request.seed).then((clock) => replay(wanted, clock));
  else explainBlankPage(site);

  write(html);
  document.close();
}

/** A link may lead to a picture, a sound or a text, which a browser would wrap in a page. */
function pageSource(files: StepFiles): PageSource {
  const path = files.pathOf(files.address) ?? '';
  if (isWebPage(path)) return new PageSource(path, files.text(path));
  const [kind] = typeOf(path).split('/');
  const src = `src="${escapeHtml(files.address)}"`;
  if (kind === 'image') return new PageSource(path, `<img ${src} alt="">`);
  if (kind === 'audio' || kind === 'video')
    return new PageSource(path, `<${kind} ${src} controls></${kind}>`);
  return new PageSource(path, `<pre>${escapeHtml(files.text(path))}</pre>`);
}

function scrollToFragment(address: string): void {
  const { hash } = new URL(address);
  if (!hash) return;
  history.replaceState(null, '', location.href + hash);
  addEventListener('load', () =>
    document.getElementById(decodePath(hash.slice(1)))?.scrollIntoView(),
  );
}

/** The page's workers run this same text, and start at `runWorker`. */
export default Object.assign(runPage, { runWorker });
