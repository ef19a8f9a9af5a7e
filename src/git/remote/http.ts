import { concatBytes, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { isLoopback } from '../../base/loopback.ts';
import { connectionCut } from './pkt-line.ts';

const SILENCE_MS = 90_000;

export interface Reply {
  status: number;
  headers: Headers;
  /** After redirects. */
  url: string;
  body: Bytes;
}

export interface HttpRequest {
  headers?: Record<string, string>;
  body?: Bytes;
  /** Set where a redirect could take a sign-in to another host. */
  stayPut?: boolean;
  /** The progress to show while the reply arrives. */
  phase: string;
}

export function unreachable(url: string): TreeringError {
  const { host, protocol, hostname } = new URL(url);

  if (protocol === 'http:' && !isLoopback(hostname) && globalThis.location?.protocol === 'https:') {
    return new TreeringError(
      'unreachable',
      `${host} cannot be reached: browsers do not let an https page use a plain http address.`,
      'Use its https address.',
    );
  }
  return new TreeringError(
    'unreachable',
    `${host} cannot be reached.`,
    'Check the address and your network, then try again.',
  );
}

/** A reply whose body is still on its way. It has to be read, or left early, to free the connection. */
export interface Arriving extends Omit<Reply, 'body'> {
  chunks: AsyncGenerator<Uint8Array>;
}

/** One request, whose body stays within the download limit. Null when the browser gave no answer. */
export async function open(url: string, request: HttpRequest, job: Job): Promise<Arriving | null> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  /** Only the time spent waiting for the server counts as its silence. */
  const patiently = async <T>(waiting: Promise<T>): Promise<T> => {
    const silence = setTimeout(abort, SILENCE_MS);
    job.signal.addEventListener('abort', abort);
    try {
      return await waiting;
    } finally {
      clearTimeout(silence);
      job.signal.removeEventListener('abort', abort);
    }
  };

  async function* chunksOf(response: Response): AsyncGenerator<Uint8Array> {
    try {
      checkLimit('download', Number(response.headers.get('content-length')));
      const reader = response.body?.getReader();
      let done = 0;
      while (reader) {
        const { value } = await patiently(reader.read()).catch(() => {
          job.signal.throwIfAborted();
          throw connectionCut();
        });
        if (!value) return;
        done += value.length;
        checkLimit('download', done);
        await job.step({ phase: request.phase, done, unit: 'bytes' });
        yield value;
      }
    } finally {
      abort();
    }
  }

  await job.step({ phase: request.phase });
  const response = await patiently(
    fetch(url, {
      method: request.body ? 'POST' : 'GET',
      headers: request.headers,
      body: request.body,
      // With credentials, a 401 would bring up the browser's own password box.
      credentials: 'omit',
      cache: 'no-store',
      redirect: request.stayPut ? 'error' : 'follow',
      signal: stop.signal,
    }),
  ).catch(() => job.signal.throwIfAborted());
  if (!response) return null;
  const { status, headers } = response;
  return { status, headers, url: response.url, chunks: chunksOf(response) };
}

export async function readToEnd({ chunks, ...head }: Arriving): Promise<Reply> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return { ...head, body: concatBytes(parts) };
}

/** As `open`, read to its end. */
export async function send(url: string, request: HttpRequest, job: Job): Promise<Reply | null> {
  const arriving = await open(url, request, job);
  return arriving && readToEnd(arriving);
}

/** Why a request got no answer. Browsers hide the reason, but a blind request tells the two apart. */
export async function explainSilence(url: string, hint: string, job: Job): Promise<TreeringError> {
  try {
    const signal = AbortSignal.any([job.signal, AbortSignal.timeout(10_000)]);
    const blind = await fetch(url, {
      mode: 'no-cors',
      credentials: 'omit',
      cache: 'no-store',
      signal,
    });
    await blind.body?.cancel();
  } catch {
    job.signal.throwIfAborted();
    return unreachable(url);
  }
  return new TreeringError(
    'blocked-by-cors',
    `${new URL(url).host} does not let web pages read from it directly (blocked by CORS).`,
    hint,
  );
}

/** Throws what a status other than 200 means for the repository or file at `url`. */
export function checkStatus({ status }: Reply, url: string): void {
  if (status === 200) return;
  const { host } = new URL(url);
  if (status === 401 || status === 403) {
    throw new TreeringError(
      'needs-sign-in',
      `${host} gives this file only to those who have signed in.`,
      'Download it yourself, or ask its owner to make it public.',
    );
  }
  if (status === 413) {
    throw new TreeringError(
      'server-error',
      `${host} does not take that much at once (error 413).`,
      'Download a bundle, and push that with git.',
    );
  }
  if (status >= 500 || status === 429) {
    throw new TreeringError(
      'server-error',
      `${host} is busy or has a fault (error ${status}).`,
      'Try again in a few minutes.',
    );
  }
  throw notARepository(url);
}

export function notARepository(url: string): TreeringError {
  return new TreeringError(
    'not-a-repository',
    `There is no git repository at ${url}.`,
    'Check the address. On GitHub or GitLab, copy it from the Code button.',
  );
}

export async function downloadFile(url: string, job: Job): Promise<Bytes> {
  const reply = await send(url, { phase: 'Downloading' }, job);
  if (!reply)
    throw await explainSilence(url, 'Put the file on a host that sends CORS headers.', job);
  checkStatus(reply, url);
  return reply.body;
}
