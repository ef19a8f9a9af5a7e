// A check of what a program prints.
import { message, type Message } from '../../../messages/messages.ts';
import type { DeclaredCheck } from '../../../outline/checks.ts';
import type { Attempt } from '../../attempt.ts';
import { brokenRun, quotedInput, shown } from '../programs.ts';
import { isSound, linesOf } from '../trial-runs.ts';
import type { Verdict } from '../verdict.ts';
import { textFault, type TextFault } from './texts.ts';

function withPrompts({ output }: Attempt): string {
  return output.map(({ text, kind }) => (kind === 'typed' ? '\n' : text)).join('');
}

const printed = (attempt: Attempt): string => linesOf(attempt).join('\n');

/** Prompts count only where the author's own program has the words nowhere else. */
export function needsPrompts(check: DeclaredCheck, authors: Attempt): boolean {
  return textFault(check, printed(authors)) !== null;
}

export async function programFailure(
  check: DeclaredCheck,
  path: string,
  yours: Attempt,
  countsPrompts: () => Promise<boolean>,
): Promise<Verdict | null> {
  if (!isSound(yours)) return brokenRun(path, yours);
  let fault = textFault(check, printed(yours));
  if (fault && fault.key !== 'lacks' && (await countsPrompts()))
    fault = textFault(check, withPrompts(yours));
  if (!fault) return null;
  return {
    outcome: 'failed',
    summary: summaryOf(fault, yours),
    evidence: { yours: shown(yours) },
    again: { path, input: yours.typed, unwanted: fault.key === 'lacks' ? fault.text : undefined },
  };
}

function summaryOf({ key, text }: TextFault, yours: Attempt): Message {
  const { n, typed } = quotedInput(yours.typed);
  if (key === 'contains')
    return message(
      '{n, plural, =0 {Your program should print “{text}”.} other {Given {typed}, your program should print “{text}”.}}',
      { n, typed, text },
    );
  if (key === 'lacks')
    return message(
      '{n, plural, =0 {Your program should not print “{text}”.} other {Given {typed}, your program should not print “{text}”.}}',
      { n, typed, text },
    );
  return message(
    '{n, plural, =0 {What your program prints should fit the pattern “{text}”.} other {Given {typed}, what your program prints should fit the pattern “{text}”.}}',
    { n, typed, text },
  );
}
