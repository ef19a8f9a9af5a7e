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
const WORD_AHEAD = /^(day|week|lesson|chapter)[-_ ]+(?=\p{L})/iu;

/** Video courses mark a beginning and an end as `02_03b`, or `02_03`, and `02_03e`. */
function withLetteredRoles<T>(members: Member<T>[]): Member<T>[] {
  const letters = new Set(members.map(({ number }) => number.replace(/^[^a-z]*/i, '')));
  if (!letters.has('e') || letters.has('d')) return members;
  return members.map((member) => {
    if (!/[be]$/.test(member.number)) return member;
    return {
      ...member,
      number: member.number.slice(0, -1),
      role: member.number.endsWith('b') ? 'start' : 'end',
    };
  });
}

/** `02_Day_Loops` is day 2, where all are named so. */
function withWordBehind<T>(members: Member<T>[]): Member<T>[] {
  const words = new Set(
    members.map(({ wholeSlug }) => WORD_AHEAD.exec(wholeSlug)?.[1]?.toLowerCase()),
  );
  const [word] = words;
  if (!word || words.size > 1 || members[0]?.word) return members;
  return members.map((member) => ({
    ...member,
    word,
    slug: member.slug.replace(WORD_AHEAD, ''),
    wholeSlug: member.wholeSlug.replace(WORD_AHEAD, ''),
  }));
}

/** `Day01-15` and `Day16-20` each span several days. */
function areSpans(members: readonly Name[]): boolean {
  const spans = members
    .map(({ number }) => number.split('-').map(Number))
    .filter((parts) => parts.length === 2)
    .sort(([a = 0], [b = 0]) => a - b);
  const followOn = spans.every(
    ([from = 0, to = 0], at) => from < to && from > (spans[at - 1]?.[1] ?? -1),
  );
  return spans.length > 1 && followOn && members.every(({ word }) => /^(day|week)$/i.test(word));
}

function numberingOf({ word, number }: Name, slug: string, isSpan: boolean): Numbering {
  const label = isSpan ? tidyNumber(number).replace('.', '–') : tidyNumber(number);
  const name = word.startsWith('第')
    ? `第${label}${word.slice(1)}`
    : `${spelledOut(word || 'lesson')} ${label}`;
  // `01_lesson` says no more than its number.
  return { label, name, rest: JUST_A_WORD.test(slug) ? '' : slugWords(slug) };
}

function lessonsOf<T>(members: readonly Member<T>[]): Lesson<T>[] {
  // In `10-final` among `9-tests` and `8-forms`, "final" is what the lesson is called.
  const areRolesUsual = members.filter(({ role }) => role).length * 5 >= members.length * 4;
  const isSpan = areSpans(members);
  const byLabel = new Map<string, Member<T>[]>();
  for (const member of members) {
    const label = tidyNumber(member.number);
    byLabel.set(label, [...(byLabel.get(label) ?? []), member]);
  }

  const lessons: Lesson<T>[] = [];
  for (const label of [...byLabel.keys()].sort(naturalOrder)) {
    const alike = byLabel.get(label) ?? [];
    const solved = alike.filter(({ role }) => role === 'end').map(({ slug }) => slug);
    const plain = alike.filter(({ role }) => role === null);
    // `01-b` is a lesson of its own beside `01-a` and `01-a-solution`.
    const namesakes = plain.filter(({ slug }) => solved.includes(slug));
    const unsolved = namesakes.length > 0 ? namesakes : plain;
    const starts = alike.filter(
      (each) => each.role === 'start' || (solved.length > 0 && unsolved.includes(each)),
    );
    const ends =
      starts.length < alike.length ? alike.filter((each) => !starts.includes(each)) : alike;
    const isPaired = ends.length < alike.length;
    const slugs = [...new Set(ends.map(({ slug }) => slug))];
    // `01` is before `01.extra`.
    slugs.sort((a, b) => Number(a !== '') - Number(b !== ''));
    for (const slug of slugs) {
      const own = ends.filter((each) => each.slug === slug);
      const begun = starts.filter(
        (each) =>
          isPaired && (each.slug === slug || (slug === slugs[0] && !slugs.includes(each.slug))),
      );
      const [first] = own as [Member<T>];
      const words = isPaired || areRolesUsual ? slug || (begun[0]?.slug ?? '') : first.wholeSlug;
      lessons.push({
        numbering: numberingOf(first, words, isSpan),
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
    const lessons = lessonsOf(withWordBehind(withLetteredRoles(members)));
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

/** Lessons skip a few numbers, count in tens, or end with `99-extras`; tickets skip most. */
function isDense(series: Series<unknown>): boolean {
  if (series.lessons.some(({ numbering }) => numbering.label.includes('–'))) return true;
  const all = chapters(series);
  const numbers = all.length > 3 ? all.filter((number) => !/^9+[89]$/.test(`${number}`)) : all;
  const stride = all.length > 2 && numbers.every((number) => number % 10 === 0) ? 10 : 1;
  return ((numbers.at(-1) ?? 0) - (numbers[0] ?? 0)) / stride <= numbers.length * 2 + 10;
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
