// Which of a course's languages is read.
import type { Outline } from './outline.ts';

/** `es_ES` and `pt-br` as `es-ES` and `pt-BR`. Null for a name that is no language's, such as `code` or `min`. */
export function languageTag(name: string): string | null {
  if (!/^[a-z]{2}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(name)) return null;
  // Translators' tools write `es-LA` for Latin America, though LA is Laos.
  const tag = new Intl.Locale(name.replaceAll('_', '-').replace(/^es-LA$/i, 'es-419'));
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return names.of(tag.language) ? tag.toString() : null;
}

/** The first of the reader's languages that the course has, or else the one that it was written in. */
export function chooseTranslation(
  original: string,
  translations: readonly string[],
  wanted: readonly string[],
): NonNullable<Outline['languages']> {
  const all = [...new Set([original, ...translations.toSorted()])];
  // `und` stands for an original whose language is not known.
  const named = all.filter((each) => each !== 'und');
  if (wanted[0] === original) return { shown: original, all };
  for (const tag of wanted.flatMap((each) => languageTag(each) ?? [])) {
    const shown =
      all.find((each) => each === tag) ??
      named.find((each) => inFull(each) === inFull(tag)) ??
      named.find((each) => withScript(each) === withScript(tag));
    if (shown) return { shown, all };
  }
  return { shown: original, all };
}

/** `es` is `es-Latn-ES`. */
const inFull = (tag: string): string => new Intl.Locale(tag).maximize().toString();

/** Whoever reads `es-MX` reads `es-ES`, but `zh-TW` is written otherwise than `zh-CN`. */
function withScript(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  // Norwegian has two names.
  return `${language === 'nb' ? 'no' : language}-${script}`;
}
