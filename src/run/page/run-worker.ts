import { limitOutput } from '../limit-output.ts';
import { captureConsole } from './console.ts';
import { reportErrors } from './errors.ts';
import { provideHooks } from './hooks.ts';
import { answerFetch, answerXhr } from './network.ts';
import { Scripts } from './scripts.ts';
import { Site } from './site.ts';
import { provideWorkers, type WorkerStart } from './workers.ts';

interface WorkerScope {
  importScripts(...links: unknown[]): void;
  FileReaderSync: new () => { readAsText(blob: Blob): string };
}
const scope = globalThis as unknown as WorkerScope;
const STARTED = 'treering-started';

/** The first message is ours, and says which of the step's scripts this worker is to be. */
export function runWorker(): void {
  const begin = (event: MessageEvent<WorkerStart>): void => {
    event.stopImmediatePropagation();
    const { request, runtime } = event.data;
    const tell = limitOutput((told) => event.ports[0]?.postMessage(told));
    start(new Site(request, { tell, runtime: () => runtime }), event.data);
  };
  addEventListener('message', begin, { once: true });
}

function start(site: Site, { address, blob, isModule }: WorkerStart): void {
  const { files } = site;
  const scripts = new Scripts(site, { isInWorker: true });
  if (files.pathOf(address) !== null) files.base = address;
  Object.defineProperty(globalThis, 'location', { value: new URL(address) });
  // A worker made from one of the page's functions has the page's guards in its text.
  provideHooks({
    fuel: 0,
    check() {
      this.fuel = 2 ** 30 - 1;
    },
    at: (value) => value,
    assigned: (_, value) => value,
    ...scripts.hooks(),
  });
  captureConsole(site);
  reportErrors(site, scripts);
  answerFetch(site);
  answerXhr(site);
  provideWorkers(site);

  const urlOf = (link: string): string | null => {
    const path = files.pathOf(link);
    if (path === null) return files.resolve(link);
    site.reportMissing(link);
    return files.isUsable(path) ? scripts.urlOf(files.resolve(link)) : null;
  };
  const importScript = scope.importScripts.bind(globalThis);
  scope.importScripts = (...links) => {
    for (const link of links.map(String)) {
      const url = urlOf(link);
      if (url === null) throw new DOMException(`${link} could not be loaded.`, 'NetworkError');
      importScript(url);
    }
  };

  const url = blob
    ? scripts.inlineUrl(new scope.FileReaderSync().readAsText(blob), '', 1)
    : urlOf(address);
  if (url === null) return;
  if (isModule) startModule(url);
  else importScript(url);
}

/** Messages wait until the module has had its first chance to listen for them. */
function startModule(url: string): void {
  const held: MessageEvent[] = [];
  const hold = (event: MessageEvent): void => {
    event.stopImmediatePropagation();
    held.push(event);
  };
  const release = (): void => {
    removeEventListener('message', hold);
    for (const { data, ports } of held)
      dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
  };
  addEventListener('message', hold);
  addEventListener(STARTED, () => setTimeout(release));
  const signal = `data:text/javascript,dispatchEvent(new Event('${STARTED}'))`;
  const text = `import "${signal}"; import ${JSON.stringify(url)};`;
  const entry = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  import(/* @vite-ignore */ entry).catch(reportError);
}
