import { compressNatively } from './compress-natively.ts';
import type { Answer, Request } from './compressor.ts';

function answer(message: Answer, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = ({ data: { id, content } }: MessageEvent<Request>): void => {
  compressNatively(content).then(
    (compressed) => answer({ id, compressed }, [compressed.data.buffer]),
    () => answer('failed'),
  );
};
answer('ready');
