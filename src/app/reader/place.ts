import { decodePath } from '../../base/paths.ts';
import type { ContentsEntry } from '../../render/tutorial.ts';

/** Where the reader is. In an address: `#2.3`, or `#2.3+,2.5+` with two sections expanded. */
export interface Place {
  current: string;
  /** The sections that show their steps. It always has those above `current`. */
  expanded: ReadonlySet<string>;
}

export function sectionsAbove(number: string): string[] {
  const parts = number.split('.');
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'));
}

export function topOf(number: string): number {
  return parseInt(number, 10);
}

export function placeAt(current: string, alsoExpanded: Iterable<string> = []): Place {
  const open = [...alsoExpanded].filter((number) => topOf(number) === topOf(current));
  return { current, expanded: new Set([...open, ...[current, ...open].flatMap(sectionsAbove)]) };
}

/** `missing` is a step that was asked for and does not exist; the nearest section stands in. */
export function parsePlace(
  hash: string,
  exists: (number: string) => boolean,
): { place: Place; missing?: string } {
  const parts = decodePath(hash.replace(/^#/, '')).slice(0, 20_000).split(',');
  const wanted = /^\d+(\.\d+)*/.exec(parts[0] ?? '')?.[0].slice(0, 1000) ?? '1';
  const current = [...sectionsAbove(wanted), wanted].findLast(exists) ?? '1';
  const expanded = parts.filter((part) => part.endsWith('+')).map((part) => part.slice(0, -1));
  return {
    place: placeAt(current, expanded.filter(exists)),
    missing: current === wanted ? undefined : wanted,
  };
}

export function formatPlace({ current, expanded }: Place): string {
  const implied = new Set([current, ...expanded].flatMap(sectionsAbove));
  const others = [...expanded].filter((number) => number !== current && !implied.has(number));
  return `#${[current + (expanded.has(current) ? '+' : ''), ...others.map((number) => `${number}+`)].join(',')}`;
}

export function toggled({ expanded }: Place, section: string): Place {
  if (!expanded.has(section)) return placeAt(section, [...expanded, section]);
  return placeAt(
    section,
    [...expanded].filter((number) => !`${number}.`.startsWith(`${section}.`)),
  );
}

/**
 * What reading mode shows at once: a top-level section, or one lesson of a course's chapter. The chapter's
 * own heading and text stand above its first lesson.
 */
export function pagesOf(contents: readonly ContentsEntry[]): ContentsEntry[][] {
  const parentOf = ({ number }: ContentsEntry): string => sectionsAbove(number).at(-1) ?? '';
  const withLessons = new Set(
    contents
      .filter(({ folder, isExercise }) => folder || isExercise !== undefined)
      .flatMap(({ number }) => sectionsAbove(number)),
  );
  // A start and its finished form are one lesson.
  const pairs = new Set(contents.filter((entry) => entry.finishesTemplate).map(parentOf));
  const chapters = new Set(['']);
  const pages: ContentsEntry[][] = [];
  for (const entry of contents) {
    const { number, isAlwaysOpen } = entry;
    const isLesson = chapters.has(parentOf(entry));
    if (isLesson && !number.endsWith('.1')) pages.push([]);
    pages.at(-1)?.push(entry);
    if (isLesson && isAlwaysOpen && withLessons.has(number) && !pairs.has(number))
      chapters.add(number);
  }
  return pages;
}

/** The entries whose sections are all open. */
export function unfolded(
  contents: readonly ContentsEntry[],
  open: ReadonlySet<string>,
): ContentsEntry[] {
  const shown: ContentsEntry[] = [];
  let hiddenBelow: string | null = null;
  for (const entry of contents) {
    if (hiddenBelow && entry.number.startsWith(hiddenBelow)) continue;
    shown.push(entry);
    hiddenBelow = entry.size > 0 && !open.has(entry.number) ? `${entry.number}.` : null;
  }
  return shown;
}
