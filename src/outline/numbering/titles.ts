import type { Numbering, Step } from '../outline.ts';
import { COUNTED_WORD, spelledOut, tidyNumber, TITLE_WORDS } from './words.ts';

const NUMBER = '\\d{1,3}(?:(?:[.-]\\d{1,3})+|[a-z])?';
const WORDED = new RegExp(
  `^(?:#+ )?\\[?(${TITLE_WORDS})[ _./#-]?(${NUMBER})(?![\\p{L}\\p{N}]|\\.\\d)\\]?[\\s:.)_–—-]*(.*)`,
  'iu',
);
/** A bare number needs a letter or punctuation after it: "3 small fixes" is no chapter. */
const BARE = new RegExp(
  `^()(${NUMBER})(?:$|[:.)] | [-–—] |[-_](?=\\p{L}{2})|(?<=[a-z]|\\.\\d+) )\\s*(.*)`,
  'iu',
);
const COUNTED = new RegExp(`^(${COUNTED_WORD})[\\s:：、.-]*(.*)`, 'u');
/** As in "Chapter 2: Dynamic routes (2b)". */
const TRAILING_NUMBER = /^(.*\S) \((\d{1,3}(?:[a-z]|\.\d+))\)$/;

export function parseNumberedTitle(title: string): Numbering | null {
  const counted = COUNTED.exec(title);
  if (counted)
    return { name: counted[1] ?? '', label: tidyNumber(counted[2] ?? ''), rest: counted[4] ?? '' };
  const [, word, number, rest = ''] = WORDED.exec(title) ?? BARE.exec(title) ?? [];
  if (!number) return null;
  const [, shorter = '', exact = ''] = TRAILING_NUMBER.exec(rest) ?? [];
  const isRefined = parseInt(exact, 10) === Number(number);
  const label = tidyNumber(isRefined ? exact : number);
  return {
    label,
    name: `${spelledOut(word || 'step')} ${label}`,
    rest: isRefined ? shorter : rest,
  };
}

/** A lesson's heading without its number, which is shown beside it: "Snake" for "17 Snake" in lesson 17. */
export function withoutNumber(heading: string, label: string): string {
  const words = heading.replace(/^[\p{Extended_Pictographic}\p{M}\s]+/u, '');
  const numbered = parseNumberedTitle(words);
  if (numbered) return numbered.rest;
  // Any word may stand for "lesson", as in "Dia 2: Listas", but "Python 3 basics" is a title.
  const [, number = '', rest = ''] =
    /^#?(\d+)[\s、.:：–—-]+(.*)/.exec(words) ??
    /^\p{L}+ (\d+)(?:$|: | [–—-] )(.*)/u.exec(words) ??
    [];
  return number && tidyNumber(number) === label ? rest : heading;
}

export function chapterOf({ label }: Numbering): number {
  return parseInt(label, 10);
}

/** Ticket numbers and versions stand before titles too, but chapters count up from the start. */
function countThrough(numbered: readonly Numbering[], among: number): boolean {
  const chapters = numbered.map(chapterOf);
  const falls = chapters.filter((chapter, at) => chapter < (chapters[at - 1] ?? 0)).length;
  const span = (chapters.at(-1) ?? 0) - (chapters[0] ?? 0);
  return (
    numbered.length > 1 &&
    numbered.length * 2 >= among &&
    (chapters[0] ?? 0) <= 2 &&
    span <= numbered.length * 2 &&
    falls * 5 <= numbered.length
  );
}

function numberLevel(
  steps: readonly Step[],
  section: Numbering | undefined,
  areChapters: boolean,
): Step[] {
  const parsed = steps.map(({ title, numbering }) => numbering ?? parseNumberedTitle(title));
  const areNumbered =
    areChapters ||
    countThrough(
      parsed.filter((each) => each !== null),
      steps.length,
    );
  return steps.map((step, index) => {
    let { numbering } = step;
    const found = parsed[index];
    if (!numbering && found) {
      const isOfSection = section && chapterOf(found) === chapterOf(section);
      if (found.label === section?.label) numbering = { ...found, label: '' };
      else if (areNumbered || isOfSection) numbering = found;
    }
    if (!numbering && step.steps.length === 0) return step;
    return { ...step, numbering, steps: numberLevel(step.steps, numbering, false) };
  });
}

/** Takes the numbers from titles that have them. `areChapters` vouches for those at the top. */
export function withAuthorsNumbers(steps: readonly Step[], areChapters: boolean): Step[] {
  return numberLevel(steps, undefined, areChapters);
}
