import { list, message, say, type Message, type Words } from '../messages/messages.ts';

/** "1,200". Written by hand, since `Intl` is slow to start. */
export function formatNumber(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 step", "1,200 steps". For text that stays English: a message has plurals of its own. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${formatNumber(amount)} ${amount === 1 ? one : many}`;
}

/** "a, b, c and 4 more". */
export function firstFew(most: number, all: readonly Words[]): Message {
  const names = list(all.slice(0, most), 'commas');
  if (all.length <= most) return message('{names}', { names });
  return message('{names} and {n, number} more', { names, n: all.length - most });
}

export function listFirst(most: number, names: readonly string[]): string {
  return say(firstFew(most, names));
}

/** Joins sentences. The join is a message, since not every language puts a space between them. */
export function sentences([first = '', ...rest]: readonly Words[]): Words {
  return rest.length > 0
    ? message('{sentence} {next}', { sentence: first, next: sentences(rest) })
    : first;
}

export function formatSize(bytes: number): string {
  return say(bytesMessage(bytes));
}

export function bytesMessage(bytes: number): Message {
  if (bytes < 1024) return message('{bytes, plural, one {# byte} other {# bytes}}', { bytes });
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 4);
  const n = bytes / 1024 ** power;
  const amount =
    n < 10
      ? message('{n, number, ::.0}', { n })
      : message('{n, number, ::precision-integer group-off}', { n });
  return message(
    '{power, select, 1 {{amount} KB} 2 {{amount} MB} 3 {{amount} GB} other {{amount} TB}}',
    {
      power,
      amount,
    },
  );
}

const MONTHS = [
  message('Jan'),
  message('Feb'),
  message('Mar'),
  message('Apr'),
  message('May'),
  message('Jun'),
  message('Jul'),
  message('Aug'),
  message('Sep'),
  message('Oct'),
  message('Nov'),
  message('Dec'),
];

export function formatDay(seconds: number): string {
  return say(dayMessage(seconds) ?? '');
}

/** "5 Jan 2026", in UTC; null for a time that no calendar has. */
export function dayMessage(seconds: number): Message | null {
  const date = new Date(seconds * 1000);
  const month = MONTHS[date.getUTCMonth()];
  if (!month) return null;
  return message('{day} {month} {year}', {
    day: date.getUTCDate(),
    month,
    year: date.getUTCFullYear(),
  });
}

let collator: Intl.Collator | undefined;

/** Puts `step-2` before `step-10`. */
export function naturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}
