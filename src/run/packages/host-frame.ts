// The app's policy lets it connect only to itself. So it opens site/result.html at this fragment,
// as a frame with no sandbox in it, which fetches from one host and from no other.
export const HOST_FRAGMENT = '#packages';

/** Comes with a port for the answer. */
export interface FetchOrder {
  url: string;
}

export type Fetched =
  | { status: number; url: string; contentType: string; text: string }
  | { failure: 'unreachable' | 'too-large' };

const MOST_BYTES = 20 * 1024 * 1024;
const PATIENCE_MS = 90_000;

async function fetchText(url: string): Promise<Fetched> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(url, { credentials: 'omit', signal });
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    text += decoder.decode(value, { stream: true });
    if (text.length <= MOST_BYTES) continue;
    await reader.cancel();
    return { failure: 'too-large' };
  }
  const contentType = response.headers.get('content-type') ?? '';
  return { status: response.status, url: response.url, contentType, text };
}

/** A policy holds for redirects too, which a script could only notice afterwards. */
function confineTo(origin: string): void {
  const content = `connect-src ${origin}`;
  document.head.append(
    Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content,
    }),
  );
}

export function serveFetches(): void {
  let isConfined = false;
  addEventListener('message', async ({ source, origin, data, ports }: MessageEvent<FetchOrder>) => {
    // Any site may put this page in a frame. On file:// only another file can, and none has an origin.
    const isReader =
      source === parent && (origin === location.origin || location.protocol === 'file:');
    if (!isReader) return;
    if (!isConfined) confineTo(new URL(data.url).origin);
    isConfined = true;
    ports[0]?.postMessage(await fetchText(data.url).catch(() => ({ failure: 'unreachable' })));
  });
}
