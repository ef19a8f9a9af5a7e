// Which of a course's texts are translations, and of what.
import { groupBy } from '../../base/group-by.ts';
import { folderOf } from '../../base/paths.ts';
import type { TreeFile } from '../../git/files.ts';
import { parseName } from '../numbering/names.ts';
import { tidyNumber } from '../numbering/words.ts';
import type { Outline } from '../outline.ts';
import { message, type Message } from '../../messages/messages.ts';
import { chooseTranslation, languageTag } from '../translations.ts';
import { isText, stemOfPath } from './file-kinds.ts';

/** Not every language's code will do alone: `ts/`, `cs/` and `os/` are seldom Tsonga, Czech and Ossetic. */
const USUAL =
  'ar bg bn da de el en es fa fi fr he hi hu id it ja ko nl pl pt ro ru sv sw ta te th tr uk ur uz vi zh';
const NICKNAMES: [string, string][] = [
  ['cn', 'zh'],
  ['tw', 'zh-TW'],
  ['jp', 'ja'],
  ['kr', 'ko'],
  ['ua', 'uk'],
  ['farsi', 'fa'],
];
const HOLDS_TRANSLATIONS = /^(translations?|i18n|l10n|locales?|langs?|languages)$/i;
const SCRIPTS: [string, RegExp][] = [
  ['ja', /\p{sc=Hiragana}/gu],
  ['ko', /\p{sc=Hangul}/gu],
  ['zh', /\p{sc=Han}/gu],
  ['ru', /\p{sc=Cyrillic}/gu],
];

let byName: Map<string, string> | undefined;

/** `es` for `es`, `Spanish` and `Español`. */
export function languageOfName(name: string): string | null {
  byName ??= new Map([...NICKNAMES, ...USUAL.split(' ').flatMap(namesOf)]);
  const named = byName.get(name.normalize().toLowerCase());
  if (named) return named;
  const hasRegion = /^[a-z]{2}[-_]([a-z]{2}|han[st])$/i.test(name);
  return hasRegion && USUAL.includes(name.slice(0, 2).toLowerCase()) ? languageTag(name) : null;
}

function namesOf(tag: string): [string, string][] {
  const inFull = ['en', tag].map((own) => new Intl.DisplayNames(own, { type: 'language' }).of(tag));
  return [tag, ...inFull].map((name = tag) => [name.toLowerCase(), tag]);
}

/** The language that a path names, if any, and the path without it. A folder's ends with a slash. */
export function splitLanguage(path: string): { language: string | null; plain: string } {
  const parts = path.split('/');
  let name = parts.pop() ?? '';
  let language: string | null = null;
  const kept: string[] = [];
  for (const [at, part] of parts.entries()) {
    const isListed = HOLDS_TRANSLATIONS.test(parts[at - 1] ?? '');
    const named: string | null = languageOfName(part) ?? (isListed ? languageTag(part) : null);
    if (named && !language) language = named;
    else if (!HOLDS_TRANSLATIONS.test(part)) kept.push(part);
  }
  // `03-do-it.md` is not Italian, so only a usual name's language may follow a dash.
  const [, stem, tag = '', ending = ''] =
    /^(readme|problem)[-_.]([\w-]+)(\.\w+)$/i.exec(name) ??
    /^(.+)\.([a-z_-]{2,7})(\.\w+)$/i.exec(name) ??
    [];
  const isListed = HOLDS_TRANSLATIONS.test(parts.at(-1) ?? '');
  const own = languageOfName(tag) ?? (isListed ? languageTag(tag) : null);
  if (stem && own) name = stem + ending;
  return { language: language ?? own, plain: [...kept, name].join('/') };
}

/**
 * By path, the language of each text that names one. `loops_es.md` does so only beside `loops.md`,
 * and `cs/loops.md` only beside `en/loops.md`.
 */
export function namedLanguages(
  files: readonly TreeFile[],
): Map<string, ReturnType<typeof splitLanguage>> {
  const texts = new Set(files.map(({ path }) => path).filter(isText));
  const named = new Map<string, ReturnType<typeof splitLanguage>>();
  for (const path of texts) {
    const [, stem, tag = '', ending = ''] =
      /^(.+?)[-_]([a-z]{2}(?:[-_][a-z]{2})?)(\.\w+)$/i.exec(path) ?? [];
    const language = stem && texts.has(stem + ending) && languageOfName(tag);
    const split = language ? { language, plain: stem + ending } : splitLanguage(path);
    const [, folder = '', plain = ''] = /^([^/]+)\/(.+)/.exec(path) ?? [];
    const rare = !split.language && texts.has(`en/${plain}`) && languageTag(folder);
    if (split.language) named.set(path, split);
    else if (rare) named.set(path, { language: rare, plain });
  }
  return named;
}

/** The files less those in another language than `language`, which is null where the course names none. */
export function withoutTranslations(
  files: readonly TreeFile[],
  language: string | null,
): TreeFile[] {
  const named = namedLanguages(files);
  const paths = new Set(files.map(({ path }) => path));
  return files.filter(({ path }) => {
    const split = named.get(path) ?? splitLanguage(folderOf(path));
    if (!split.language || split.language === language) return true;
    // Where every text names its language, as `01.en.md` and `01.es.md` do, the English one leads.
    const isInNoFolder = !splitLanguage(folderOf(path)).language;
    return isInNoFolder && split.language === 'en' && !paths.has(split.plain);
  });
}

/** Translators rename files and flatten folders, but keep the numbers. */
function numbersOf(plain: string): string {
  const names = [...plain.split('/').slice(0, -1), stemOfPath(plain)];
  const numbers = names.map((name) => tidyNumber(parseName(name)?.number ?? ''));
  const own = numbers.filter((number, at) => number && number !== numbers[at - 1]);
  return own.length > 0
    ? `${own.join('/')} ${numbers.at(-1) ? '' : names.at(-1)}`.toLowerCase()
    : '';
}

export interface Translation {
  languages?: Outline['languages'];
  /** By the path of the original. A text that has none is read as it was written. */
  texts: Map<string, TreeFile>;
  notes: Message[];
}

/** `sample` is some of the course's own words, which tell the language of texts that name none. */
export function translate(
  originals: readonly TreeFile[],
  files: readonly TreeFile[],
  sample: string,
  wanted: readonly string[],
): Translation {
  const named = namedLanguages(files);
  const plainOf = ({ path }: TreeFile): string => (named.get(path)?.plain ?? path).toLowerCase();
  const own = new Set(originals.map(({ path }) => path));
  const others = files.filter(({ path }) => named.has(path) && !own.has(path));
  const byPath = groupBy(others, plainOf);
  const byNumbers = groupBy(others, (file) => numbersOf(plainOf(file)));
  const namesakes = groupBy(originals, (file) => numbersOf(plainOf(file)));

  const byLanguage = new Map<string, Map<string, TreeFile>>();
  for (const original of originals) {
    const numbers = numbersOf(plainOf(original));
    const alike = numbers && namesakes.get(numbers)?.length === 1 ? byNumbers.get(numbers) : [];
    for (const file of [...(byPath.get(plainOf(original)) ?? []), ...(alike ?? [])]) {
      const language = named.get(file.path)?.language ?? '';
      const texts = byLanguage.get(language) ?? new Map<string, TreeFile>();
      if (file.id === original.id || texts.has(original.path)) continue;
      byLanguage.set(language, texts.set(original.path, file));
    }
  }
  if (byLanguage.size === 0) return { texts: new Map(), notes: [] };

  const written = named.get(originals.at(-1)?.path ?? '')?.language ?? languageOfWords(sample);
  const original = byLanguage.has(written) ? 'und' : written;
  const languages = chooseTranslation(original, [...byLanguage.keys()], wanted);
  const texts = byLanguage.get(languages.shown) ?? new Map<string, TreeFile>();
  const lacking = texts.size > 0 ? originals.length - texts.size : 0;
  const note = message(
    '{lacking} of the {all} texts {lacking, plural, one {has no translation, and is shown as it was} other {have no translation, and are shown as they were}} written.',
    { lacking, all: originals.length },
  );
  return { languages, texts, notes: lacking > 0 ? [note] : [] };
}

function languageOfWords(sample: string): string {
  const isMuch = ([, letters]: [string, RegExp]): boolean =>
    (sample.match(letters)?.length ?? 0) * 20 > sample.length;
  return SCRIPTS.find(isMuch)?.[0] ?? 'en';
}
