// Judges the functions that a step adds or changes, by calling them as the author's are called.
import { message } from '../../messages/messages.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt, RunUnattended } from '../attempt.ts';
import { withTexts } from '../exercise.ts';
import { guessedArguments, variationsOf, type Variation } from './arguments.ts';
import { blame } from './blame.ts';
import { callingCode, languageOf, newBranches, readOutput, withProbes } from './probes.ts';
import { brokenRun } from './programs.ts';
import { newTokens, textsOf, type AuthorsFile } from './step-code.ts';
import { isSound, type Answer, type Reference } from './trial-runs.ts';
import { asCall, asCode, isPlain, itemsOf, spell, type Value } from './values.ts';
import type { Verdict } from './verdict.ts';
import { compareSayings, wordsIn, type Comparison } from './wording.ts';

/** What one call did. With neither a result nor an error, it never came back. */
interface Call {
  result?: Value;
  after?: Value[];
  error?: string;
  printed: string[];
  branches: string[];
}

interface Trial extends Variation {
  authors: Call;
}

export interface FunctionTrials {
  /** The file that has it, as a program. */
  target: Target;
  name: string;
  parameters: number;
  /** What gets that file to its end. */
  input: string[];
  /** One group, or where the kinds of its arguments had to be guessed, one for each guess. */
  groups: Trial[][];
}

const MOST_FUNCTIONS = 6;
const MOST_GUESSES = 4;
const LONGEST_WORD = 20;
/** A variation may send the author's own function round for ever. */
const PATIENCE_MS = 4000;

function callsIn(attempt: Attempt): Call[] {
  const calls: Call[] = [];
  for (const part of readOutput(attempt)) {
    const last = calls.at(-1);
    if (typeof part === 'string') last?.printed.push(part);
    else if ('begins' in part) calls.push({ printed: [], branches: [] });
    else if ('branch' in part) last?.branches.push(part.branch);
    else if (last && !('called' in part)) Object.assign(last, part);
  }
  return calls;
}

const isUsable = (call: Call | undefined): call is Call =>
  call?.result !== undefined &&
  isPlain(call.result) &&
  !/\b(NaN|undefined)\b/.test(spell([call.result, call.printed]));

/** `runs` are the author's own, in which the arguments are looked for. */
export async function findFunctionTrials(
  reference: Reference,
  {
    targets,
    runs,
    input,
  }: { targets: readonly Target[]; runs: readonly Attempt[]; input: string[] },
  run: RunUnattended,
): Promise<FunctionTrials[]> {
  const found: FunctionTrials[] = [];
  for (const file of reference.code) {
    const target = targets.find(({ path, kind }) => path === file.path && kind === 'program');
    const functions = newBranches(file).flatMap((branch) => branch.function ?? []);
    for (const { name, parameters } of functions) {
      if (!target || found.length >= MOST_FUNCTIONS) break;
      const own = { target, name, parameters: parameters.length, input };
      const groups = await groupsOf(reference, file, own, runs, run);
      if (groups.length > 0) found.push({ ...own, groups });
    }
  }
  return found;
}

async function groupsOf(
  { probed, task, code }: Reference,
  file: AuthorsFile,
  { target, name, parameters, input }: Omit<FunctionTrials, 'groups'>,
  runs: readonly Attempt[],
  run: RunUnattended,
): Promise<Trial[][]> {
  const language = languageOf(file.path);
  const runWith = (more: string, seed?: number): Promise<Attempt> =>
    run(target, withTexts(probed, { [file.path]: withProbes(file) + more }), input, {
      patienceMs: PATIENCE_MS,
      seed,
    });
  const call = async (all: Value[][], seed?: number): Promise<Call[]> =>
    callsIn(await runWith(callingCode(name, all, language, true), seed));

  const seen = [...runs];
  for (const example of examplesOf(name, task.quoted).slice(0, 3))
    seen.unshift(await runWith(`\n${example}\n`));
  if (!seen.some((attempt) => argumentsIn(attempt, name).length > 0)) seen.push(await runWith(''));
  const given = seen.flatMap((attempt) => argumentsIn(attempt, name));
  const seeds = [
    ...new Map(given.filter(isPlain).map((each) => [spell(each), each])).values(),
  ].slice(0, 4);
  let groups = [seeds];
  if (given.length === 0) {
    const guesses = guessedArguments(parameters);
    const calls = await call(guesses);
    groups = guesses
      .filter((_, at) => isUsable(calls[at]))
      .slice(0, MOST_GUESSES)
      .map((guess) => [guess]);
  }

  const numbers = newTokens(code, 'number')
    .map(({ text }) => Number(text))
    .filter(Number.isFinite);
  const compared = file.tokens.filter(
    ({ kind, text, isTelling }) => kind === 'string' && isTelling && text.length <= LONGEST_WORD,
  );
  const signs = newTokens(code, 'other').map(({ text }) => text);
  const literals = {
    numbers: [...new Set(numbers.flatMap((each) => [each, each - 1, each + 1]))],
    words: compared.map(({ text }) => text),
    onlyRanks:
      signs.some((sign) => /^[<>]=?$/.test(sign)) && !signs.some((sign) => /^[=!]==?$/.test(sign)),
  };
  const result: Trial[][] = [];
  for (const group of groups.filter((each) => each.length > 0)) {
    const variations = variationsOf(group, literals);
    const values = variations.map((each) => each.values);
    // What chance or an earlier call decides comes out otherwise with another seed, and in another order.
    const [calls, again] = [await call(values), (await call(values.toReversed(), 2)).reverse()];
    const isSteady =
      calls.length !== again.length ||
      calls.every((each, at) => effectOf(each) === effectOf(again[at] as Call));
    const trials = variations
      .map((each, at) => ({ ...each, authors: calls[at] as Call }))
      .filter(({ authors }) => isUsable(authors));
    const doesAnything = trials.some(
      ({ values: before, authors }) => effectOf(authors) !== spell([null, [], before]),
    );
    if (isSteady && doesAnything) result.push(withMeantSigns(withoutOpenOrder(trials)));
  }
  return result;
}

/** A function that returns nothing may change its arguments. */
function effectOf({ result = null, printed, after = [] }: Call): string {
  return spell([result, printed, result === null ? after : []]);
}

function argumentsIn(attempt: Attempt, name: string): Value[][] {
  return readOutput(attempt).flatMap((part) =>
    typeof part === 'object' && 'called' in part && part.called === name ? [part.with] : [],
  );
}

/** Calls that the step's text shows, up to their closing bracket. */
function examplesOf(name: string, quoted: readonly string[]): string[] {
  return quoted.flatMap((text) => {
    const start = text.search(
      new RegExp(`(?<!def |function |[\\w.])${name.replaceAll('$', '\\$')}\\(`),
    );
    let depth = 0;
    for (let at = start; at >= 0 && at < text.length; at++) {
      if (text[at] === '(') depth++;
      if (text[at] === ')' && --depth === 0) return text.slice(start, at + 1);
    }
    return [];
  });
}

const unordered = (value: Value = null): string =>
  itemsOf(value)?.map(spell).sort().join() ?? spell(value);

/** A list that the author gives in order may have to be, unless their function does not care. */
function withoutOpenOrder(trials: readonly Trial[]): Trial[] {
  const contents = ({ values }: Trial): string => values.map(unordered).join(';');
  const cares = trials.some(
    (trial) =>
      trial.strays === 'order' &&
      trials.some(
        (other) =>
          contents(other) === contents(trial) &&
          unordered(other.authors.result) !== unordered(trial.authors.result),
      ),
  );
  if (cares) return trials.filter(({ strays }) => strays !== 'order');
  return trials.map((trial) =>
    trial.strays === 'order' ? { ...trial, strays: undefined } : trial,
  );
}

/** A number below zero is meant where the author has a branch for it. */
function withMeantSigns(trials: readonly Trial[]): Trial[] {
  const usual = new Set(trials.flatMap(({ strays, authors }) => (strays ? [] : authors.branches)));
  return trials.map((trial) =>
    trial.strays === 'sign' && trial.authors.branches.some((branch) => !usual.has(branch))
      ? { ...trial, strays: undefined }
      : trial,
  );
}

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
