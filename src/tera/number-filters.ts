import { formatMoment, inZone, parseMoment } from './dates.ts';
import type { Filters, CallArguments } from './library.ts';
import { asNumber, asText, type Value } from './values.ts';

const SIZES = ['B', 'KB', 'MB', 'GB', 'TB', 'PB'];
const BASES: Record<number, { prefix: RegExp; digits: RegExp }> = {
  2: { prefix: /^(-?)0b/, digits: /^-?[01]+$/ },
  8: { prefix: /^(-?)0o/, digits: /^-?[0-7]+$/ },
  16: { prefix: /^(-?)0x/, digits: /^-?[\da-f]+$/i },
};

function float(value: Value, args: CallArguments): number {
  if (typeof value === 'number') return value;
  const isDecimal = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(asText(value));
  return isDecimal ? Number(value) : args.number('default', 0);
}

function int(value: Value, args: CallArguments): number {
  const base = args.number('base', 10);
  const spelling = BASES[base];
  if (typeof value === 'number' || !spelling) return Math.trunc(float(value, args));
  const text = asText(value).replace(spelling.prefix, '$1');
  return spelling.digits.test(text) ? parseInt(text, base) : args.number('default', 0);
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
    return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
  },
  pluralize: (value, args) =>
    Math.abs(asNumber(value)) === 1 ? args.text('singular', '') : args.text('plural', 's'),
  filesizeformat: (value) => {
    const bytes = asNumber(value);
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZES.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(2))} ${SIZES[power]}`;
  },
  date: (value, args) => {
    const moment =
      typeof value === 'number' ? { seconds: value, offset: 0 } : parseMoment(asText(value));
    const format = dateFormat(args, 'format');
    if (!args.has('timezone')) return formatMoment(moment, format);
    args.budget.spend(500);
    return formatMoment(inZone(moment, args.text('timezone')), format);
  },
};

/** A format argument, paid for: each of its letters can stand for a whole date. */
export function dateFormat(args: CallArguments, name: string): string {
  const format = args.text(name, '%Y-%m-%d');
  args.budget.spend(format.length * 4);
  return format;
}
