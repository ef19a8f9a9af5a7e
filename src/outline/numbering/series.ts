// Numbered names, of branches or of folders, gathered into series of lessons.
import { naturalOrder } from '../../base/words.ts';
import type { Numbering } from '../outline.ts';
import {
  certaintyOf,
  COUNTED_WORD,
  NAME_WORDS,
  slugWords,
  spelledOut,
  tidyNumber,
  type Certainty,
} from './words.ts';

export interface Lesson<T> {
  numbering: Numbering;
  /** Those with one name, as `lesson1.html` and `lesson1.css` have. */
  end: T[];
  /** What a learner begins with; empty where the author gives nothing. */
  start: T[];
}

export interface Series<T> {
  /** What stands before the word, such as "python-". */
  prefix: string;
  certainty: Certainty;
  /** Whether the numbers have leading zeros, which tickets never do. */
  isPadded: boolean;
  lessons: Lesson<T>[];
}

interface Name {
  prefix: string;
  word: string;
  number: string;
  slug: string;
  role: 'start' | 'end' | null;
  /** The slug with any word for a role left in it. */
  wholeSlug: string;
}

const START = 'start|starter|starting|begin|beginning|initial|before';
const END = 'end|final|finish|finished|complete|completed|solution|solved|done|after';
const ROLE_AT_EDGE = new RegExp(
  `^(?:(${START})|${END})(?:[-_ ./]+|$)|[-_ ./]+(?:(${START})|${END})(?:[-_ ](?:code|files|point|state))?$`,
  'i',
);

const NUMBER = '\\d{1,3}(?:[._]\\d{1,2}[a-z]?|-\\d{1,2}[be]?|[a-z])?';
const SLUG = '(?:[-_ .:)/]+(\\D.*|\\d+\\p{L}.*))?$';
const WORDED = new RegExp(`^(|.*[-_/ ])(${NAME_WORDS})s?[-_ ./#]?(${NUMBER})${SLUG}`, 'iu');
const BARE = new RegExp(`^()()(${NUMBER})${SLUG}`, 'iu');
const JUST_A_WORD = new RegExp(`^(${NAME_WORDS})$`, 'iu');
const COUNTED = new RegExp(`^${COUNTED_WORD}[-_ .:：、]*(.*)`, 'u');

function takeRole(text: string): { rest: string; role: Name['role'] } {
  const match = ROLE_AT_EDGE.exec(text);
  if (!match) return { rest: text, role: null };
  return { rest: text.replace(ROLE_AT_EDGE, ''), role: match[1] || match[2] ? 'start' : 'end' };
}

function parseName(given: string): Name | null {
  const text = given.normalize();
  const [, count, counter, words = ''] = COUNTED.exec(text) ?? [];
  if (count)
    return {
      prefix: '',
      word: `第${counter}`,
      number: count,
      slug: words,
      wholeSlug: words,
      role: null,
    };

  const ahead = /^\p{L}/u.test(text) ? takeRole(text) : { rest: text, role: null };
  const isRoleAhead = ahead.role !== null && text.endsWith(ahead.rest);
  const name = isRoleAhead ? ahead.rest : text;
  const [, prefix = '', word = '', number, wholeSlug = ''] =
    WORDED.exec(name) ?? BARE.exec(name) ?? [];
  // `5.0` and `4.x` are versions.
  if (!number || (!word && /^\d+\.(\d+|x)(\.x)?$/i.test(name))) return null;
  const behind = takeRole(wholeSlug);
  return {
    prefix,
    word,
    number,
    wholeSlug,
    slug: behind.rest,
    role: isRoleAhead ? ahead.role : behind.role,
  };
}

/** Video courses mark a beginning and an end as `02_03b` and `02_03e`. */
function withLetteredRoles<T>(members: (Name & { item: T })[]): (Name & { item: T })[] {
  const letters = new Set(members.map(({ number }) => number.replace(/^[^a-z]*/i, '')));
  letters.delete('');
  if ([...letters].sort().join('') !== 'be') return members;
  return members.map((member) => {
    if (/\d$/.test(member.number)) return member;
    return {
      ...member,
      number: member.number.slice(0, -1),
      role: member.number.endsWith('b') ? 'start' : 'end',
    };
  });
}

function numberingOf({ word, number }: Name, slug: string): Numbering {
  const label = tidyNumber(number);
  const name = word.startsWith('第')
    ? `第${label}${word.slice(1)}`
    : `${spelledOut(word || 'lesson')} ${label}`;
  // `01_lesson` says no more than its number.
  return { label, name, rest: JUST_A_WORD.test(slug) ? '' : slugWords(slug) };
}

function lessonsOf<T>(members: readonly (Name & { item: T })[]): Lesson<T>[] {
  // In `10-final` among `9-tests` and `8-forms`, "final" is what the lesson is called.
  const areRolesUsual = members.filter(({ role }) => role).length * 5 >= members.length * 4;
  const byLabel = new Map<string, (Name & { item: T })[]>();
  for (const member of members) {
    const label = tidyNumber(member.number);
    byLabel.set(label, [...(byLabel.get(label) ?? []), member]);
  }

  const lessons: Lesson<T>[] = [];
  for (const label of [...byLabel.keys()].sort(naturalOrder)) {
    const alike = byLabel.get(label) ?? [];
    const hasSolution = alike.some(({ role }) => role === 'end');
    const starts = alike.filter(({ role }) => role === 'start' || (role === null && hasSolution));
    const ends =
      starts.length < alike.length ? alike.filter((each) => !starts.includes(each)) : alike;
    const isPaired = ends.length < alike.length;
    const slugs = [...new Set(ends.map(({ slug }) => slug))];
    for (const slug of slugs) {
      const own = ends.filter((each) => each.slug === slug);
      const begun = starts.filter(
        (each) =>
          isPaired && (each.slug === slug || (slug === slugs[0] && !slugs.includes(each.slug))),
      );
      const [first] = own as [Name & { item: T }];
      const words = isPaired || areRolesUsual ? slug || (begun[0]?.slug ?? '') : first.wholeSlug;
      lessons.push({
        numbering: numberingOf(first, words),
        end: own.map(({ item }) => item),
        start: begun.map(({ item }) => item),
      });
    }
  }
  return lessons;
}

/** Every series of two or more lessons, the longest first. */
export function findSeries<T>(items: readonly T[], nameOf: (item: T) => string): Series<T>[] {
  const groups = new Map<string, (Name & { item: T })[]>();
  for (const item of items) {
    const name = parseName(nameOf(item));
    if (!name) continue;
    const key = `${name.prefix.toLowerCase()}\n${spelledOut(name.word)}`;
    const group = groups.get(key) ?? [];
    group.push({ ...name, item });
    groups.set(key, group);
  }

  const found: Series<T>[] = [];
  for (const members of groups.values()) {
    const [{ prefix, word }] = members as [Name & { item: T }];
    const lessons = lessonsOf(withLetteredRoles(members));
    const labels = new Set(lessons.map(({ numbering }) => numbering.label));
    // `6-1-stable` and `7-0-stable` are one thing in two versions.
    const rests = new Set(lessons.map(({ numbering }) => numbering.rest));
    const areVersions =
      !word && [...rests].every((rest) => /^(x|stable|maint\w*|lts|release|dev)\b/i.test(rest));
    if (labels.size < 2 || areVersions) continue;
    const isPadded = members.some(({ number }) => /^0\d/.test(number));
    found.push({ prefix, certainty: certaintyOf(word), isPadded, lessons });
  }
  return found.sort((a, b) => b.lessons.length - a.lessons.length);
}

const chapters = ({ lessons }: Series<unknown>): number[] =>
  lessons.map(({ numbering }) => parseInt(numbering.label, 10));

/** Lessons skip a few numbers; tickets skip most. */
function isDense(series: Series<unknown>): boolean {
  const numbers = chapters(series);
  return (numbers.at(-1) ?? 0) - (numbers[0] ?? 0) <= numbers.length * 2 + 10;
}

/** Whether it could be a course at all. A word that says little needs leading zeros, pairs, or numbers from the start. */
export function isPlausible(series: Series<unknown>): boolean {
  if (series.certainty === 'certain') return true;
  if (series.certainty === 'likely') return isDense(series);
  const isMarked = series.isPadded || series.lessons.some(({ start }) => start.length > 0);
  const countsFromStart = (chapters(series)[0] ?? 0) <= 2 && series.lessons.length > 2;
  return isDense(series) && (isMarked || countsFromStart);
}
