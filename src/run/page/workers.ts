// Each of a page's workers starts as a copy of this runner, which is then sent the files.
import type { RunEvent, RunRequest } from '../protocol.ts';
import { toldByWorker } from './errors.ts';
import type { Site } from './site.ts';

export interface WorkerStart {
  request: RunRequest;
  runtime: string;
  /** The worker's script. */
  address: string;
  /** That script, where the page has made it up. */
  blob?: Blob;
  isModule: boolean;
}

export function provideWorkers(site: Site): void {
  if (typeof Worker === 'undefined') return;
  // A page may revoke a blob's URL as soon as it has made its worker.
  const blobs = new Map<string, Blob>();
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (object) => {
    const url = createObjectURL(object);
    if (object instanceof Blob) blobs.set(url, object);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    blobs.delete(url);
    revokeObjectURL(url);
  };

  let ownUrl: string | undefined;
  globalThis.Worker = new Proxy(Worker, {
    construct(target, [link, options]: [unknown, WorkerOptions?], newTarget) {
      const address = site.files.resolve(String(link));
      const blob = blobs.get(address);
      if (!blob && site.files.pathOf(address) === null && !address.startsWith('data:'))
        return Reflect.construct(target, [address, options], newTarget) as Worker;

      const { request, runtime } = site;
      ownUrl ??= createObjectURL(
        new Blob([runtime, ';treering.runWorker()'], { type: 'text/javascript' }),
      );
      // In a sandbox, a worker from a blob has to be a classic script.
      const classic = { name: options?.name };
      const worker = Reflect.construct(target, [ownUrl, classic], newTarget) as Worker;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<RunEvent>) => {
        site.tell(data);
        // A browser fires this when a worker's script cannot be loaded.
        const path = site.files.pathOf(address);
        const isItself = data.kind === 'missing' && path !== null && !site.files.isUsable(path);
        if (isItself) worker.dispatchEvent(new Event('error'));
      };
      worker.addEventListener('error', ({ message }) => {
        toldByWorker.message = message;
      });
      const isModule = options?.type === 'module';
      const start: WorkerStart = { request, runtime, address, blob, isModule };
      target.prototype.postMessage.call(worker, start, { transfer: [port2] });
      return worker;
    },
  });
}
