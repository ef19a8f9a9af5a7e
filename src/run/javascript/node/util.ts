// The `util` package formats as Node did years ago, so that part comes from today's Node.
import {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
} from 'node-inspect-extracted';
import port from 'util/util.js';
import { tidyStack } from '../stack.ts';

export { format, inspect, stripVTControlCharacters };

export const util = Object.assign(port, {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
  TextDecoder,
  TextEncoder,
  /** Output has no colours. */
  styleText: (_style: unknown, text: string): string => text,
});

/** Returning the error itself leaves the rest of the formatting to `inspect`. */
function withTidyStack(this: Error): Error {
  if (this.stack) {
    const stack = { value: tidyStack(this), configurable: true, writable: true };
    Reflect.defineProperty(this, 'stack', stack);
  }
  return this;
}

Object.defineProperty(Error.prototype, inspect.custom, {
  value: withTidyStack,
  configurable: true,
  writable: true,
});
