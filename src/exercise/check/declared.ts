// Judges by the checks that the author wrote. They win over all that is inferred.
import { message, type Words } from '../../messages/messages.ts';
import type { DeclaredCheck } from '../../outline/checks.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import type { FileSet } from '../runnable.ts';
import { brokenRun, quotedInput, shown } from './programs.ts';
import { isSound, linesOf, type Reference } from './trial-runs.ts';
import type { Verdict } from './verdict.ts';

const loosely = (text: string): string => text.normalize().toLowerCase().replace(/\s+/g, '');

interface Subject {
  /** What Result starts with, unless that is a file of tests. */
  target: Target | null;
  targets: readonly Target[];
  files: FileSet;
  outline: OutlineCode;
}

/** Null where none of them is for this step's program or page. */
export async function judgeDeclared(
  { exercise: { checks, goal } }: Reference,
  { target, files }: Subject,
  run: RunUnattended,
): Promise<Verdict | null> {
  let passed = 0;
  let isMistaken = false;
  for (const check of checks.filter(
    (each) => each.element || each.contains.length + each.lacks.length > 0,
  )) {
    const failure = target && (await failureOf(check, target, files, run));
    // One that the author's own answer fails is a mistake of theirs.
    if (failure && !(await failureOf(check, target, goal, run)))
      return { ...failure, hint: check.hint };
    if (failure || !target) isMistaken = true;
    else passed++;
  }
  const question = checks.find(({ teacher }) => teacher)?.teacher;
  if (question)
    return {
      outcome: 'unsure',
      summary: message('Your teacher will look at this: {question}', { question }),
    };
  if (passed === 0 || isMistaken) return null;
  const summary = message(
    '{n, plural, one {The author’s check passed.} other {All # of the author’s checks passed.}}',
    { n: passed },
  );
  return { outcome: 'passed', summary };
}

async function failureOf(
  check: DeclaredCheck,
  target: Target,
  files: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  if (target.kind === 'page') {
    const summary = await pageFault(check, target, files, run);
    return summary ? { outcome: 'failed', summary } : null;
  }
  const attempt = await run(target, files, check.input);
  if (!isSound(attempt)) return brokenRun(target.path, attempt);
  const { missing, unwanted } = textFaults(check, linesOf(attempt).join('\n'));
  const values = quotedInput(attempt.typed);
  const about = {
    evidence: { yours: shown(attempt) },
    again: { path: target.path, input: attempt.typed },
  };
  if (missing) {
    const summary = message(
      '{n, plural, =0 {Your program should print “{missing}”.} other {Given {typed}, your program should print “{missing}”.}}',
      { n: values.n, typed: values.typed, missing },
    );
    return { outcome: 'failed', summary, ...about };
  }
  if (!unwanted) return null;
  const summary = message(
    '{n, plural, =0 {Your program should not print “{unwanted}”.} other {Given {typed}, your program should not print “{unwanted}”.}}',
    { n: values.n, typed: values.typed, unwanted },
  );
  return { outcome: 'failed', summary, ...about };
}

function textFaults(
  { contains, lacks }: DeclaredCheck,
  text: string,
): { missing?: string; unwanted?: string } {
  const has = (words: string): boolean => loosely(text).includes(loosely(words));
  return { missing: contains.find((words) => !has(words)), unwanted: lacks.find(has) };
}

async function pageFault(
  check: DeclaredCheck,
  target: Target,
  files: FileSet,
  run: RunUnattended,
): Promise<Words | null> {
  const { element = 'body', atLeast, style } = check;
  const { observed } = await run(target, files, [], {
    probe: { properties: [], queries: [{ element, style }] },
  });
  const matches = observed?.answers[0];
  if (!matches) return message('Your page did not finish loading.');
  if (matches.length < atLeast) {
    return message('Your page has {found, number} of “{element}”, and needs {atLeast, number}.', {
      found: matches.length,
      element,
      atLeast,
    });
  }
  const [property, value] = matches.find(({ wrongStyle }) => wrongStyle)?.wrongStyle ?? [];
  if (property) {
    return message(
      'In your page, the {property} of “{element}” is {value}, and should be {wanted}.',
      { property, element, value: value ?? '', wanted: style[property] ?? '' },
    );
  }
  const { missing, unwanted } = textFaults(check, matches.map(({ text }) => text).join('\n'));
  if (missing)
    return message('In your page, “{element}” should say “{missing}”.', { element, missing });
  return unwanted
    ? message('In your page, “{element}” should not say “{unwanted}”.', { element, unwanted })
    : null;
}
