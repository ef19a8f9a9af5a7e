// Finds calls that tell a right function from a wrong one, from the author's own code.
import type { Target } from '../../run/target.ts';
import type { Attempt, RunUnattended } from '../attempt.ts';
import { withTexts } from '../exercise.ts';
import { guessedArguments, variationsOf, type Variation } from './arguments.ts';
import { callingCode, languageOf, newBranches, readOutput, withProbes } from './probes.ts';
import { newTokens, type AuthorsFile } from './step-code.ts';
import type { Reference } from './trial-runs.ts';
import { isPlain, itemsOf, spell, type Value } from './values.ts';

/** What one call did. With neither a result nor an error, it never came back. */
export interface Call {
  result?: Value;
  after?: Value[];
  error?: string;
  printed: string[];
  branches: string[];
}

export interface Trial extends Variation {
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
  /** Neither the author's code nor the step's text calls it. */
  isGuessed: boolean;
}

const MOST_FUNCTIONS = 6;
const MOST_GUESSES = 4;
const LONGEST_WORD = 20;
/** A variation may send the author's own function round for ever. */
const PATIENCE_MS = 4000;

export function callsIn(attempt: Attempt): Call[] {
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
      const trials = await groupsOf(reference, file, own, runs, run);
      if (trials.groups.length > 0) found.push({ ...own, ...trials });
    }
  }
  return found;
}

async function groupsOf(
  { probed, task, code }: Reference,
  file: AuthorsFile,
  { target, name, parameters, input }: Omit<FunctionTrials, 'groups' | 'isGuessed'>,
  runs: readonly Attempt[],
  run: RunUnattended,
): Promise<Pick<FunctionTrials, 'groups' | 'isGuessed'>> {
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
  const isGuessed = given.length === 0;
  if (isGuessed) {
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
    sortsAsText: language === 'javascript',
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
    if (isSteady && doesAnything)
      result.push(withMeantSigns(withoutOpenOrder(withoutUnforeseen(trials))));
  }
  return { groups: result, isGuessed };
}

/** A function that returns nothing may change its arguments. */
export function effectOf({ result = null, printed, after = [] }: Call): string {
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

export const unordered = (value: Value = null): string =>
  itemsOf(value)?.map(spell).sort().join() ?? spell(value);

/** Where Python fails on an empty list, JavaScript gives undefined. Unless the author has a branch for it, neither is an answer. */
function withoutUnforeseen(trials: readonly Trial[]): Trial[] {
  const givesResult = trials[0]?.authors.result !== null;
  return trials.filter(({ values, authors }) => {
    const hasEmpty = values.some((value) => itemsOf(value)?.length === 0);
    const doesNothing = authors.result === null && authors.branches.length < 2;
    return !(givesResult && hasEmpty && doesNothing);
  });
}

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
