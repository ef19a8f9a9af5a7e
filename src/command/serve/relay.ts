import type { IncomingMessage, ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Dispatcher } from 'undici';
import { explainFailure, parseUrl } from './outbound.ts';

export const RELAY_PATH = '/relay/';
export const FORGES = [
  'github.com',
  'gitlab.com',
  'bitbucket.org',
  'codeberg.org',
  'git.sr.ht',
  'gitea.com',
  'dev.azure.com',
];

// Some git servers refuse a body of unknown length.
const FORWARDED_HEADERS = [
  'accept',
  'accept-encoding',
  'authorization',
  'content-length',
  'content-type',
  'git-protocol',
];
type Verdict = 'ready' | 'forwarded' | 'refused' | 'unreachable';

function answer(response: ServerResponse, status: number, verdict: Verdict, text: string): void {
  response
    .writeHead(status, { 'x-treering-relay': verdict, 'content-type': 'text/plain' })
    .end(text);
}

/** A sandboxed result, another site, and a link that was followed all fail this. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  const isOwnOrigin = headers.origin === `http://${headers.host}`;
  if (headers['sec-fetch-mode'] === 'navigate' || (headers.origin && !isOwnOrigin)) return false;
  return site ? site === 'same-origin' : isOwnOrigin;
}

function isGitRequest({ method, headers }: IncomingMessage, { pathname, search }: URL): boolean {
  if (method === 'GET')
    return pathname.endsWith('/info/refs') && /^\?service=git-(upload|receive)-pack$/.test(search);
  const service = /\/(git-(upload|receive)-pack)$/.exec(pathname)?.[1];
  return (
    method === 'POST' &&
    !!service &&
    !search &&
    headers['content-type'] === `application/x-${service}-request`
  );
}

/**
 * Forwards `/relay/<scheme>/<host>/<path>` for a page whose git host sends no CORS headers.
 * A forge is reached over https alone; a host in `allowedHosts` over http as well.
 */
export async function relay(
  request: IncomingMessage,
  response: ServerResponse,
  allowedHosts: readonly string[],
  dispatcher: Dispatcher,
): Promise<void> {
  const refuse = (reason: string): void => answer(response, 403, 'refused', reason);
  const refuseHost = ({ host }: URL): void => {
    response.setHeader('x-treering-host', host);
    refuse(`${host} is not an allowed host.`);
  };
  const isAllowed = ({ protocol, host, hostname, port, username, password }: URL): boolean => {
    if (username || password || !/^https?:$/.test(protocol)) return false;
    const withPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
    return (
      allowedHosts.includes(host) ||
      allowedHosts.includes(withPort) ||
      (protocol === 'https:' && FORGES.includes(host))
    );
  };

  response.setHeader('cache-control', 'no-store');
  if (!isFromOwnPage(request)) return refuse('The relay serves only Treering’s own page.');
  if (request.url === RELAY_PATH) return answer(response, 200, 'ready', 'Ready.');
  const address = (request.url ?? '').slice(RELAY_PATH.length).replace('/', '://');
  const target = parseUrl(address);
  if (!target || !isGitRequest(request, target))
    return refuse('The relay forwards only git’s requests.');
  if (!isAllowed(target)) return refuseHost(target);

  let upstream: Dispatcher.ResponseData;
  try {
    upstream = await forward(request, response, target, dispatcher);
  } catch (error) {
    return answer(response, 502, 'unreachable', explainFailure(error as Error));
  }
  const { location } = upstream.headers;
  const isRedirect = upstream.statusCode >= 300 && upstream.statusCode < 400;
  if (!isRedirect || typeof location !== 'string') return passBack(upstream, response);

  // The browser follows the redirect through the relay, and would bring its sign-in along.
  const next = new URL(location, target);
  await upstream.body.dump();
  if (!isAllowed(next)) return refuseHost(next);
  if (request.headers.authorization && next.origin !== target.origin) {
    response.setHeader('x-treering-moved', next.origin);
    return refuse('The relay does not take a sign-in to another host.');
  }
  response.writeHead(307, { location: RELAY_PATH + next.href.replace('://', '/') }).end();
}

function forward(
  request: IncomingMessage,
  response: ServerResponse,
  { origin, pathname, search }: URL,
  dispatcher: Dispatcher,
): Promise<Dispatcher.ResponseData> {
  const gone = new AbortController();
  response.on('close', () => gone.abort());
  const isPost = request.method === 'POST';
  // Some forges answer as git servers only to a client that calls itself git.
  const headers: Record<string, string> = { 'user-agent': 'git/treering-relay' };
  for (const name of FORWARDED_HEADERS) {
    const value = request.headers[name];
    if (typeof value === 'string') headers[name] = value;
  }
  return dispatcher.request({
    origin,
    path: pathname + search,
    method: isPost ? 'POST' : 'GET',
    headers,
    // Through a stream of its own, since a failure destroys that, and the page still needs its answer.
    body: isPost ? request.pipe(new PassThrough()) : null,
    signal: gone.signal,
  });
}

/** The type is never the host's, so that nothing it sends can be run as a page of our origin. */
async function passBack(
  { statusCode, headers, body }: Dispatcher.ResponseData,
  response: ServerResponse,
): Promise<void> {
  const encoding = headers['content-encoding'];
  if (encoding) response.setHeader('content-encoding', encoding);
  response.writeHead(statusCode, {
    'x-treering-relay': 'forwarded',
    'content-type': 'application/octet-stream',
  });
  // If the host breaks off, the pipeline cuts the page's connection too, and the page says so.
  await pipeline(body, response).catch(() => {});
}
