import { Writable } from 'readable-stream';
import { tell } from '../channel.ts';
import { stripVTControlCharacters } from './util.ts';

function outputStream(fd: 1 | 2): Writable {
  const decoder = new TextDecoder();
  const stream = new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
      tell({ kind: 'output', text: stripVTControlCharacters(text), isError: fd === 2 });
      done();
    },
  });
  // Output only grows, so a program's moves of the cursor come to nothing.
  const ignore = (): boolean => true;
  const cursor = { clearLine: ignore, cursorTo: ignore, moveCursor: ignore };
  return Object.assign(stream, { fd, columns: 80, rows: 24, ...cursor });
}

export const stdout = outputStream(1);
export const stderr = outputStream(2);
