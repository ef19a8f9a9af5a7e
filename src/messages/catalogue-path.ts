/** Where a language's catalogue is, in the app and in an exported site. */
export function cataloguePath(language: string): string {
  return `site/languages/${language}.js`;
}
