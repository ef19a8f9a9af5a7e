/** Each language that has a catalogue in this folder. Vite lists the files, and bundles none. */
export const LANGUAGES = Object.keys(import.meta.glob('./*.po')).map((path) =>
  path.slice('./'.length, -'.po'.length),
);

/** The catalogue for the first wanted language that can be shown. Undefined means English. */
export function chooseLanguage(
  wanted: readonly string[],
  offered: readonly string[],
): string | undefined {
  const withoutRegion = (tag: string): string => tag.replace(/-.*/, '');
  for (const tag of wanted) {
    if (withoutRegion(tag) === 'en') return undefined;
    if (offered.includes(tag)) return tag;
    const related = offered.find((each) => withoutRegion(each) === withoutRegion(tag));
    if (related) return related;
  }
  return undefined;
}
