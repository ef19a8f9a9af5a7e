// Between processes, moving a buffer takes a small part of the time that copying one in a message does.
import type { Order, RunRequest } from './protocol.ts';

/** A request whose files can be given away. */
export function withCopiedFiles(request: RunRequest): RunRequest {
  return { ...request, files: request.files.map(([path, content]) => [path, content.slice()]) };
}

/** What `postMessage` is to move. The order's files and runtimes are empty afterwards. */
export function buffersOf(order: Order): ArrayBuffer[] {
  const files = order.kind === 'run' ? order.request.files.map(([, content]) => content) : [];
  const runtimes = 'runtimes' in order ? Object.values(order.runtimes) : [];
  return [...new Set([...files, ...runtimes].map(({ buffer }) => buffer as ArrayBuffer))];
}
