import { concatBytes, toBinaryString, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { getRemoteInfo2, type HttpClient } from '../isomorphic.ts';
import { isObjectId } from '../objects.ts';
import { sha256Repository } from '../receive.ts';
import {
  checkStatus,
  explainSilence,
  notARepository,
  send,
  unreachable,
  type Reply,
} from './http.ts';
import { connectionCut, readPktLines, serverSaid } from './pkt-line.ts';
import { authorization, checkSignIn, type SignIn } from './sign-in.ts';

export type Service = 'git-upload-pack' | 'git-receive-pack';

/** The ways to a host that refuses web pages. */
export interface Routes {
  /** Where the relay answers, if this page is served by one. */
  relay: string | null;
  /** A CORS proxy that the user chose. */
  proxy: string | null;
  /** By origin. */
  signIns?: Record<string, SignIn>;
}

/** A reply, and what it took to get it. */
interface Answer extends Reply {
  authorization: Record<string, string>;
  proxy?: string;
}

export interface Connection {
  refs: Record<string, string>;
  defaultBranch?: string;
  shallow: string[];
  capabilities: ReadonlySet<string>;
  /** Sends the service its one request. */
  post(parts: Uint8Array[], phase: string): Promise<Bytes>;
}

const RELAY_HEADER = 'x-treering-relay';

/** Asks a repository what it has: directly, else through the relay, else through the proxy. */
export async function connect(
  url: string,
  service: Service,
  routes: Routes,
  job: Job,
): Promise<Connection> {
  let reply = await firstAnswer(url, service, routes, job);
  if (reply.status === 404 && !url.endsWith('.git')) {
    reply = await firstAnswer(`${url}.git`, service, routes, job).catch(() => reply);
  }
  checkSignIn(reply, url);
  checkStatus(reply, url);
  const endpoint = reply.url.replace(/info\/refs(\?[^/]*)?$/, service);
  return {
    ...(await readAdvertisement(reply, url, service)),
    async post(parts, phase) {
      const headers = {
        'Content-Type': `application/x-${service}-request`,
        ...reply.authorization,
      };
      const answer = await send(
        endpoint,
        { headers, body: concatBytes(parts), phase, stayPut: true },
        job,
      );
      if (!answer || answer.headers.get(RELAY_HEADER) === 'unreachable') throw connectionCut();
      checkSignIn({ ...reply, ...answer }, url);
      checkStatus(answer, url);
      return answer.body;
    },
  };
}

async function firstAnswer(
  url: string,
  service: Service,
  routes: Routes,
  job: Job,
): Promise<Answer> {
  const target = `${url}/info/refs?service=${service}`;
  const { host, origin } = new URL(url);
  const signIn = routes.signIns?.[origin];
  const phase = `Contacting ${host}`;
  const ask = async (address: string, proxy?: string): Promise<Answer | null> => {
    const maySignIn = signIn && (!proxy || signIn.trustedProxy === proxy);
    const headers = maySignIn ? authorization(signIn) : {};
    const stayPut = Boolean(proxy) && 'Authorization' in headers;
    const reply = await send(address, { headers, phase, stayPut }, job);
    if (!reply) return null;
    // The browser drops a sign-in when it is redirected to another origin, and so do we.
    const stayed = new URL(reply.url).origin === new URL(address).origin;
    return { ...reply, authorization: stayed ? headers : {}, proxy };
  };

  const direct = await ask(target);
  if (direct) return direct;

  let hint = 'Use a proxy, or run Treering on your own computer, where it needs none.';
  if (routes.relay && (await isRelay(routes.relay, phase, job))) {
    const relayed = await ask(routes.relay + target.replace('://', '/'));
    const verdict = relayed?.headers.get(RELAY_HEADER);
    if (relayed && verdict === 'forwarded') return relayed;
    if (verdict === 'unreachable' && !routes.proxy) throw unreachable(url);
    const refused = relayed?.headers.get('x-treering-host') ?? host;
    hint = `Start Treering again with "--allow-host ${refused}", or use a proxy.`;
  }

  if (routes.proxy) {
    const proxied = await ask(viaProxy(routes.proxy, target), new URL(routes.proxy).host);
    if (proxied) return proxied;
    throw new TreeringError(
      'unreachable',
      `${host} cannot be reached, either directly or through the proxy ${new URL(routes.proxy).host}.`,
      'Check your network, or choose another proxy in Settings.',
    );
  }
  throw await explainSilence(target, hint, job);
}

async function isRelay(address: string, phase: string, job: Job): Promise<boolean> {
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
): Promise<Omit<Connection, 'post'>> {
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
