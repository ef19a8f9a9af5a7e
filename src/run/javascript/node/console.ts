import type { Writable } from 'readable-stream';
import { drawTable } from '../../console-table.ts';
import { tidyStack } from '../stack.ts';
import { failedAssertions } from './assert.ts';
import { elapsed } from './clock.ts';
import { stderr, stdout } from './stdout.ts';
import { format, inspect } from './util.ts';

let indent = '';
const counts = new Map<string, number>();
const stopwatches = new Map<string, number>();

function print(stream: Writable, text: string): void {
  stream.write(`${indent}${text.replaceAll('\n', `\n${indent}`)}\n`);
}

function log(...values: unknown[]): void {
  print(stdout, format(...values));
}

function error(...values: unknown[]): void {
  print(stderr, format(...values));
}

function group(...label: unknown[]): void {
  if (label.length > 0) log(...label);
  indent += '  ';
}

function timeLog(label = 'default', ...values: unknown[]): void {
  const start = stopwatches.get(label);
  if (start === undefined) return error(`Warning: No such label '${label}'`);
  const passed = elapsed() - start;
  const time = passed < 1000 ? `${Number(passed.toFixed(3))}ms` : `${(passed / 1000).toFixed(3)}s`;
  log('%s: %s', label, time, ...values);
}

export const nodeConsole = {
  log,
  info: log,
  debug: log,
  error,
  warn: error,
  group,
  groupCollapsed: group,
  timeLog,
  groupEnd(): void {
    indent = indent.slice(2);
  },
  dir(value: unknown, options?: object): void {
    print(stdout, inspect(value, { ...options }));
  },
  table(data: unknown, columns?: string[]): void {
    log(typeof data === 'object' && data !== null ? drawTable(data, columns) : data);
  },
  trace(...values: unknown[]): void {
    error(tidyStack(Object.assign(new Error(format(...values)), { name: 'Trace' })));
  },
  assert(isTrue: unknown, ...values: unknown[]): void {
    if (isTrue) return;
    const message = values.length > 0 ? `: ${format(...values)}` : '';
    failedAssertions.push(
      Object.assign(new Error(format(...values)), { name: 'Assertion failed' }),
    );
    error(`Assertion failed${message}`);
  },
  count(label = 'default'): void {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    print(stdout, `${label}: ${count}`);
  },
  countReset(label = 'default'): void {
    counts.delete(label);
  },
  time(label = 'default'): void {
    stopwatches.set(label, elapsed());
  },
  timeEnd(label = 'default'): void {
    timeLog(label);
    stopwatches.delete(label);
  },
  /** As in Node when its output is not a terminal. */
  clear(): void {},
};
