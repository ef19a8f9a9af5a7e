import { Fault, quoted } from './errors.ts';

export interface Moment {
  /** Since 1970, in UTC. */
  seconds: number;
  /** Seconds east of UTC. */
  offset: number;
  /** The digits after the seconds' decimal point. */
  fraction?: string;
}

/** A part of a date that is a number, and the width that it is padded to. */
type Digits = [value: number, width: number];
/** `clock` shows the moment's own time of day in its UTC fields. */
type Field = (clock: Date, moment: Moment) => string | Digits;

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
const DAY_MS = 86_400_000;
const DAY_AND_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?)?$/;

/** Letters that stand for another format. */
const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%T',
  R: '%H:%M',
  D: '%m/%d/%y',
  x: '%D',
  h: '%b',
  e: '%_d',
  k: '%_H',
  l: '%_I',
  r: '%I:%M:%S %p',
  v: '%e-%b-%Y',
  c: '%a %b %e %T %Y',
  '+': '%FT%T%.f%:z',
  Z: '%:z',
};

const FIELDS: Record<string, Field> = {
  Y: (clock) => [clock.getUTCFullYear(), 4],
  C: (clock) => [Math.floor(clock.getUTCFullYear() / 100), 2],
  y: (clock) => [clock.getUTCFullYear() % 100, 2],
  m: (clock) => [clock.getUTCMonth() + 1, 2],
  B: monthName,
  b: (clock) => monthName(clock).slice(0, 3),
  d: (clock) => [clock.getUTCDate(), 2],
  j: (clock) => [dayOfYear(clock), 3],
  A: dayName,
  a: (clock) => dayName(clock).slice(0, 3),
  w: (clock) => [clock.getUTCDay(), 1],
  u: (clock) => [clock.getUTCDay() || 7, 1],
  U: (clock) => [weekOfYear(clock, 0), 2],
  W: (clock) => [weekOfYear(clock, 1), 2],
  V: (clock) => [Math.ceil(dayOfYear(thursdayOfWeek(clock)) / 7), 2],
  G: (clock) => [thursdayOfWeek(clock).getUTCFullYear(), 4],
  g: (clock) => [thursdayOfWeek(clock).getUTCFullYear() % 100, 2],
  H: (clock) => [clock.getUTCHours(), 2],
  I: (clock) => [clock.getUTCHours() % 12 || 12, 2],
  p: (clock) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: (clock) => (clock.getUTCHours() < 12 ? 'am' : 'pm'),
  M: (clock) => [clock.getUTCMinutes(), 2],
  S: (clock) => [clock.getUTCSeconds(), 2],
  s: (_, { seconds }) => [seconds, 1],
  n: () => '\n',
  t: () => '\t',
  '%': () => '%',
};

/** Formats as strftime does, in English. */
export function formatMoment(moment: Moment, format: string): string {
  const clock = new Date((moment.seconds + moment.offset) * 1000);
  if (Number.isNaN(clock.getTime())) throw new Fault('This date is out of range.');
  return format.replace(/%(\.?[369]?(?=f)|[-_0:]?)(.?)/g, (whole, flag: string, letter: string) => {
    if (letter === 'f') return formatFraction(moment, flag);
    if (letter === 'z') return formatOffset(moment.offset, flag === ':' ? '%H:%M' : '%H%M');
    const shorthand = SHORTHANDS[letter];
    if (shorthand) {
      return formatMoment(moment, flag ? shorthand.replace(/^%_/, `%${flag}`) : shorthand);
    }
    const field = FIELDS[letter];
    if (!field) throw new Fault(`${quoted(whole)} is not a part of a date.`);
    const part = field(clock, moment);
    return typeof part === 'string' ? part : padded(part, flag);
  });
}

function padded([value, width]: Digits, flag: string): string {
  if (flag === '-') return String(value);
  return String(value).padStart(width, flag === '_' ? ' ' : '0');
}

function formatOffset(offset: number, format: string): string {
  const sign = offset < 0 ? '-' : '+';
  return sign + formatMoment({ seconds: Math.abs(offset), offset: 0 }, format);
}

/** `flag` may ask for the point, and for 3, 6 or 9 digits. The point alone gives as few as will do. */
function formatFraction({ fraction = '' }: Moment, flag: string): string {
  const digits = fraction.padEnd(9, '0').slice(0, 9);
  if (flag === '.') return `.${digits}`.replace(/\.0+$|(000)+$/, '');
  const count = Number(/[369]/.exec(flag)?.[0] ?? 9);
  return (flag.startsWith('.') ? '.' : '') + digits.slice(0, count);
}

function monthName(clock: Date): string {
  return MONTHS[clock.getUTCMonth()] ?? '';
}

function dayName(clock: Date): string {
  return DAYS[clock.getUTCDay()] ?? '';
}

function dayOfYear(clock: Date): number {
  const lastDayOfYearBefore = Date.UTC(clock.getUTCFullYear(), 0, 0);
  return Math.floor((clock.getTime() - lastDayOfYearBefore) / DAY_MS);
}

/** Week 1 starts on the year's first `firstDay`, where 0 is Sunday. */
function weekOfYear(clock: Date, firstDay: number): number {
  const daysIntoWeek = (clock.getUTCDay() - firstDay + 7) % 7;
  return Math.floor((dayOfYear(clock) - daysIntoWeek + 6) / 7);
}

/** An ISO week belongs to the year that its Thursday is in. */
function thursdayOfWeek(clock: Date): Date {
  return new Date(clock.getTime() + (4 - (clock.getUTCDay() || 7)) * DAY_MS);
}

/** This device's, in seconds east of UTC. */
export function localOffset(): number {
  return new Date().getTimezoneOffset() * -60;
}

/** A day, or a day and time as RFC 3339 has them. With no zone it is in UTC. */
export function parseMoment(text: string): Moment {
  const [, day, time = '00:00:00', fraction, zone = 'Z'] = DAY_AND_TIME.exec(text) ?? [];
  const seconds = day ? Date.parse(`${day}T${time}${zone}`) / 1000 : NaN;
  if (Number.isNaN(seconds)) throw new Fault(`${quoted(text)} is not a date.`);
  return { seconds, fraction, offset: Date.parse(`${day}T${time}Z`) / 1000 - seconds };
}

/** The same moment on the clocks of a zone such as `Europe/Paris`. */
export function inZone({ seconds, fraction }: Moment, timeZone: string): Moment {
  try {
    // Swedish writes dates as RFC 3339 does.
    const clock = new Date(seconds * 1000).toLocaleString('sv', { timeZone });
    return { seconds, fraction, offset: parseMoment(clock).seconds - seconds };
  } catch {
    throw new Fault(
      `There is no time zone called ${quoted(timeZone)}, or the date is out of range.`,
    );
  }
}
