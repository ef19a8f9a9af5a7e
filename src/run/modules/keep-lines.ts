// Code is rewritten without moving a line, so that an error names the line that the learner sees.
import type MagicString from 'magic-string';

export function lineBreaksOf(text: string): string {
  return text.replace(/[^\n]/g, '');
}

/** `text` has to be one line. */
export function replaceKeepingLines(
  code: MagicString,
  { start, end }: { start: number; end: number },
  text: string,
): void {
  code.overwrite(start, end, text + lineBreaksOf(code.original.slice(start, end)));
}
