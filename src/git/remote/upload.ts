// fetch tells nothing of an upload's progress, so a large one goes by XMLHttpRequest.
import type { Bytes } from '../../base/bytes.ts';
import type { Progress } from '../../base/job.ts';
import type { Words } from '../../messages/messages.ts';

interface Upload {
  headers?: Record<string, string>;
  body: Bytes;
  phase: Words;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

const LARGE = 256 * 1024;

export function isLargeUpload(body: Bytes | undefined): body is Bytes {
  return body !== undefined && body.length > LARGE && typeof XMLHttpRequest !== 'undefined';
}

/** Null when there was no answer. One that came from another address counts as none. */
export async function upload(url: string, request: Upload): Promise<Response | null> {
  if (request.headers?.Authorization && !(await staysPut(url, request))) return null;
  return sendWithProgress(url, request);
}

/**
 * XMLHttpRequest follows every redirect, which would take private work to another host.
 * So an empty request goes first, as it does before git's own large pushes.
 */
async function staysPut(url: string, { headers, signal }: Upload): Promise<boolean> {
  const reply = await fetch(url, {
    method: 'POST',
    headers,
    body: '0000',
    credentials: 'omit',
    redirect: 'error',
    signal,
  }).catch(() => null);
  return reply !== null && !signal.aborted;
}

function sendWithProgress(
  url: string,
  { headers = {}, body, phase, signal, onProgress }: Upload,
): Promise<Response | null> {
  const request = new XMLHttpRequest();
  request.open('POST', url);
  request.responseType = 'blob';
  for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded }) => {
    if (loaded < body.length) onProgress({ phase, done: loaded, total: body.length });
    else onProgress({ phase: 'Waiting for the server to take it all in' });
  };
  signal.addEventListener('abort', () => request.abort());
  return new Promise<void>((resolve) => {
    request.onloadend = () => resolve();
    request.send(new Blob([body]));
  }).then(() => (request.responseURL === new URL(url).href ? responseOf(request) : null));
}

function responseOf(request: XMLHttpRequest): Response | null {
  const { status } = request;
  if (status < 200 || status > 599) return null;
  const headers = new Headers();
  for (const line of request.getAllResponseHeaders().split('\r\n')) {
    const name = line.split(':')[0];
    if (name) headers.set(name, request.getResponseHeader(name) ?? '');
  }
  const body = request.response as Blob | null;
  return new Response(body?.size ? body : null, { status, headers });
}
