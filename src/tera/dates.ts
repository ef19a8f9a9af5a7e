import { Fault, quoted } from './fault.ts';

export interface Moment {
  /** Since 1970, in UTC. */
  seconds: number;
  /** Seconds east of UTC. */
  offset: number;
}

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const DAY_MS = 86_400_000;
// prettier-ignore
const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d', T: '%H:%M:%S', X: '%T', R: '%H:%M', D: '%m/%d/%y', x: '%D', h: '%b', e: '%_d',
  k: '%_H', l: '%_I', r: '%I:%M:%S %p', v: '%e-%b-%Y', c: '%a %b %e %T %Y', '+': '%FT%T%:z', Z: '%:z',
};

/** Formats as strftime does, in English. */
export function formatMoment(moment: Moment, format: string): string {
  const date = new Date((moment.seconds + moment.offset) * 1000);
  if (Number.isNaN(date.getTime())) throw new Fault('This date is out of range.');
  return format.replace(/%([-_0:]?)(.?)/g, (whole, flag: string, letter: string) => {
    const shorthand = SHORTHANDS[letter];
    if (shorthand)
      return formatMoment(moment, flag === '-' ? shorthand.replace(/^%_/, '%-') : shorthand);
    const field = fieldOf(date, moment, letter, flag);
    if (field === undefined) throw new Fault(`${quoted(whole)} is not a part of a date.`);
    if (typeof field === 'string') return field;
    return String(field[0]).padStart(flag === '-' ? 0 : field[1], flag === '_' ? ' ' : '0');
  });
}

// prettier-ignore
function fieldOf(date: Date, { seconds, offset }: Moment, letter: string, flag: string):
  string | [value: number, width: number] | undefined {
  const [year, hour, weekday] = [date.getUTCFullYear(), date.getUTCHours(), date.getUTCDay()];
  switch (letter) {
    case 'Y': return [year, 4];
    case 'C': return [Math.floor(year / 100), 2];
    case 'y': return [year % 100, 2];
    case 'm': return [date.getUTCMonth() + 1, 2];
    case 'B': return MONTHS[date.getUTCMonth()];
    case 'b': return MONTHS[date.getUTCMonth()]?.slice(0, 3);
    case 'd': return [date.getUTCDate(), 2];
    case 'j': return [Math.floor((date.getTime() - Date.UTC(year, 0, 0)) / DAY_MS), 3];
    case 'A': return DAYS[weekday];
    case 'a': return DAYS[weekday]?.slice(0, 3);
    case 'w': return [weekday, 1];
    case 'u': return [weekday || 7, 1];
    case 'H': return [hour, 2];
    case 'I': return [hour % 12 || 12, 2];
    case 'p': return hour < 12 ? 'AM' : 'PM';
    case 'P': return hour < 12 ? 'am' : 'pm';
    case 'M': return [date.getUTCMinutes(), 2];
    case 'S': return [date.getUTCSeconds(), 2];
    case 's': return [seconds, 1];
    case 'z': return (offset < 0 ? '-' : '+') +
      formatMoment({ seconds: Math.abs(offset), offset: 0 }, flag === ':' ? '%H:%M' : '%H%M');
    case 'n': return '\n';
    case 't': return '\t';
    case '%': return '%';
  }
}

/** A day, or a day and time as RFC 3339 has them. With no zone it is in UTC. */
export function parseMoment(text: string): Moment {
  const [, day, time = '00:00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const seconds = day ? Date.parse(`${day}T${time}${zone}`) / 1000 : NaN;
  if (Number.isNaN(seconds)) throw new Fault(`${quoted(text)} is not a date.`);
  return { seconds, offset: Date.parse(`${day}T${time}Z`) / 1000 - seconds };
}

/** The same moment on the clocks of a zone such as `Europe/Paris`. */
export function inZone({ seconds }: Moment, timeZone: string): Moment {
  try {
    const clock = new Date(seconds * 1000).toLocaleString('sv', { timeZone });
    return { seconds, offset: parseMoment(clock).seconds - seconds };
  } catch {
    throw new Fault(
      `There is no time zone called ${quoted(timeZone)}, or the date is out of range.`,
    );
  }
}
