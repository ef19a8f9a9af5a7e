import { concatBytes, toBinaryString, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message, type Words } from '../../messages/messages.ts';
import { getRemoteInfo2, type HttpClient } from '../isomorphic.ts';
import { isObjectId } from '../objects.ts';
import { sha256Repository } from '../receive.ts';
import {
  open,
  readToEnd,
  refusesPages,
  send,
  unreachable,
  type Arriving,
  type Reply,
} from './http.ts';
import { connectionCut, readPktLines, serverSaid } from './pkt-line.ts';
import { gitAuthorization, type SignIn } from './sign-in.ts';
import { asksToSignIn, checkStatus, notARepository, type Outcome } from './status.ts';

export type Service = 'git-upload-pack' | 'git-receive-pack';

/** The ways to reach a host that blocks requests from web pages (CORS). */
export interface Routes {
  /** Where the relay answers, if this page is served by one. */
  relay: string | null;
  /** A CORS proxy that the user chose. */
  proxy: string | null;
  /** By origin. */
  signIns?: Record<string, SignIn>;
}

type Answer = Reply & Outcome;

export interface Connection {
  refs: Record<string, string>;
  defaultBranch?: string;
  shallow: string[];
  capabilities: ReadonlySet<string>;
  /** Sends the service its one request. */
  post(parts: Uint8Array[], phase: Words): Promise<Bytes>;
  /** As `post`, for a reply that is read while it arrives. */
  open(parts: Uint8Array[], phase: Words): Promise<Arriving>;
}

const RELAY_HEADER = 'x-treering-relay';

/** A service that has answered, by whichever route. */
export interface Channel {
  /** What it said first. */
  greeting: Reply;
  post(parts: Uint8Array[], phase: Words, job: Job): Promise<Arriving>;
}

const VERSION_2 = { 'Git-Protocol': 'version=2' };

/** Asks a repository what it has, in protocol 0. */
export async function connect(
  url: string,
  service: Service,
  routes: Routes,
  job: Job,
): Promise<Connection> {
  return connectionOver(await openChannel(url, service, routes, job), url, service, job);
}

export async function connectionOver(
  { greeting, post }: Channel,
  url: string,
  service: Service,
  job: Job,
): Promise<Connection> {
  return {
    ...(await readAdvertisement(greeting, url, service)),
    post: async (parts, phase) => (await readToEnd(await post(parts, phase, job))).body,
    open: (parts, phase) => post(parts, phase, job),
  };
}

/** Reaches a service directly, else through the relay, else through the proxy. */
export async function openChannel(
  url: string,
  service: Service,
  routes: Routes,
  job: Job,
  { offersVersion2 = false } = {},
): Promise<Channel> {
  const offers = offersVersion2 ? [VERSION_2, {}] : [{}];
  const greeting = await withEitherEnding(url, (each) =>
    firstAnswer(each, service, routes, offers, job),
  );
  checkStatus(greeting, url);
  const endpoint = greeting.url.replace(/info\/refs(\?[^/]*)?$/, service);
  return {
    greeting,
    async post(parts, phase, posting) {
      const headers = {
        'Content-Type': `application/x-${service}-request`,
        ...(isVersion2(greeting) && VERSION_2),
        ...greeting.authorization,
      };
      const request = { headers, body: concatBytes(parts), phase, stayPut: true };
      const answer = await open(endpoint, request, posting);
      if (answer?.status === 200) return answer;
      const refusal = answer && (await readToEnd(answer));
      if (!refusal || refusal.headers.get(RELAY_HEADER) === 'unreachable') throw connectionCut();
      checkStatus({ ...greeting, ...refusal }, url);
      throw connectionCut();
    },
  };
}

/**
 * Tries the URL, and then the same with `.git`. Some hosts need that ending, and a proxy may not
 * pass on their redirect to it.
 */
async function withEitherEnding(
  url: string,
  greet: (url: string) => Promise<Answer>,
): Promise<Answer> {
  const first = await greet(url);
  const isLostRedirect = first.proxy && first.status >= 300 && !asksToSignIn(first);
  if (url.endsWith('.git') || !(first.status === 404 || isLostRedirect)) return first;
  const second = await greet(`${url}.git`).catch((error) => {
    if (error instanceof TreeringError) return first;
    throw error;
  });
  return second.status === 404 ? first : second;
}

export function isVersion2({ body }: Reply): boolean {
  return /^(....# service=[\w-]+\n0000)?....version 2\b/.test(toBinaryString(body.subarray(0, 64)));
}

async function firstAnswer(
  url: string,
  service: Service,
  routes: Routes,
  offers: Record<string, string>[],
  job: Job,
): Promise<Answer> {
  const target = `${url}/info/refs?service=${service}`;
  const { host, origin } = new URL(url);
  const signIn = routes.signIns?.[origin];
  const phase = message('Contacting {host}', { host });
  const askWith = async (
    headers: Record<string, string>,
    address: string,
    proxy?: string,
  ): Promise<Answer | null> => {
    const stayPut = Boolean(proxy) && 'Authorization' in headers;
    let reply: Reply | null = null;
    // A host may let pages in, and yet not allow the header that asks for version 2.
    for (const offer of offers) {
      reply = await send(address, { headers: { ...offer, ...headers }, phase, stayPut }, job);
      if (reply && reply.status !== 400) break;
    }
    if (!reply) return null;
    // The browser drops a sign-in when it is redirected to another origin, and so do we.
    const stayed = new URL(reply.url).origin === new URL(address).origin;
    return { ...reply, authorization: stayed ? headers : {}, proxy };
  };
  const ask = async (address: string, proxy?: string): Promise<Answer | null> => {
    if (!signIn || (proxy && signIn.trustedProxy !== proxy)) return askWith({}, address, proxy);
    if (signIn.token) return askWith(gitAuthorization(signIn), address, proxy);
    // Try without a sign-in first: hosts refuse a user name with no token. But the name may itself
    // be a token, so try it next.
    const unnamed = await askWith({}, address, proxy);
    if (!unnamed || !(asksToSignIn(unnamed) || unnamed.status === 404)) return unnamed;
    const named = await askWith(gitAuthorization(signIn), address, proxy);
    return named?.status === 200 ? named : unnamed;
  };

  const direct = await ask(target);
  if (direct) return direct;

  let hint = message('Use a proxy, or run Treering on your own computer, where it needs none.');
  if (routes.relay && (await isRelay(routes.relay, phase, job))) {
    const relayed = await ask(routes.relay + target.replace('://', '/'));
    const verdict = relayed?.headers.get(RELAY_HEADER);
    if (relayed && verdict === 'forwarded') return relayed;
    if (relayed && verdict === 'unreachable' && !routes.proxy) throw relayFailure(relayed, url);
    const refused = relayed?.headers.get('x-treering-host');
    const moved = relayed?.headers.get('x-treering-moved');
    if (moved) {
      throw new TreeringError(
        'bad-address',
        message(
          'This repository has moved to {moved}, and your sign-in for {host} is not taken there.',
          { moved, host },
        ),
        message('Open it by its new address.'),
      );
    }
    hint = message('Start Treering again with "--allow-host {host}", or use a proxy.', {
      host: refused ?? host,
    });
  }

  if (routes.proxy) {
    const proxied = await ask(viaProxy(routes.proxy, target), new URL(routes.proxy).host);
    if (proxied) return proxied;
    throw new TreeringError(
      'unreachable',
      message('{host} cannot be reached, either directly or through the proxy {proxy}.', {
        host,
        proxy: new URL(routes.proxy).host,
      }),
      message('Check your network, or choose another proxy in Settings.'),
    );
  }
  if (!(await refusesPages(target, job))) throw unreachable(url);
  throw new TreeringError(
    'blocked-by-cors',
    message('{host} does not let web pages read from it directly (blocked by CORS).', { host }),
    hint,
  );
}

/**
 * The error for a host that the relay could not reach. Unlike a browser, the relay gives the
 * reason.
 */
function relayFailure({ body }: Reply, url: string): TreeringError {
  const { message: cause, hint } = unreachable(url).words;
  const reason = new TextDecoder().decode(body);
  return new TreeringError('unreachable', message('{cause} {reason}', { cause, reason }), hint);
}

async function isRelay(address: string, phase: Words, job: Job): Promise<boolean> {
  const reply = await send(address, { phase }, job);
  return reply?.headers.has(RELAY_HEADER) ?? false;
}

/** isomorphic-git's convention, which its proxy and others follow. */
function viaProxy(proxy: string, url: string): string {
  if (proxy.endsWith('?')) return proxy + url;
  return `${proxy.replace(/\/+$/, '')}/${url.replace(/^https?:\/\//, '')}`;
}

async function readAdvertisement(
  { body }: Reply,
  url: string,
  service: Service,
): Promise<Omit<Connection, 'post' | 'open'>> {
  if (!/^[0-9a-f]{4}(# service=|ERR )/.test(toBinaryString(body.subarray(0, 14)))) {
    throw notARepository(url);
  }
  // isomorphic-git takes a list that is cut short for a whole one, and a refusal for a bad reply.
  const lines = [...readPktLines(body)].map((line) => line && new TextDecoder().decode(line));
  const refusal = lines.find((line) => line?.startsWith('ERR '));
  if (refusal) throw serverSaid(refusal.slice(4));
  if (lines.at(-1) !== null) throw connectionCut();
  if (/^[0-9a-f]{64} /.test(lines[2] ?? '')) throw sha256Repository();

  const headers = { 'content-type': `application/x-${service}-advertisement` };
  const http: HttpClient = {
    request: async () => ({
      url,
      statusCode: 200,
      statusMessage: 'OK',
      headers,
      body: [body] as never,
    }),
  };
  const forPush = service === 'git-receive-pack';
  const info = await getRemoteInfo2({ http, url, forPush, protocolVersion: 1 }).catch(() => {
    throw notARepository(url);
  });
  const listed = (info.refs ?? [])
    .map((each) => ({ ...each, oid: each.oid.toLowerCase() }))
    .filter(({ oid }) => isObjectId(oid));
  const refs = Object.fromEntries(listed.map(({ ref, oid }) => [ref, oid]));
  const head = listed.find(({ ref }) => ref === 'HEAD')?.target;
  return {
    refs,
    defaultBranch: head && refs[head] ? head.replace('refs/heads/', '') : undefined,
    shallow: lines.flatMap((line) => /^shallow (\w{40})/.exec(line ?? '')?.[1] ?? []),
    capabilities: new Set(Object.keys(info.capabilities).map((name) => name.trim())),
  };
}
