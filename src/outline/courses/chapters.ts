// Several series as chapters, and series inside lessons as sections.
import { baseName } from '../../base/paths.ts';
import { naturalOrder } from '../../base/words.ts';
import { list, message, type Message } from '../../messages/messages.ts';
import { slugWords } from '../numbering/words.ts';
import { sectionOf, type Step } from '../outline.ts';
import { isForTeachers } from './file-kinds.ts';
import { pathsOf, type FolderSeries } from './folder-series.ts';
import { titled } from './lesson-steps.ts';
import { splitLanguage } from './translated.ts';

const MOST_NAMED = 6;
const EARLY = /intro|basic|beginn|fundament|foundation|start|easy/i;
const MIDDLE = /intermediate|medium/i;
const LATE =
  /advanced|hard|expert|extra|bonus|project|appendi|example|blank|archive|\bold|[-_](old|v\d)/i;

const depthOf = ({ home }: FolderSeries): number => home.split('/').length;

/** Whether most of its names are those of a series further up, as in `clean/` beside the notebooks. */
function isCopy(series: FolderSeries, of: FolderSeries): boolean {
  const titles = new Set(of.lessons.map(({ numbering }) => numbering.rest).filter(Boolean));
  const names = new Set(pathsOf(of).map(baseName));
  const alike = series.lessons.filter(
    ({ numbering, end }) =>
      titles.has(numbering.rest) || (numbering.rest && end.some(({ name }) => names.has(name))),
  );
  return depthOf(series) > depthOf(of) && alike.length > series.lessons.length * 0.6;
}

export interface Sorted {
  /** The longest first. */
  shown: FolderSeries[];
  /** Copies, and what is meant for teachers. */
  aside: FolderSeries[];
  translations: FolderSeries[];
  /** That which the shown ones' folder names. */
  language: string | null;
}

/** Tells the series that are a course's chapters from the rest. `all` has the longest first. */
export function sortSeries(all: readonly FolderSeries[]): Sorted {
  const languageOf = ({ home }: FolderSeries): string | null => splitLanguage(home).language;
  const isOpen = ({ home, lessons }: FolderSeries): boolean =>
    !isForTeachers(home) &&
    !lessons.every(
      ({ start, end }) => start.length === 0 && end.every(({ role }) => role === 'end'),
    );
  const open = all.some(isOpen) ? all.filter(isOpen) : all;
  const longest = open[0]?.lessons.length ?? 0;
  const full = open.filter(({ lessons }) => lessons.length * 2 > longest).map(languageOf);
  const [language = null] = [null, 'en', ...full].filter((each) => full.includes(each));
  const own = open.filter((series) => languageOf(series) === language);
  const shown = own.filter((series) => !own.some((other) => isCopy(series, other)));
  const translations = all.filter((series) => ![null, language].includes(languageOf(series)));
  const aside = all.filter((series) => !shown.includes(series) && !translations.includes(series));
  return { shown, aside, translations, language };
}

/** In the order in which the README names their folders, or else from basic to advanced. */
export function inReadingOrder<T>(
  chapters: readonly T[],
  homeOf: (chapter: T) => string,
  readme: string,
): T[] {
  const homes = chapters.map(homeOf);
  const placeOf = (home: string): number =>
    home ? Math.max(readme.indexOf(home), readme.indexOf(encodeURI(home))) : 0;
  const levelOf = (home: string): number => {
    if (!home) return 0;
    if (EARLY.test(home)) return 1;
    if (MIDDLE.test(home)) return 2;
    return LATE.test(home) ? 4 : 3;
  };
  const rankOf = homes.every((home) => placeOf(home) >= 0) ? placeOf : levelOf;
  return chapters.toSorted(
    (a, b) => rankOf(homeOf(a)) - rankOf(homeOf(b)) || naturalOrder(homeOf(a), homeOf(b)),
  );
}

/** Its folder's name, or its first and last lessons' where that would not tell it from the others. */
export function chapterTitle(series: FolderSeries, all: readonly FolderSeries[]): string {
  const { home, lessons } = series;
  const isAlone = all.every((other) => other === series || other.home !== home);
  if (!home || !isAlone) return `${lessons[0]?.numbering.name} – ${lessons.at(-1)?.numbering.name}`;
  const parts = home.split('/').slice(0, -1);
  const own = parts.filter((part) => !all.every((other) => other.home.split('/').includes(part)));
  return (own.length > 0 ? own : parts.slice(-1)).map(slugWords).join(': ');
}

/** Lessons that lie side by side add up to no change. */
export function chapterOf(steps: readonly Step[], title: string): Step {
  const section = sectionOf(steps, title);
  return { ...section, before: section.after, isAlwaysOpen: true };
}

/** Where each section counts its lessons afresh, lesson 2 of section 3 is 3.2. */
export function withSectionNumbers(steps: readonly Step[]): Step[] {
  const firsts = steps.flatMap(({ steps: [first] }) => first?.numbering?.label ?? []);
  const isAfresh = new Set(firsts).size < firsts.length;
  return steps.map((section) => {
    const inner = section.steps.map((step) => {
      const { numbering } = step;
      if (!isAfresh || !numbering?.label || !section.numbering?.label) return step;
      const label = `${section.numbering.label}.${numbering.label}`;
      const name = numbering.name.replace(/ \S+$/, ` ${label}`);
      return { ...step, ...titled({ ...numbering, label, name }) };
    });
    return { ...section, steps: withSectionNumbers(inner) };
  });
}

/** Says what looks like a lesson and is not shown as one. */
export function unshownNotes(paths: readonly string[]): Message[] {
  const all = [...new Set(paths)];
  if (all.length === 0) return [];
  const more = all.length > MOST_NAMED ? [message('{n} more', { n: all.length - MOST_NAMED })] : [];
  const names = list([...all.slice(0, MOST_NAMED), ...more]);
  return [message('Not shown as lessons: {names}.', { names })];
}

/** For a note: the folder that holds a series, or else its first lesson. */
export function nameOfSeries(series: FolderSeries): string {
  const [first = ''] = pathsOf(series);
  return first.replace(/[^/]*$/, '') || first;
}
