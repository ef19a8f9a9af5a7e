import { HOST_FRAGMENT, type Fetched, type FetchOrder } from '../../../run/packages/host-frame.ts';

/** Fetches through a hidden frame at `address`, which is opened when needed and lasts until `signal`. */
export function connectToHost(
  address: string,
  signal: AbortSignal,
): (url: string) => Promise<Fetched> {
  let opening: Promise<Window | null> | undefined;
  const open = (): Promise<Window | null> =>
    new Promise((resolve) => {
      const frame = Object.assign(document.createElement('iframe'), {
        src: address + HOST_FRAGMENT,
        hidden: true,
      });
      frame.onload = () => resolve(frame.contentWindow);
      signal.addEventListener('abort', () => frame.remove());
      document.body.append(frame);
    });

  return async (url) => {
    signal.throwIfAborted();
    opening ??= open();
    const frame = await opening;
    // The answer comes by a port of its own, so no other frame can forge it.
    const { port1, port2 } = new MessageChannel();
    frame?.postMessage({ url } satisfies FetchOrder, '*', [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Fetched>) => {
        port1.close();
        resolve(data);
      };
    });
  };
}
