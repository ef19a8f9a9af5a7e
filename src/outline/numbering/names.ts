// The parts of one numbered name, such as `python-part-04-loops-start`.
import { COUNTED_WORD, NAME_WORDS } from './words.ts';

/** What a learner begins a lesson with, or ends it with. */
export type Role = 'start' | 'end';

export interface Name {
  prefix: string;
  word: string;
  number: string;
  slug: string;
  role: Role | null;
  /** The slug with any word for a role left in it. */
  wholeSlug: string;
}

const START = 'start|starter|starting|begin|beginning|initial|before';
const END = 'end|final|finish|finished|complete|completed|solutions?|answers?|solved|done|after';
const MATTER = '(?:[-_ ](?:code|files|point|state))?';
/** Before a number, "exercise" is what the lessons are called, and no role. */
const ROLE_AT_EDGE = new RegExp(
  `^(?:(${START}|exercise$)|${END})(?:[-_ ./]+|$)|[-_ ./]+(?:(${START}|exercise)|${END})${MATTER}$`,
  'i',
);
const ONLY_A_ROLE = new RegExp(
  `^(?:(${START}|exercises?|problems?|template)|${END})${MATTER}$`,
  'i',
);

const NUMBER = '\\d{1,3}(?:[._]\\d{1,2}[a-z]?|-\\d{1,2}[be]?|[a-z])?';
/** Only behind a word: alone, `1.2.3` is a version and `24-01-15` a date. */
const THREE_PARTS = '\\d{1,3}(?:[._-]\\d{1,2}){2}';
/** As in `Day91-100`. */
const LONG_SPAN = '\\d{2,3}-\\d{3}$';
/** Chinese, Japanese and Korean need no mark between a number and its words. */
const GAP = '(?:[-_ .:)/、：]+|(?=[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}]))';
const SLUG = `(?:${GAP}(\\D.*|\\d+\\p{L}.*|\\d{3,}[-_ ]+\\p{L}.*))?$`;
/** `01-Basics-Part-1` is lesson 1, whereas `101-lesson-1` is of the course 101. */
const LEADS_WITH_NUMBER = /^0?\d{1,2}[-_ .)][^/]*$/;
const WORDED = new RegExp(
  `^(|.*[-_/ ])(${NAME_WORDS})s?[-_ ./#]?(${THREE_PARTS}|${LONG_SPAN}|${NUMBER})${SLUG}`,
  'iu',
);
const BARE = new RegExp(`^()()(${NUMBER})${SLUG}`, 'iu');
const COUNTED = new RegExp(`^${COUNTED_WORD}[-_ .:：、]*(.*)`, 'u');
const ANY_WORD = new RegExp(
  `^(?!patch|issue|test|version)(\\p{L}[\\p{L}_-]*\\p{L})[-_ ]?(${NUMBER})${SLUG}`,
  'iu',
);

const ENGLISH_NUMBERS = (
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen ' +
  'fifteen sixteen seventeen eighteen nineteen twenty'
).split(' ');
const ENGLISH_NUMBER = new RegExp(
  `(?<=(?:${NAME_WORDS})[-_ ]?)(${ENGLISH_NUMBERS.join('|')})(?![a-z])`,
  'i',
);
const CHINESE_DIGITS = '〇一二三四五六七八九';
const CHINESE_NUMBER = /^第(?:([二三四五六七八九]?)(十))?([一二三四五六七八九]?)(?<!第)/;

/** For a folder that is named `starter` or `solutions`, and nothing else. */
export function roleOfFolder(name: string): Role | null {
  const match = ONLY_A_ROLE.exec(name);
  if (!match) return null;
  return match[1] ? 'start' : 'end';
}

function takeRole(text: string): { rest: string; role: Role | null } {
  const match = ROLE_AT_EDGE.exec(text);
  if (!match) return { rest: text, role: null };
  return { rest: text.replace(ROLE_AT_EDGE, ''), role: match[1] || match[2] ? 'start' : 'end' };
}

/** `chapter-2` for `chapter-two`, and 第12章 for 第十二章. */
function withDigits(text: string): string {
  return text
    .replace(ENGLISH_NUMBER, (word) => String(ENGLISH_NUMBERS.indexOf(word.toLowerCase())))
    .replace(CHINESE_NUMBER, (_, tens?: string, ten?: string, units = '') => {
      const wholeTens = ten ? CHINESE_DIGITS.indexOf(tens || '一') : 0;
      return `第${wholeTens * 10 + CHINESE_DIGITS.indexOf(units || '〇')}`;
    });
}

/** `Python-Lesson1-Loops` for `PythonLesson1Loops`, and `01-loops` for `01loops`. */
function withDashes(text: string): string {
  return text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=^\d\d)(?=\p{L}{3})/gu, '-');
}

export function parseName(given: string): Name | null {
  const text = given.normalize();
  return parseAsWritten(text) ?? parseAsWritten(withDigits(withDashes(text)));
}

/** Takes any word for that of the lessons, as in `snake_03`. */
export function parseAnyName(given: string): Name | null {
  const [, word, number, wholeSlug = ''] = ANY_WORD.exec(given.normalize()) ?? [];
  if (!word || !number) return null;
  const { rest, role } = takeRole(wholeSlug);
  return { prefix: '', word: word.replace(/[-_]+/g, ' '), number, wholeSlug, slug: rest, role };
}

function parseAsWritten(text: string): Name | null {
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
  const leading = LEADS_WITH_NUMBER.test(name) ? BARE.exec(name) : null;
  const [, prefix = '', word = '', number, wholeSlug = ''] =
    leading ?? WORDED.exec(name) ?? BARE.exec(name) ?? [];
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
