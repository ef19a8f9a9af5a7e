import type { Tag } from '../git/tags.ts';
import { message } from '../messages/messages.ts';
import { mainLineTitles, tagsInRange, type Convention, type Evidence } from './evidence.ts';
import { readMerges } from './merges.ts';
import { spelledOut, TITLE_WORDS } from './numbering/words.ts';
import { sectionOf, type Step } from './outline.ts';
import { chaptersAtTags } from './tagged-chapters.ts';

const WORD = `(${TITLE_WORDS})`;
const NUMBER = '(\\d{1,3})(?:[.-](\\d+)|([a-z]))?';
const WORDED_SUBJECT = new RegExp(`^\\[?${WORD}[ _.-]?${NUMBER}\\b`, 'i');
/** A bare number needs a letter or punctuation after it: "3 small fixes" is no chapter. */
const BARE_SUBJECT = new RegExp(`^()${NUMBER}(?:[:.)] | [-–—] |(?<=[a-z]|\\.\\d+) )`, 'i');
/** `1.2` alone is a version. */
const TAG = new RegExp(`^(?:${WORD}[ _./-]?|(?!\\d+\\.\\d))${NUMBER}(?:[_-][a-z].*)?$`, 'i');

export interface Position {
  word: string;
  chapter: number;
  /** 0 for the chapter itself. */
  part: number;
}

function positionOf(match: RegExpExecArray | null): Position | null {
  if (!match) return null;
  const [, word = '', chapter, digits, letter] = match;
  return {
    word,
    chapter: Number(chapter),
    part: letter ? parseInt(letter, 36) - 9 : Number(digits ?? 0),
  };
}

export function ofSubject(title: string): Position | null {
  const position = positionOf(WORDED_SUBJECT.exec(title) ?? BARE_SUBJECT.exec(title));
  // The part may stand at the end, as in "Chapter 2: Dynamic routes (2b)".
  const atEnd = positionOf(TAG.exec(/\((\d[^()]*)\)$/.exec(title)?.[1] ?? ''));
  return position && atEnd?.chapter === position.chapter
    ? { ...position, part: position.part || atEnd.part }
    : position;
}

const ofTag = (name: string): Position | null => positionOf(TAG.exec(name));

function chapterTitle({ word, chapter }: Position): string {
  return `${spelledOut(word || 'chapter')} ${chapter}`;
}

/** Runs of neighbours that belong to one chapter. What has no number stays with the run before it. */
function runsOf<T>(
  items: readonly T[],
  numbering: (item: T) => Position | null,
): { number: Position | null; items: T[] }[] {
  const runs: { number: Position | null; items: T[] }[] = [];
  for (const item of items) {
    const number = numbering(item);
    const last = runs.at(-1);
    if (last?.number && (number ?? last.number).chapter === last.number.chapter)
      last.items.push(item);
    else runs.push({ number, items: [item] });
  }
  return runs;
}

/** `Chapter 2: …` opens a chapter, and `2.1` or `2a` belongs to it. */
export const numberedSubjects: Convention = {
  fits({ history, tags }) {
    const titles = mainLineTitles(history);
    const runs = runsOf(titles, ofSubject);
    const chapters = runs.flatMap(({ number }) => number?.chapter ?? []);
    const rising = chapters.filter((chapter, at) => chapter > (chapters[at - 1] ?? -1)).length;
    // Two stray "Part 1" and "Part 2" in a long project make no book.
    const isThroughout =
      runs.length - chapters.length <= Math.max(3, titles.length / 5) &&
      chapters.length * 50 >= titles.length;
    const nests = runs.some(({ items }) => items.length > 1);
    // Ticket numbers and versions rise too, but chapters count from the start.
    const counts = (chapters[0] ?? 9) <= 2 && (chapters.at(-1) ?? 0) <= chapters.length * 2 + 1;
    const versions = new Set(tags.map(({ name }) => name.replace(/^v/, '')));
    if (
      !counts ||
      titles.some((title) => /^\d+\.\d/.test(title) && versions.has(title.split(/[ :]/)[0] ?? ''))
    )
      return null;
    return chapters.length > 1 && rising >= chapters.length * 0.8 && isThroughout && nests
      ? message('its commits are numbered by chapter')
      : null;
  },

  read({ history }) {
    const mainLine = readMerges(history, 1);
    const steps = runsOf(mainLine.steps, ({ title }) => ofSubject(title)).flatMap(
      ({ number, items }): Step[] => {
        const [first, ...rest] = items;
        if (!number || !first || rest.length === 0) return items;
        if (number.part > 0) return [sectionOf(items, chapterTitle(number))];
        if (first.before === first.after) return [{ ...first, steps: [...first.steps, ...rest] }];
        return [sectionOf([{ ...first, prose: '' }, ...rest], first.title, first.prose)];
      },
    );
    return { steps, notes: mainLine.notes };
  },
};

/** Among `ep1` to `ep24`, a lone `episode1-tiles` is not the end of a chapter. */
function withoutStrays(tags: Tag[]): Tag[] {
  const families = new Map<string, Tag[]>();
  for (const tag of tags) {
    const word = ofTag(tag.name)?.word.toLowerCase() ?? '';
    families.set(word, [...(families.get(word) ?? []), tag]);
  }
  const main =
    [...families.values()].find((family) => family.length * 5 >= tags.length * 4) ?? tags;
  const chapters = new Set(main.map(({ name }) => ofTag(name)?.chapter));
  return tags.filter((tag) => main.includes(tag) || !chapters.has(ofTag(tag.name)?.chapter));
}

/** Those that end a chapter, in order. Asked for by name, this structure makes do with any tags. */
export function chapterTags(evidence: Evidence): Tag[] {
  const inRange = tagsInRange(evidence);
  const order = (name: string): number =>
    (ofTag(name)?.chapter ?? 0) * 1000 + (ofTag(name)?.part ?? 0);
  const numbered = withoutStrays(inRange.filter(({ name }) => ofTag(name)));
  return numbered.length > 0 ? numbered.sort((a, b) => order(a.name) - order(b.name)) : inRange;
}

/** A tag such as `step-3` or `2a` ends its chapter. */
export const numberedTags: Convention = {
  fits(evidence) {
    const commits = new Set(
      tagsInRange(evidence)
        .filter(({ name }) => ofTag(name))
        .map(({ commit }) => commit),
    );
    const releases = tagsInRange(evidence).filter(
      ({ name }) => !ofTag(name) && /\d\.\d/.test(name),
    ).length;
    return commits.size > Math.max(1, releases)
      ? message(
          '{n, plural, one {# commit has a numbered tag} other {# commits have numbered tags}}',
          { n: commits.size },
        )
      : null;
  },

  read(evidence) {
    const { chapters, rest, notes } = chaptersAtTags(evidence.history, chapterTags(evidence), 2);
    const steps = runsOf(
      chapters,
      ({ tag }) => ofTag(tag.name) ?? { word: '', chapter: NaN, part: 0 },
    ).flatMap(({ number, items }) => {
      const sections = items.map(({ tag, steps: inner }) => {
        const [heading = '', ...lines] = tag.message.split('\n');
        const title = heading && heading !== tag.name ? `${tag.name}: ${heading}` : tag.name;
        return sectionOf(inner, title, lines.join('\n').trim());
      });
      return number && sections.length > 1 ? [sectionOf(sections, chapterTitle(number))] : sections;
    });
    return { steps: [...steps, ...rest], notes };
  },
};
