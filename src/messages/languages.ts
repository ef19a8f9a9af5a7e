/** Each language that has a catalogue in this folder. Vite lists the files, and bundles none. */
export const LANGUAGES = Object.keys(import.meta.glob('./*.po')).map((path) =>
  path.slice('./'.length, -'.po'.length),
);

/** The first wanted language that is offered, or else English. */
export function chooseLanguage(wanted: readonly string[], offered: readonly string[]): string {
  /** An offered language that is wanted in another script, as `zh-Hans` is for `zh-TW`. */
  let inOtherScript: string | undefined;
  for (const tag of wanted) {
    if (offered.includes(tag)) return tag;
    if (/^en($|[-_])/i.test(tag)) return 'en';
    const { language, script } = inFull(tag) ?? {};
    const related = offered.filter((each) => inFull(each)?.language === language);
    // A browser adds `zh` after `zh-TW` by itself, which does not mean that its user reads Simplified.
    if (tag === language && inOtherScript && related.includes(inOtherScript)) continue;
    const readable = related.find((each) => inFull(each)?.script === script);
    if (readable) return readable;
    inOtherScript ??= related[0];
  }
  return inOtherScript ?? 'en';
}

/** Adds the likely script and region: `zh-TW` gives `zh-Hant-TW`. Null for an invalid tag. */
function inFull(tag: string): Intl.Locale | null {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).maximize();
  } catch {
    return null;
  }
}

/** A language's name in that language, such as "Español". */
export function ownName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}
