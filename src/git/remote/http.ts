import { concatBytes, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { isLoopback } from '../../base/hosts.ts';
import type { Job, Progress } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { message, type Words } from '../../messages/messages.ts';
import { bodyReader } from './body-reader.ts';
import { connectionCut } from './pkt-line.ts';
import { asksToSignIn, checkStatus, notARepository } from './status.ts';
import { isLargeUpload, upload } from './upload.ts';

const SILENCE_MS = 90_000;
const PROBE_MS = 10_000;
/**
 * In bytes a millisecond. A large request gets extra time at this rate, since a relay or proxy may
 * still be passing it on.
 */
const SLOWEST_UPLOAD = 8;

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
  phase: Words;
  /** How long the server may be silent, in milliseconds. */
  patience?: number;
}

export function unreachable(url: string): TreeringError {
  const { host, protocol, hostname } = new URL(url);

  if (protocol === 'http:' && !isLoopback(hostname) && globalThis.location?.protocol === 'https:') {
    return new TreeringError(
      'unreachable',
      message(
        '{host} cannot be reached: browsers do not let an https page use a plain http address.',
        { host },
      ),
      message('Use its https address.'),
    );
  }
  return new TreeringError(
    'unreachable',
    message('{host} cannot be reached.', { host }),
    message('Check the address and your network, then try again.'),
  );
}

/** A reply whose body is still on its way. It has to be read, or left early, to free the connection. */
export interface Arriving extends Omit<Reply, 'body'> {
  /** Each chunk is valid only until the next is asked for. */
  chunks: AsyncGenerator<Uint8Array>;
}

/** One request, whose body stays within the download limit. Null when the browser gave no answer. */
export async function open(url: string, request: HttpRequest, job: Job): Promise<Arriving | null> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const patience = request.patience ?? SILENCE_MS + (request.body?.length ?? 0) / SLOWEST_UPLOAD;
  /** Only the time spent waiting for the server counts as its silence. */
  const patiently = async <T>(waiting: Promise<T>): Promise<T> => {
    const silence = setTimeout(abort, patience);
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
      const read = bodyReader(response);
      let done = 0;
      for (;;) {
        const value = await patiently(read()).catch(() => {
          job.signal.throwIfAborted();
          throw stop.signal.aborted ? fellSilent(url) : connectionCut();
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
  // A cancelled job stops the request by its signal.
  const onProgress = (progress: Progress): void => void job.step(progress).catch(() => {});
  const response = await patiently(ask(url, request, stop.signal, onProgress));
  job.signal.throwIfAborted();
  if (!response && stop.signal.aborted && request.body) throw fellSilent(url);
  if (!response) return null;
  const { status, headers } = response;
  return { status, headers, url: response.url || url, chunks: chunksOf(response) };
}

function ask(
  url: string,
  { headers, body, stayPut, phase }: HttpRequest,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Response | null> {
  // Only a push has a short reply, which need not stream.
  if (url.endsWith('/git-receive-pack') && isLargeUpload(body))
    return upload(url, { headers, body, phase, signal, onProgress });
  // Built outside the `catch`, so that an invalid header is not reported as a network failure.
  const checked = new Headers(headers);
  return fetch(new URL(url), {
    method: body ? 'POST' : 'GET',
    headers: checked,
    body,
    // With credentials, a 401 would bring up the browser's own password box.
    credentials: 'omit',
    cache: 'no-store',
    redirect: stayPut ? 'error' : 'follow',
    signal,
  }).catch(() => null);
}

function fellSilent(url: string): TreeringError {
  return new TreeringError(
    'connection-cut',
    message('{host} stopped answering, so Treering gave up waiting.', { host: new URL(url).host }),
    message('Try again. Nothing stored here was changed.'),
  );
}

export async function readToEnd({ chunks, ...head }: Arriving): Promise<Reply> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk.slice());
  return { ...head, body: concatBytes(parts) };
}

/** As `open`, read to its end. */
export async function send(url: string, request: HttpRequest, job: Job): Promise<Reply | null> {
  const arriving = await open(url, request, job);
  return arriving && readToEnd(arriving);
}

/**
 * Tells a host that blocks web pages (CORS) from one that is down. Browsers hide the difference,
 * but a `no-cors` request succeeds only for the first.
 */
export async function refusesPages(url: string, job: Job): Promise<boolean> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, PROBE_MS);
  job.signal.addEventListener('abort', abort);
  const blind = await fetch(url, {
    mode: 'no-cors',
    credentials: 'omit',
    cache: 'no-store',
    signal: stop.signal,
  }).catch(() => null);
  clearTimeout(timer);
  job.signal.removeEventListener('abort', abort);
  abort();
  job.signal.throwIfAborted();
  return blind !== null;
}

export async function openFile(url: string, job: Job): Promise<Arriving['chunks']> {
  const { host } = new URL(url);
  const arriving = await open(url, { phase: message('Downloading') }, job);
  if (!arriving) {
    if (!(await refusesPages(url, job))) throw unreachable(url);
    // Neither the relay nor a git proxy carries plain files.
    throw new TreeringError(
      'unreachable',
      message('{host} does not let web pages read this file (blocked by CORS).', { host }),
      message(
        'Open its address in a new tab to download it, then choose Import on the start page.',
      ),
    );
  }
  if (arriving.status === 200) return arriving.chunks;
  const reply = await readToEnd(arriving);
  if (asksToSignIn(reply)) {
    throw new TreeringError(
      'needs-sign-in',
      message('{host} gives this file only to those who have signed in.', { host }),
      message('Download it yourself, or ask its owner to make it public.'),
    );
  }
  checkStatus({ ...reply, authorization: {} }, url);
  throw notARepository(url);
}
