export type Direction = 'ltr' | 'rtl';

/** By ISO 15924. */
export const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm'];

export function directionOfLanguage(tag: string): Direction {
  const { script = '' } = new Intl.Locale(tag).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr';
}

/**
 * Wraps text in invisible direction marks, so that a path or a name keeps its order inside an
 * Arabic sentence.
 */
export function isolated(text: string): string {
  return text && `\u2068${text}\u2069`;
}

/**
 * Removes the marks that `isolated` adds. Use it when a sentence becomes data, such as a file's
 * name.
 */
export function withoutIsolates(text: string): string {
  return text.replace(/[\u2068\u2069]/g, '');
}
