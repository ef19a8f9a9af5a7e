// Numbered names, of branches or of folders, gathered into series of lessons.
import { naturalOrder } from '../../base/words.ts';
import type { Numbering } from '../outline.ts';
import { parseName, type Name } from './names.ts';
import {
  certaintyOf,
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

type Member<T> = Name & { item: T };

const JUST_A_WORD = new RegExp(`^(${NAME_WORDS})$`, 'iu');

/** Video courses mark a beginning and an end as `02_03b` and `02_03e`. */
function withLetteredRoles<T>(members: Member<T>[]): Member<T>[] {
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

function lessonsOf<T>(members: readonly Member<T>[]): Lesson<T>[] {
  // In `10-final` among `9-tests` and `8-forms`, "final" is what the lesson is called.
  const areRolesUsual = members.filter(({ role }) => role).length * 5 >= members.length * 4;
  const byLabel = new Map<string, Member<T>[]>();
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
      const [first] = own as [Member<T>];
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
export function findSeries<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
  parse = parseName,
): Series<T>[] {
  const groups = new Map<string, Member<T>[]>();
  for (const item of items) {
    const name = parse(nameOf(item));
    if (!name) continue;
    const key = `${name.prefix.toLowerCase()}\n${spelledOut(name.word)}`;
    const group = groups.get(key) ?? [];
    group.push({ ...name, item });
    groups.set(key, group);
  }

  const found: Series<T>[] = [];
  for (const members of groups.values()) {
    const [{ prefix, word }] = members as [Member<T>];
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

/** A course has most of its numbers, or its first. Work on a few chapters of a book has neither. */
export function isRun(series: Series<unknown>): boolean {
  const numbers = chapters(series);
  const first = numbers[0] ?? 0;
  return first <= 2 || (numbers.at(-1) ?? 0) - first < numbers.length * 1.5;
}

export function hasPairs({ lessons }: Series<unknown>): boolean {
  return lessons.some(({ start }) => start.length > 0);
}

/** Whether it could be a course at all. A word that says little needs leading zeros, pairs, or numbers from the start. */
export function isPlausible(series: Series<unknown>): boolean {
  if (series.certainty === 'certain') return true;
  if (series.certainty === 'likely') return isDense(series);
  const isMarked = series.isPadded || hasPairs(series);
  const countsFromStart = (chapters(series)[0] ?? 0) <= 2 && series.lessons.length > 2;
  return isDense(series) && (isMarked || countsFromStart);
}
