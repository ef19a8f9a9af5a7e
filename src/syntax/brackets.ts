import { message, type Message } from '../messages/messages.ts';
import { lineFinder, type Fault } from './fault.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Replaces everything but line ends with spaces, so that offsets and line numbers do not change. */
export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** The first bracket without a partner, in code whose strings and comments are blanked. */
export function bracketFault(code: string): Fault | null {
  const faultAt = (offset: number, what: Message): Fault => ({
    line: lineFinder(code)(offset),
    message: what,
    isCertain: true,
  });
  const open: RegExpExecArray[] = [];
  for (const bracket of code.matchAll(/[()[\]{}]/g)) {
    if (bracket[0] in CLOSERS) {
      open.push(bracket);
      continue;
    }
    const opener = open.pop();
    if (!opener)
      return faultAt(
        bracket.index,
        message('This “{bracket}” closes nothing.', { bracket: bracket[0] }),
      );
    if (CLOSERS[opener[0]] !== bracket[0])
      return faultAt(
        opener.index,
        message('This “{bracket}” is closed by a “{other}”.', {
          bracket: opener[0],
          other: bracket[0],
        }),
      );
  }
  const unclosed = open.at(-1);
  return unclosed
    ? faultAt(
        unclosed.index,
        message('This “{bracket}” is never closed.', { bracket: unclosed[0] }),
      )
    : null;
}
