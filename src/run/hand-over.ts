// Between processes, moving a buffer takes a small part of the time that copying one in a message does.
import type { RunRequest } from './protocol.ts';

/** A request whose files can be given away. */
export function withCopiedFiles(request: RunRequest): RunRequest {
  return { ...request, files: request.files.map(([path, content]) => [path, content.slice()]) };
}

/** What `postMessage` is to move. The request's files are empty afterwards. */
export function buffersOf({ files }: RunRequest): ArrayBuffer[] {
  return [...new Set(files.map(([, content]) => content.buffer as ArrayBuffer))];
}
