// The `util` package formats as Node did years ago, so that part comes from today's Node.
import {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
} from 'node-inspect-extracted';
import port from 'util/util.js';
import { lacking } from '../obstacle.ts';
import { tidyStack } from '../stack.ts';

export { format, inspect, stripVTControlCharacters };

export const util = Object.assign(port, {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
  TextDecoder,
  TextEncoder,
  ...lacking('util', 'parseArgs'),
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

/** Only Node can look into an iterator, so this takes out its items and puts them back. */
function withItems(this: IterableIterator<unknown>, _depth: number, options: object): string {
  const items = [...this];
  const again = items.values();
  Object.defineProperty(this, 'next', { value: () => again.next(), configurable: true });
  const isOfPairs =
    items.length > 0 && items.every((item) => Array.isArray(item) && item.length === 2);
  const kind = String(Reflect.get(this, Symbol.toStringTag));
  const label = isOfPairs ? kind.replace('Iterator', 'Entries') : kind;
  return `[${label}] {${inspect(items, options).slice(1, -1) || '  '}}`;
}

function inspectBy(prototype: object, value: unknown): void {
  Object.defineProperty(prototype, inspect.custom, { value, configurable: true, writable: true });
}

inspectBy(Error.prototype, withTidyStack);
inspectBy(Object.getPrototypeOf(new Map().keys()), withItems);
inspectBy(Object.getPrototypeOf(new Set().keys()), withItems);
