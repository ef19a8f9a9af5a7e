// The words that authors put before a lesson's number, by how much each one says.

/** Nothing but a course numbers these. */
const CERTAIN =
  'chapter chap lesson episode lecture tutorial kapitel lektion chapitre leçon lecon capítulo capitulo lección leccion lição licao aula lezione capitolo hoofdstuk lekcja rozdział урок глава';
/** A project may number these too, though seldom for long. */
const LIKELY =
  'part section step day week exercise checkpoint lab ch ep lec tut schritt teil übung uebung aufgabe étape etape partie jour exercice paso parte día clase ejercicio passo stap deel les krok шаг часть';
/** These count chapters only where a history is numbered throughout. */
const STAGES = 'stage unit module';
const VAGUE = `${STAGES} level task example demo project assignment session video class ex`;

const IN_FULL: Record<string, string> = {
  ch: 'chapter',
  chap: 'chapter',
  ep: 'episode',
  ex: 'exercise',
  lec: 'lecture',
  tut: 'tutorial',
};

export type Certainty = 'certain' | 'likely' | 'vague';

/** Longest first, so that "chapter" is not read as "ch". */
function anyOf(...lists: string[]): string {
  return lists
    .flatMap((list) => list.split(' '))
    .sort((a, b) => b.length - a.length)
    .join('|');
}

/** For patterns: in a title or a tag, and in the name of a branch or a folder. */
export const TITLE_WORDS = anyOf(CERTAIN, LIKELY, STAGES);
export const NAME_WORDS = anyOf(CERTAIN, LIKELY, VAGUE);
/** Chinese and Japanese put the number inside the word: 第3章. */
export const COUNTED_WORD = '第\\s*(\\d{1,3})\\s*([章课課节節步回讲講天周篇]|部分|单元)';

export function certaintyOf(word: string): Certainty {
  const lower = word.toLowerCase();
  if (CERTAIN.split(' ').includes(lower) || lower.startsWith('第')) return 'certain';
  return LIKELY.split(' ').includes(lower) ? 'likely' : 'vague';
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "Chapter" for `ch`. */
export function spelledOut(word: string): string {
  return capitalised(IN_FULL[word.toLowerCase()] ?? word.toLowerCase());
}

/** "Add a ball" for `add-a-ball`. */
export function slugWords(slug: string): string {
  return capitalised(slug.replace(/[-_\s]+/g, ' ').trim());
}

/** "2.3" for `02-03`. */
export function tidyNumber(number: string): string {
  return number
    .split(/[._-]/)
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join('.')
    .toLowerCase();
}
