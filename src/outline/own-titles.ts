import { message, type Message } from '../messages/messages.ts';

/**
 * The titles that Treering gives to steps. A step holds the English, its `key`, because a title goes
 * into commits, drafts and packs, which are the same in every language.
 */
export const OWN_TITLES = {
  untitled: message('Untitled step'),
  note: message('A note'),
  newSection: message('New section'),
  startingPoint: message('What you start with'),
  finished: message('The finished lesson'),
  otherChanges: message('Other changes'),
  housekeeping: message('Housekeeping'),
  notTagged: message('Not tagged'),
  unreleased: message('Unreleased'),
  solution: message('Solution'),
  conceptExercises: message('Concept exercises'),
  practiceExercises: message('Practice exercises'),
};

/** The prose of “Other changes”. */
export const OUTSIDE_GUIDE = message('The guide does not point at these commits.');

const BY_ENGLISH = new Map(Object.values(OWN_TITLES).map((title) => [title.key, title]));

const NUMBERED = /^(Chapter|Lesson|Step) (\d[\w.–]*)(?: – \1 (\d[\w.–]*))?(?=$|: )/;
const ALSO_TAGGED = /(?:^|\n\n)Also tagged (\S+(?:, \S+)*)\.$/;

function numbered(word: string, number: string): Message {
  if (word === 'Chapter') return message('Chapter {number}', { number });
  return word === 'Step'
    ? message('Step {number}', { number })
    : message('Lesson {number}', { number });
}

/** Treering's words that a title is or begins with, such as "Chapter 3", and the author's after them. */
export function splitTitle(title: string): { own?: Message; rest: string } {
  const whole = BY_ENGLISH.get(title);
  if (whole) return { own: whole, rest: '' };
  const { solution } = OWN_TITLES;
  if (title.startsWith(`${solution.key}: `))
    return { own: solution, rest: title.slice(solution.key.length) };
  const [found, word = '', number = '', last] = NUMBERED.exec(title) ?? [];
  if (!found) return { rest: title };
  const first = numbered(word, number);
  const own = last ? message('{first} – {last}', { first, last: numbered(word, last) }) : first;
  return { own, rest: title.slice(found.length) };
}

/** The author's prose, and the sentence of Treering's that it ends with. */
export function splitProse(prose: string): { own?: Message; rest: string } {
  if (prose === OUTSIDE_GUIDE.key) return { own: OUTSIDE_GUIDE, rest: '' };
  const tagged = ALSO_TAGGED.exec(prose);
  if (!tagged) return { rest: prose };
  const own = message('Also tagged {names}.', { names: tagged[1] ?? '' });
  return { own, rest: prose.slice(0, tagged.index) };
}
