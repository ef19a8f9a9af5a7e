import { formatMoment, inZone, parseMoment } from './dates.ts';
import { Fault } from './errors.ts';
import type { Filters, CallArguments } from './library.ts';
import { asNumber, asText, type Value } from './values.ts';

const SIZES = ['B', 'KB', 'MB', 'GB', 'TB', 'PB'];
const TWO_PLACES = new Intl.NumberFormat('en', {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  roundingMode: 'halfEven',
  useGrouping: false,
});
const PREFIXES: Record<number, RegExp> = { 2: /^(-?)0b/, 8: /^(-?)0o/, 16: /^(-?)0x/ };
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

function float(value: Value, args: CallArguments): number {
  if (typeof value === 'number') return value;
  const isDecimal = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(asText(value).trim());
  return isDecimal ? Number(value) : args.number('default', 0);
}

function int(value: Value, args: CallArguments): number {
  if (typeof value === 'number') return Math.trunc(value);
  const base = args.number('base', 10);
  if (!Number.isInteger(base) || base < 2 || base > DIGITS.length) {
    throw new Fault('The base must be a whole number from 2 to 36.');
  }
  const prefix = PREFIXES[base];
  const written = asText(value).trim();
  const text = prefix ? written.replace(prefix, '$1') : written;
  const isWhole = new RegExp(`^[-+]?[${DIGITS.slice(0, base)}]+$`, 'i').test(text);
  if (isWhole) return parseInt(text, base);
  return text.includes('.') ? Math.trunc(float(text, args)) : args.number('default', 0);
}

function date(value: Value, args: CallArguments): string {
  const isTimestamp = typeof value === 'number';
  const moment = isTimestamp ? { seconds: value, offset: 0 } : parseMoment(asText(value));
  const format = dateFormat(args, 'format');
  // A date that is written with no zone is the same everywhere.
  const isMovable = isTimestamp || /(Z|[+-]\d\d:\d\d)$/.test(asText(value));
  if (!args.has('timezone') || !isMovable) return formatMoment(moment, format);
  args.budget.spend(500);
  return formatMoment(inZone(moment, args.text('timezone')), format);
}

export const NUMBER_FILTERS: Filters = {
  int,
  float,
  abs: (value) => Math.abs(asNumber(value)),
  round: (value, args) => {
    const scale = 10 ** args.number('precision', 0);
    const scaled = asNumber(value) * scale;
    const method = args.text('method', 'common');
    if (method === 'ceil' || method === 'floor') return Math[method](scaled) / scale;
    if (method !== 'common') throw new Fault('The method must be common, ceil or floor.');
    return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
  },
  pluralize: (value, args) =>
    Math.abs(asNumber(value)) === 1 ? args.text('singular', '') : args.text('plural', 's'),
  filesizeformat: (value) => {
    const bytes = asNumber(value);
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZES.length - 1);
    const size = bytes / 1024 ** power;
    return `${Number.isInteger(size) ? size : TWO_PLACES.format(size)} ${SIZES[power]}`;
  },
  date,
};

/** A format argument, paid for: each of its letters can stand for a whole date. */
export function dateFormat(args: CallArguments, name: string): string {
  const format = args.text(name, '%Y-%m-%d');
  args.budget.spend(format.length * 4);
  return format;
}
