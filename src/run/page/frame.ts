// The script of site/result.html, and of the sandboxed frame inside it. See protocol.ts.
import type { RunRequest } from './protocol.ts';
import { runPage } from './run-page.ts';

/** Never `allow-same-origin`: that is what keeps a result away from the app's storage. */
const SANDBOX = 'allow-scripts allow-modals allow-forms allow-pointer-lock allow-popups';

function host(ownCode: string): void {
  const inner = document.createElement('iframe');
  inner.title = 'The running page';
  inner.setAttribute('sandbox', SANDBOX);
  inner.srcdoc = `<!doctype html><script>${ownCode}</script>`;
  addEventListener('message', ({ source, data }) => {
    if (source === inner.contentWindow) parent.postMessage(data, '*');
    if (source !== parent) return;
    inner.contentWindow?.postMessage(data, '*');
    if ((data as RunRequest).focus) inner.focus({ preventScroll: true });
  });
  document.body.append(inner);
}

function guest(): void {
  const start = ({ source, data }: MessageEvent<RunRequest>): void => {
    if (source !== parent) return;
    removeEventListener('message', start);
    runPage(data);
  };
  addEventListener('message', start);
  addEventListener('load', () => parent.postMessage({ kind: 'ready' }, '*'), { once: true });
}

if (location.href === 'about:srcdoc') guest();
else if (parent !== window) host(document.currentScript?.textContent ?? '');
