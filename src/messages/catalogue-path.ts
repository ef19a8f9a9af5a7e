/**
 * A made-up language that reveals untranslated text. It is chosen only by `lang=en-XA` in the
 * address.
 */
export const TEST_LANGUAGE = 'en-XA';

/** A catalogue is built in two parts, so that the start page loads only what it says. */
export const CATALOGUE_PARTS = ['start', 'rest'] as const;
export type CataloguePart = (typeof CATALOGUE_PARTS)[number];

/** Where a part of a language's catalogue is, in the app and in an exported site. */
export function cataloguePath(language: string, part: CataloguePart): string {
  return `site/languages/${language}-${part}.js`;
}
