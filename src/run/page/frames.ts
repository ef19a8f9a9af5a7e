// A frame inside the page has an origin of its own. It asks for this runner and the files, and runs.
import { ROOT, type RunEvent } from '../protocol.ts';
import type { Site } from './site.ts';

const FRAMES = 'iframe, frame, object, embed';

function starter(key: string, address: string): string {
  const asking = JSON.stringify({ key, address }).replaceAll('<', '\\u003c');
  return `<script>{
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: { request, runtime } }) => {
      document.head.append(Object.assign(document.createElement('script'), { text: runtime }));
      treering(request, { tell: (event) => port1.postMessage(event), runtime: () => runtime });
    };
    onload = () => setTimeout(() => parent.postMessage(${asking}, '*', [port2]));
  }</script>`;
}

/** Gives a function from the address of one of the step's pages to a URL that a frame can show. */
export function provideFrames(site: Site): (address: string) => string {
  // A frame from the internet does not know this, and so is not given the files.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const frameUrl = (address: string): string =>
    `data:text/html;charset=utf-8,${encodeURIComponent(starter(key, address))}`;
  const frameOf = (source: unknown): HTMLIFrameElement | undefined =>
    [...document.querySelectorAll<HTMLIFrameElement>(FRAMES)].find(
      ({ contentWindow }) => contentWindow === source,
    );
  const started = new WeakSet<Element>();

  const answer = (event: MessageEvent<{ key?: string; address: string } | null>): void => {
    const [port] = event.ports;
    if (event.data?.key !== key || !port) return;
    event.stopImmediatePropagation();
    const frame = frameOf(event.source);
    if (frame) started.add(frame);
    port.onmessage = ({ data }: MessageEvent<RunEvent>) => {
      if (data.kind === 'navigate') frame?.setAttribute('src', `${ROOT}${data.address}`);
      else if (data.kind !== 'storage' && data.kind !== 'note') site.tell(data);
    };
    const request = { ...site.request, address: event.data.address, isUnattended: false };
    port.postMessage({ request, runtime: site.runtime });
  };
  addEventListener('message', answer, { capture: true });

  // The page is to hear `load` for the framed page, and not for the starter before it.
  const hideFirstLoad = (event: Event): void => {
    const frame = event.target;
    if (!(frame instanceof Element) || !frame.getAttributeNode('src')?.value.includes(key)) return;
    if (!started.delete(frame)) event.stopImmediatePropagation();
  };
  document.addEventListener('load', hideFirstLoad, { capture: true });
  return frameUrl;
}
