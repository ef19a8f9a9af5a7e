// The script of site/result.html, and of the sandboxed frame inside it. See protocol.ts.
import { message } from '../../messages/messages.ts';
import { buffersOf } from '../hand-over.ts';
import { limitOutput } from '../limit-output.ts';
import { HOST_FRAGMENT, serveFetches } from '../packages/host-frame.ts';
import type {
  Order,
  Report,
  RunEvent,
  Runner,
  RunnerHost,
  Running,
  RuntimeTexts,
} from '../protocol.ts';

/** Never `allow-same-origin`: that is what keeps a result away from the app's storage. */
const SANDBOX = 'allow-scripts allow-modals allow-forms allow-pointer-lock allow-popups';

function host(ownCode: string): void {
  const inner = document.createElement('iframe');
  inner.title = 'Treering';
  inner.setAttribute('sandbox', SANDBOX);
  inner.srcdoc = `<!doctype html><script>${ownCode}</script>`;
  addEventListener('message', ({ source, data }) => {
    if (source === inner.contentWindow) parent.postMessage(data, '*');
    if (source !== parent) return;
    const order = data as Order;
    if (order.kind === 'run' && order.request.phrases) inner.title = order.request.phrases.page;
    if (order.kind === 'focus') inner.focus({ preventScroll: true });
    else inner.contentWindow?.postMessage(order, '*', buffersOf(order));
  });
  document.body.append(inner);
}

/** A runtime's script leaves its default export in this global. */
function evaluate(source: string): Runner {
  const script = Object.assign(document.createElement('script'), { text: source });
  document.documentElement.append(script);
  script.remove();
  return (window as unknown as { treering: Runner }).treering;
}

function guest(): void {
  // Taken now, since a page is free to name a variable `parent`.
  const outer = parent;
  const report = (message: Report): void => outer.postMessage(message, '*');
  const runtimes = new Map<string, string>();
  const runners = new Map<string, Runner>();
  let running: Running | undefined;

  const runtime = (name: string): string => runtimes.get(name) ?? '';
  const runner = (name: string): Runner => {
    const known = runners.get(name) ?? evaluate(runtime(name));
    runners.set(name, known);
    return known;
  };
  const keep = (fresh: RuntimeTexts): void => {
    for (const [name, bytes] of Object.entries(fresh))
      runtimes.set(name, new TextDecoder().decode(bytes));
  };
  const start = ({ run, request, runtimes: fresh }: Order & { kind: 'run' }): void => {
    keep(fresh);
    const tell = limitOutput((event: RunEvent) => report({ kind: 'event', run, event }));
    const runnerHost: RunnerHost = { tell, runtime, runner };
    try {
      running = runner(request.target.runner)(request, runnerHost);
    } catch (error) {
      tell({
        kind: 'error',
        message: message('It could not be started. {reason}', { reason: String(error) }),
      });
      tell({ kind: 'end' });
    }
  };
  const prepare = (fresh: RuntimeTexts): void => {
    keep(fresh);
    for (const name of Object.keys(fresh)) runner(name).warmUp?.();
    report({ kind: 'ready' });
  };

  addEventListener('message', ({ source, data: order }: MessageEvent<Order>) => {
    if (source !== outer) return;
    if (order.kind === 'prepare') return prepare(order.runtimes);
    if (order.kind === 'answer') return running?.answer(order.line);
    if (order.kind === 'packages') return running?.supply?.(order.packages);
    running?.stop();
    running = undefined;
    if (order.kind === 'run') start(order);
  });
  addEventListener('load', () => report({ kind: 'ready' }), { once: true });
}

if (location.href === 'about:srcdoc') guest();
else if (location.hash === HOST_FRAGMENT) serveFetches();
else if (parent !== window) host(document.currentScript?.textContent ?? '');
