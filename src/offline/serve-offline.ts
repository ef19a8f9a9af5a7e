// The service worker. Each build has a cache of its own, and the older ones stay for as long as
// another tab might be running on them. Workbox's precache would delete them on update.
import { BUILD } from '../base/build.ts';
import {
  CLASSROOM_FILE,
  EDITION_PART,
  editionUrl,
  SERVICE_WORKER,
  type Classroom,
} from '../publish/classroom/format.ts';
import { isRuntimePath } from '../run/target.ts';
import type { OfflineRequest } from './request.ts';

const AT_ONCE = 6;
const HEAD_BYTES = 100_000;

export function serveOffline(worker: ServiceWorkerGlobalScope, precached: string[]): void {
  const { scope } = worker.registration;
  // Several copies of the app can share an origin, and with it their cache storage.
  const cacheName = (build: string): string => `treering ${scope} ${build}`;
  const ownCaches = async (): Promise<string[]> =>
    (await caches.keys()).filter((name) => name.startsWith(cacheName('')));
  const appFiles = [...new Set([...precached, SERVICE_WORKER])].filter(
    (path) => path !== CLASSROOM_FILE && !isRuntimePath(path),
  );
  const allRuntimes = precached.filter(isRuntimePath);

  /** Fetches whatever the cache lacks, and fails if anything cannot be had. */
  async function fill(classroom: Response, withRuntimes: boolean): Promise<void> {
    const cache = await caches.open(cacheName(BUILD));
    const { lessons, runtimes = allRuntimes } = (await classroom.clone().json()) as Classroom;
    const held = new Set((await cache.keys()).map(({ url }) => url));
    const wanted = [...appFiles, ...lessons.map(editionUrl), ...(withRuntimes ? runtimes : [])].map(
      (path) => new URL(path, scope).href,
    );
    const missing = [...new Set(wanted)].filter((url) => !held.has(url));
    const work = async (): Promise<void> => {
      for (let url = missing.pop(); url; url = missing.pop())
        await cache.put(url, await download(url));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    await cache.put(scope + CLASSROOM_FILE, classroom);
    // Delete old editions of lessons. A tab that is still reading one has it in its library.
    const isOutdated = (url: string): boolean => editionIn(url) !== null && !wanted.includes(url);
    for (const url of [...held].filter(isOutdated)) await cache.delete(url);
  }

  async function check(): Promise<void> {
    const url = scope + CLASSROOM_FILE;
    await fill(
      (await caches.match(url, { cacheName: cacheName(BUILD) })) ?? (await download(url)),
      true,
    );
  }

  /** Deletes other builds' caches, once only one tab is open and no update is under way. */
  async function dropOtherBuilds(): Promise<void> {
    const pages = await worker.clients.matchAll({ type: 'window', includeUncontrolled: true });
    const tabs = pages.filter(
      ({ url }) => url.startsWith(scope) && !url.startsWith(`${scope}site/`),
    );
    if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
    for (const name of await ownCaches()) if (name !== cacheName(BUILD)) await caches.delete(name);
  }

  async function respond(request: Request): Promise<Response> {
    const { origin, pathname, searchParams } = new URL(request.url);
    const file = origin + pathname === scope ? `${scope}index.html` : origin + pathname;
    const url = editionIn(request.url) ? request.url : file;
    // Files below assets/ have their digest in their name, so any build's copy is right.
    const names = url.startsWith(`${scope}assets/`)
      ? [cacheName(BUILD), ...(await ownCaches())]
      : [cacheName(searchParams.get('build') ?? BUILD)];
    for (const name of names) {
      const cached = await caches.match(url, { cacheName: name });
      if (cached) return cached;
    }
    return fetch(request);
  }

  worker.addEventListener('install', (event) => {
    // On a first visit, runtimes are cached later, by `check`. An update may take over with no
    // network, so it needs them now.
    const isUpdate = worker.registration.active !== null;
    event.waitUntil(
      download(scope + CLASSROOM_FILE).then((classroom) => fill(classroom, isUpdate)),
    );
  });
  worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
  worker.addEventListener('fetch', (event) => {
    const { method, url } = event.request;
    const isGit = url.startsWith(`${scope}relay/`) || url.includes('/info/refs?');
    if (method === 'GET' && url.startsWith(scope) && !isGit)
      event.respondWith(respond(event.request));
  });
  worker.addEventListener('message', (event) => {
    const { request, build } = event.data as { request: OfflineRequest; build: string };
    if (request === 'update') return event.waitUntil(worker.skipWaiting());
    const answer = (isReady: boolean): void => event.ports[0]?.postMessage(isReady);
    const checked = check().then(
      () => answer(true),
      () => answer(false),
    );
    event.waitUntil(build === BUILD ? checked.then(dropOtherBuilds) : checked);
  });
}

const editionIn = (url: string): string | null => new URL(url).searchParams.get(EDITION_PART);

/** Returns a copy of the response, because a browser refuses a redirected one for a page. */
async function download(url: string): Promise<Response> {
  // Bypass the HTTP cache for the list of lessons, since a changed file with the same date would
  // get "not modified".
  const cache = url.endsWith(CLASSROOM_FILE) ? 'reload' : 'no-cache';
  const response = await fetch(url, { cache });
  const type = response.headers.get('content-type') ?? '';
  // A school's filter or sign-in page answers every request with a page of its own.
  if (!response.ok || type.includes('text/html') !== url.endsWith('.html'))
    throw new Error(`${url} is not there`);
  const content = await response.blob();
  // A pack that is half uploaded may still have the earlier bundle. Each begins by naming its edition.
  const edition = editionIn(url);
  if (edition && !(await content.slice(0, HEAD_BYTES).text()).includes(edition))
    throw new Error(`${url} is another edition`);
  return new Response(content, { headers: { 'content-type': type } });
}
