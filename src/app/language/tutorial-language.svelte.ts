/**
 * The language of the open tutorial's prose, for screen readers and fonts. An exported site has it
 * on <html>.
 */
export const prose = $state({ language: document.documentElement.lang });

/**
 * Sets `prose.language`. Call it after the tutorial is shown, since detecting a language may load a
 * library.
 */
export function markProse(tutorial: { language(): Promise<string> }): void {
  tutorial.language().then(
    (language) => (prose.language = language),
    () => (prose.language = 'und'),
  );
}
