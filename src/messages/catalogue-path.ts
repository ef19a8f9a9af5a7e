/** It shows any text that was missed. Only an address asks for it. */
export const TEST_LANGUAGE = 'en-XA';

/** A catalogue is built in two parts, so that the start page loads only what it says. */
export const CATALOGUE_PARTS = ['start', 'rest'] as const;
export type CataloguePart = (typeof CATALOGUE_PARTS)[number];

/** Where a part of a language's catalogue is, in the app and in an exported site. */
export function cataloguePath(language: string, part: CataloguePart): string {
  return `site/languages/${language}-${part}.js`;
}
