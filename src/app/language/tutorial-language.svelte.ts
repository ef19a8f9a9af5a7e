/** Of the open tutorial's own prose, for screen readers and fonts. An exported site's root has it. */
export const prose = $state({ language: document.documentElement.lang });

/** It is asked for once the tutorial is shown, since telling it may load a library. */
export function markProse(tutorial: { language(): Promise<string> }): void {
  tutorial.language().then(
    (language) => (prose.language = language),
    () => (prose.language = 'und'),
  );
}
