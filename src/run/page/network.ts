// Stand-ins for the server that a page does not have. Workers use them too.
import { dataUrl } from '../../base/bytes.ts';
import { message } from '../../messages/messages.ts';
import type { Site } from './site.ts';
import { typeOf } from './step-files.ts';

interface Reply {
  status: number;
  statusText: string;
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** What a static server would answer; null for a link that leads elsewhere. */
function replyTo(site: Site, method: string, link: string): Reply | null {
  const path = site.files.pathOf(link);
  if (path === null) return null;
  const empty = { type: 'text/plain', bytes: new Uint8Array() };
  if (!/^(get|head)$/i.test(method)) {
    const note = message(
      'The page sends a {method} request to /{path}, which needs a server. Result only hands out files.',
      { method: method.toUpperCase(), path },
    );
    site.tell({ kind: 'note', message: note });
    return { ...empty, status: 405, statusText: 'Method Not Allowed' };
  }
  site.reportMissing(link);
  if (!site.files.has(path)) return { ...empty, status: 404, statusText: 'Not Found' };
  const bytes = /^head$/i.test(method) ? empty.bytes : site.files.bytes(path);
  return { status: 200, statusText: 'OK', type: typeOf(path), bytes };
}

export function answerFetch(site: Site): void {
  const realFetch = fetch.bind(globalThis);
  globalThis.fetch = async (input, options) => {
    const given = input instanceof Request ? input : undefined;
    const url = site.files.resolve(given?.url ?? String(input));
    const reply = replyTo(site, options?.method ?? given?.method ?? 'GET', url);
    if (!reply) {
      return realFetch(given?.url === url ? given : url, options).catch((error: unknown) => {
        if (error instanceof TypeError) site.reportMissing(url);
        throw error;
      });
    }
    // An answer comes in a later task, so that a loop that polls leaves the page alive.
    await realFetch('data:,', { signal: options?.signal ?? given?.signal });
    const { status, statusText, type, bytes } = reply;
    const headers = { 'content-type': type, 'content-length': String(bytes.length) };
    const response = new Response(bytes, { status, statusText, headers });
    return Object.defineProperty(response, 'url', { value: url.replace(/#.*/, '') });
  };
  // In a worker, the browser would resolve a link against the worker's blob.
  globalThis.Request = new Proxy(Request, {
    construct(target, [input, options], newTarget) {
      const resolved = input instanceof target ? input : site.files.resolve(String(input));
      return Reflect.construct(target, [resolved, options], newTarget) as Request;
    },
  });
}

export function answerXhr(site: Site): void {
  const { prototype } = XMLHttpRequest;
  const { open } = prototype;
  const opened = new WeakMap<XMLHttpRequest, { responseURL: string } & Partial<Reply>>();
  prototype.open = function (method: string, link: string | URL, ...rest: unknown[]) {
    const url = site.files.resolve(String(link));
    const reply = replyTo(site, method, url);
    if (!opened.has(this))
      this.addEventListener('error', () => site.reportMissing(opened.get(this)?.responseURL ?? ''));
    opened.set(this, { ...reply, responseURL: url });
    const asked = reply ? ['GET', dataUrl(reply.type, reply.bytes)] : [method, url];
    Reflect.apply(open, this, [...asked, ...rest]);
  };
  for (const name of ['status', 'statusText', 'responseURL'] as const) {
    const original = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...original,
      get(this: XMLHttpRequest) {
        const real: unknown = original?.get?.call(this);
        const reply = opened.get(this);
        return real && reply?.status ? reply[name] : real;
      },
    });
  }
}
