import { lineFinder, type Fault } from './fault.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Spaces in place of all but the line ends, so that every offset and line stays. */
export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** The first bracket without a partner, in code whose strings and comments are blanked. */
export function bracketFault(code: string): Fault | null {
  const faultAt = (offset: number, message: string): Fault => ({
    line: lineFinder(code)(offset),
    message,
    isCertain: true,
  });
  const open: RegExpExecArray[] = [];
  for (const bracket of code.matchAll(/[()[\]{}]/g)) {
    if (bracket[0] in CLOSERS) {
      open.push(bracket);
      continue;
    }
    const opener = open.pop();
    if (!opener) return faultAt(bracket.index, `This “${bracket[0]}” closes nothing.`);
    if (CLOSERS[opener[0]] !== bracket[0])
      return faultAt(opener.index, `This “${opener[0]}” is closed by a “${bracket[0]}”.`);
  }
  const unclosed = open.at(-1);
  return unclosed ? faultAt(unclosed.index, `This “${unclosed[0]}” is never closed.`) : null;
}
