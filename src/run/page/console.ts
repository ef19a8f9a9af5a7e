import { drawTable } from '../console-table.ts';
import { formatValue, formatValues } from './format-value.ts';
import type { Site } from './site.ts';

/** Past these, the reader drops the output, so formatting it would only slow the page. */
const MOST_CALLS = 25_000;
const MOST_CHARACTERS = 250_000;

/** Makes what is logged Result's output. It still reaches the browser's own console. */
export function captureConsole(site: Site): void {
  const counts = new Map<string, number>();
  const stopwatches = new Map<string, number>();
  let indent = '';
  let calls = 0;
  let characters = 0;

  const print = (text: string, isError = false): void => {
    const lines = indent + site.shown(text).replaceAll('\n', `\n${indent}`);
    characters += lines.length;
    site.tell({ kind: 'output', text: `${lines}\n`, isError });
  };
  const log = (...values: unknown[]): void => print(formatValues(values));
  const error = (...values: unknown[]): void => print(formatValues(values), true);
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += '  ';
  };
  const timeLog = (label = 'default', ...values: unknown[]): void => {
    const start = stopwatches.get(label);
    if (start === undefined) error(`There is no timer called “${label}”.`);
    else log('%s: %s ms', label, (performance.now() - start).toFixed(1), ...values);
  };
  const methods = {
    log,
    info: log,
    debug: log,
    dirxml: log,
    trace: log,
    warn: error,
    error,
    group,
    groupCollapsed: group,
    timeLog,
    table(data: unknown, columns?: string[]) {
      log(typeof data === 'object' && data !== null ? drawTable(data, columns) : data);
    },
    dir: (value: unknown) => print(formatValue(value)),
    groupEnd() {
      indent = indent.slice(2);
    },
    assert(_: unknown, ...values: unknown[]) {
      print(`Assertion failed${values.length > 0 ? `: ${formatValues(values)}` : ''}`, true);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      print(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => counts.delete(label),
    time: (label = 'default') => stopwatches.set(label, performance.now()),
    timeEnd(label = 'default') {
      timeLog(label);
      stopwatches.delete(label);
    },
  };

  for (const [name, method] of Object.entries(methods)) {
    const original = Reflect.get(console, name) as (...values: unknown[]) => void;
    Reflect.set(console, name, (...values: unknown[]): void => {
      if (calls > MOST_CALLS || characters > MOST_CHARACTERS) return;
      if (name === 'assert' && values[0]) return;
      calls++;
      original(...values);
      try {
        Reflect.apply(method, undefined, values);
      } catch {
        // Logging never throws, even for a revoked proxy.
        print('[a value that cannot be shown]');
      }
    });
  }
}
