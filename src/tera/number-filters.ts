import { formatMoment, inZone, parseMoment } from './dates.ts';
import type { Filters, Given } from './library.ts';
import { asNumber, asText, type Value } from './values.ts';

const SIZES = ['B', 'KB', 'MB', 'GB', 'TB', 'PB'];
const DIGITS: Record<number, [prefix: string, pattern: RegExp]> = {
  2: ['0b', /^-?[01]+$/],
  8: ['0o', /^-?[0-7]+$/],
  16: ['0x', /^-?[\da-f]+$/i],
};

function float(value: Value, given: Given): number {
  if (typeof value === 'number') return value;
  const isDecimal = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(asText(value));
  return isDecimal ? Number(value) : given.number('default', 0);
}

function int(value: Value, given: Given): number {
  const base = given.number('base', 10);
  const [prefix, pattern] = DIGITS[base] ?? [];
  if (typeof value === 'number' || !prefix || !pattern) return Math.trunc(float(value, given));
  const digits = asText(value).replace(prefix, '');
  return pattern.test(digits) ? parseInt(digits, base) : given.number('default', 0);
}

export const NUMBER_FILTERS: Filters = {
  int,
  float,
  abs: (value) => Math.abs(asNumber(value)),
  round: (value, given) => {
    const scale = 10 ** given.number('precision', 0);
    const scaled = asNumber(value) * scale;
    const method = given.text('method', 'common');
    if (method === 'ceil' || method === 'floor') return Math[method](scaled) / scale;
    return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
  },
  pluralize: (value, given) =>
    Math.abs(asNumber(value)) === 1 ? given.text('singular', '') : given.text('plural', 's'),
  filesizeformat: (value) => {
    const bytes = asNumber(value);
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZES.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(2))} ${SIZES[power]}`;
  },
  date: (value, given) => {
    const moment =
      typeof value === 'number' ? { seconds: value, offset: 0 } : parseMoment(asText(value));
    const format = dateFormat(given, 'format');
    if (!given.has('timezone')) return formatMoment(moment, format);
    given.budget.spend(500);
    return formatMoment(inZone(moment, given.text('timezone')), format);
  },
};

/** A format argument, paid for: each of its letters can stand for a whole date. */
export function dateFormat(given: Given, name: string): string {
  const format = given.text(name, '%Y-%m-%d');
  given.budget.spend(format.length * 4);
  return format;
}
