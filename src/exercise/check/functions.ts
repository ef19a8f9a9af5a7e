// Judges the functions that a step adds or changes, by calling them as the author's are called.
import { message } from '../../messages/messages.ts';
import type { RunUnattended } from '../attempt.ts';
import { withTexts } from '../exercise.ts';
import { blame } from './blame.ts';
import {
  callsIn,
  effectOf,
  unordered,
  type Call,
  type FunctionTrials,
  type Trial,
} from './function-trials.ts';
import { callingCode, languageOf } from './probes.ts';
import { brokenRun } from './programs.ts';
import { textsOf } from './step-code.ts';
import { isSound, type Answer, type Reference } from './trial-runs.ts';
import { asCall, asCode, spell } from './values.ts';
import type { Verdict } from './verdict.ts';
import { compareSayings, wordsIn, type Comparison } from './wording.ts';

/** The learner's name for it: the author's, or else that of their one new function of this shape. */
function nameIn(
  { code }: Answer,
  reference: Reference,
  { target, name, parameters }: FunctionTrials,
): string | null {
  const file = code.filter(({ path }) => path === target.path);
  if (textsOf(file, 'name').includes(name)) return name;
  const authors = new Set(textsOf(reference.code, 'name'));
  const own = file.flatMap(({ branches }) => branches.flatMap((branch) => branch.function ?? []));
  const fitting = own.filter(
    (each) => !authors.has(each.name) && each.parameters.length === parameters,
  );
  return fitting.length === 1 && !isNamed(reference, name) ? (fitting[0]?.name ?? null) : null;
}

const isNamed = ({ task }: Reference, name: string): boolean =>
  task.quoted.some((text) => text.split(/[^\w$]+/).includes(name));

/** Null where the learner has solved it without such a function, and was free to. */
export async function judgeFunction(
  reference: Reference,
  answer: Answer,
  trials: FunctionTrials,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { target, input, groups } = trials;
  const { path } = target;
  const name = nameIn(answer, reference, trials);
  if (!name && !isNamed(reference, trials.name)) return null;
  if (!name) {
    const summary = message('The step asks for a function called {name}, and {path} has none.', {
      name: trials.name,
      path,
    });
    return { outcome: 'failed', summary, place: { path } };
  }
  const file = answer.code.find((each) => each.path === path);
  const body = file?.branches.find((branch) => branch.function?.name === name);
  const verdicts: Verdict[] = [];
  let doubt: Verdict | undefined;
  for (const group of groups) {
    const calling = callingCode(
      name,
      group.map(({ values }) => values),
      languageOf(path),
    );
    const attempt = await run(
      target,
      withTexts(answer.files, { [path]: (file?.text ?? '') + calling }),
      input,
    );
    const calls = callsIn(attempt);
    if (calls.length === 0)
      return isSound(attempt) ? null : brokenRun(path, await run(target, answer.files, input));
    const verdict = verdictOn(
      { ...trials, name },
      group,
      calls,
      compareCalls(group, calls, reference, answer),
    );
    if (verdict.outcome === 'passed') return doubt ?? verdict;
    // Texts and lists are less likely meant than numbers, where the author's takes all three.
    const isOfNumbers = group[0]?.values.every((value) => typeof value === 'number');
    if (isOfNumbers && calls[0]?.result !== undefined)
      doubt ??= {
        ...verdict,
        outcome: 'unsure',
        summary: message(
          'Your {name} agrees with the author’s for texts or lists, but not for numbers.',
          { name },
        ),
      };
    const place = body ? await blame(reference, answer, { within: { ...body, path } }) : { path };
    verdicts.push({ ...verdict, place });
  }
  return verdicts.find(({ outcome }) => outcome === 'unsure') ?? verdicts[0] ?? null;
}

/** A sentence of the author's is compared as a program's output is. Anything else has to be equal. */
function compareCalls(
  trials: readonly Trial[],
  calls: readonly Call[],
  reference: Reference,
  answer: Answer,
): Comparison {
  const words = wordsIn(reference.code);
  const isWorded = ({ authors: { result, printed } }: Trial): boolean =>
    printed.length > 0 ||
    (typeof result === 'string' &&
      result.split(/[^\p{L}]+/u).some((word) => word.length > 1 && words.has(word)));
  const speaks = trials.some(isWorded);
  const spoken = ({ result, printed }: Call): string[] => [
    ...printed,
    ...(typeof result === 'string' ? [result] : []),
  ];
  const returns = trials.some(({ authors }) => authors.result !== null);
  const usual = trials[0]?.authors.result ?? null;
  let result: Comparison = { outcome: 'agrees' };
  const firm: number[] = [];
  for (const [at, trial] of trials.entries()) {
    const [{ authors, strays }, yours] = [trial, calls[at]];
    if (!yours) return result.outcome === 'agrees' ? { outcome: 'unclear' } : result;
    const isOpen =
      strays !== undefined ||
      (authors.result === null && usual !== null && authors.branches.length < 2);
    const isAlike = yours.result !== undefined && isSameResult(authors, yours, { speaks, returns });
    if (!isOpen) firm.push(at);
    if (isAlike) continue;
    if (!isOpen) return { outcome: 'differs', at };
    // Ties may come in any order, and a number below zero may never have been meant.
    const isOnlyOrder =
      strays === 'ties' &&
      yours.result !== undefined &&
      unordered(yours.result) === unordered(authors.result);
    if (!isOnlyOrder && strays !== 'sign') result = { outcome: 'unclear' };
  }
  if (!speaks) return result;
  const sayings = firm.map((at) => {
    const { values, authors } = trials[at] as Trial;
    const typed = values.map((value) =>
      typeof value === 'string' ? value : asCode(value, 'python'),
    );
    return {
      typed,
      authors: spoken(authors),
      yours: spoken(calls[at] as Call),
      authorsBefore: [],
      yoursBefore: [],
    };
  });
  const worded = compareSayings(
    sayings,
    { authors: reference.code, yours: answer.code },
    reference.task,
  );
  if (worded.outcome === 'differs') return { outcome: 'differs', at: firm[worded.at] ?? 0 };
  return worded.outcome === 'unclear' ? worded : result;
}

function isSameResult(
  authors: Call,
  yours: Call,
  { speaks, returns }: Record<'speaks' | 'returns', boolean>,
): boolean {
  if (speaks && typeof authors.result === 'string') return typeof yours.result === 'string';
  if (!returns) return spell(authors.after ?? []) === spell(yours.after ?? []);
  return spell(authors.result ?? null) === spell(yours.result ?? null);
}

function verdictOn(
  { target: { path }, name, input }: FunctionTrials,
  trials: readonly Trial[],
  calls: readonly Call[],
  comparison: Comparison,
): Verdict {
  const language = languageOf(path);
  if (comparison.outcome === 'agrees') {
    const summary = message(
      '{n, plural, one {Your {name} does what the step asks for.} other {Your {name} did what the step asks for in all # trials.}}',
      { name, n: trials.length },
    );
    return { outcome: 'passed', summary };
  }
  const firstOdd = trials.findIndex(
    ({ authors, strays }, at) =>
      strays !== 'sign' && calls[at] && effectOf(authors) !== effectOf(calls[at]),
  );
  const at = comparison.outcome === 'differs' ? comparison.at : Math.max(firstOdd, 0);
  const [{ values, authors }, yours] = [trials[at] as Trial, calls[at] as Call];
  const call = asCall(name, values, language);
  const text = ({ printed, result, after = [], error }: Call): string => {
    const isChanged = result === null && spell(after) !== spell(values);
    const value =
      result === undefined ? '' : asCode(isChanged ? (after[0] ?? null) : result, language);
    return [...printed, error ?? value].join('\n');
  };
  const summary =
    comparison.outcome === 'differs'
      ? message('{call} does not do what the step asks for.', { call })
      : message(
          '{call} gives something other than the author’s, but the step may leave that open. Compare the two.',
          { call },
        );
  return {
    outcome: comparison.outcome === 'differs' ? 'failed' : 'unsure',
    summary,
    evidence: {
      yours: { text: text(yours) || message('It did not finish. Is a loop running for ever?') },
      authors: { text: text(authors) },
    },
    again: {
      path,
      input,
      addition: `\n${language === 'python' ? 'print' : ';console.log'}(${call})\n`,
    },
  };
}
