// A check of what one call of a function gives or prints.
import { message, type Words } from '../../../messages/messages.ts';
import type { DeclaredCheck } from '../../../outline/checks.ts';
import type { Target } from '../../../run/target.ts';
import type { Attempt, RunUnattended } from '../../attempt.ts';
import { textAt, withTexts } from '../../exercise.ts';
import type { FileSet } from '../../runnable.ts';
import { callingCode, languageOf, readOutput } from '../probes.ts';
import { brokenRun } from '../programs.ts';
import { asCode, spell, type Language, type Value } from '../values.ts';
import type { Verdict } from '../verdict.ts';
import { textFault } from './texts.ts';

export interface Called {
  attempt: Attempt;
  wasReached: boolean;
  result?: Value;
  error?: string;
  printed: string[];
}

export async function makeCall(
  { call, input }: DeclaredCheck,
  target: Target,
  files: FileSet,
  run: RunUnattended,
): Promise<Called> {
  const language = languageOf(target.path);
  const wrapped = language === 'python' ? `(lambda: (${call}))` : `() => (${call})`;
  const text = (await textAt(files, target.path)) + callingCode(wrapped, [[]], language);
  const attempt = await run(target, withTexts(files, { [target.path]: text }), input);
  const called: Called = { attempt, wasReached: false, printed: [] };
  for (const part of readOutput(attempt)) {
    const isOver = called.result !== undefined || called.error !== undefined;
    if (typeof part === 'string') {
      if (called.wasReached && !isOver) called.printed.push(part);
    } else if ('begins' in part) called.wasReached = true;
    else if ('result' in part) called.result = part.result;
    else if ('error' in part) called.error = part.error;
  }
  return called;
}

/** Quotes and spaces aside. YAML takes the quotes off a text, so `5` may stand for "5". */
function isWrittenAs(value: Value, written: string, language: Language): boolean {
  if (value === written) return true;
  if (typeof value === 'number') return written !== '' && spell(value) === spell(Number(written));
  if (value === null) return /^(none|null|undefined)$/i.test(written);
  if (typeof value === 'boolean') return written.toLowerCase() === String(value);
  const code = asCode(value, language).replace(/^set\(\[(.+)\]\)$/, '{$1}');
  const bare = (text: string): string => text.replace(/["'“”‘’\s]|(?<=\d)\.0+\b/g, '');
  if (typeof value === 'string') return /^["'“‘]/.test(written) && written.slice(1, -1) === value;
  // A dictionary or a set has no order.
  const pieces = (text: string): string =>
    code.includes('{') ? bare(text).split(/[{},]/).sort().join() : bare(text);
  return pieces(code) === pieces(written);
}

/** Equal for equal values. */
function asRoundedCode(value: Value, language: Language): string {
  return asCode(JSON.parse(spell(value)) as Value, language);
}

/** The author's own result tells what `returns` leaves open, such as whether 5 is a number. */
export function meantBy(
  { returns }: DeclaredCheck,
  path: string,
  { result }: Called,
): string | undefined {
  const language = languageOf(path);
  if (returns === undefined || result === undefined) return undefined;
  return isWrittenAs(result, returns, language) ? asRoundedCode(result, language) : undefined;
}

export function callFailure(
  check: DeclaredCheck,
  path: string,
  yours: Called,
  meant: string | undefined,
): Verdict | null {
  const { call = '', returns, input } = check;
  const { attempt, result, error, printed } = yours;
  const language = languageOf(path);
  if (!yours.wasReached && attempt.ending === 'waiting') {
    const summary = message(
      '{call} could not be tried, because your program is still waiting for an answer.',
      { call },
    );
    return { outcome: 'unsure', summary };
  }
  if (!yours.wasReached) return brokenRun(path, attempt);
  const given = result === undefined ? error : asCode(result, language);
  const failure = (summary: Words): Verdict => ({
    outcome: 'failed',
    summary,
    evidence: { yours: { text: [...printed, given ?? ''].join('\n') } },
    again: {
      path,
      input,
      addition: `\n${language === 'python' ? 'print' : ';console.log'}(${call})\n`,
    },
  });
  if (result === undefined) return failure(message('{call} did not get to its end.', { call }));
  if (returns !== undefined) {
    const isRight = meant
      ? asRoundedCode(result, language) === meant
      : isWrittenAs(result, returns, language);
    const wanted = meant ?? returns;
    if (!isRight) return failure(message('{call} should give {wanted}.', { call, wanted }));
  }
  const said = [...printed, typeof result === 'string' ? result : ''];
  if (result !== null && typeof result !== 'string') said.push(asCode(result, language));
  const fault = textFault(check, said.join('\n'));
  if (!fault) return null;
  return failure(
    message(
      '{key, select, contains {{call} should say “{text}”.} lacks {{call} should not say “{text}”.} other {What {call} says should fit the pattern “{text}”.}}',
      { key: fault.key, call, text: fault.text },
    ),
  );
}
