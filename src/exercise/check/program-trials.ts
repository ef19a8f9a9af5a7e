// Finds lines of input that tell a right program from a wrong one, from the author's own code.
import type { Target } from '../../run/target.ts';
import type { Attempt, RunUnattended } from '../attempt.ts';
import { newTokens, textsOf, type AuthorsFile } from './step-code.ts';
import { branchesOf, isSound, linesOf, type Reference } from './trial-runs.ts';

export interface ProgramTrial {
  input: string[];
  authors: Attempt;
}

/** All different, and far enough apart that a sum or a difference is none of them. */
export const NUMBERS = ['12', '7', '31', '4', '58', '23', '9', '45'];
const OTHER_NUMBERS = ['3', '20', '76', '15'];
export const NAMES = ['Robin', 'Zebedee', 'Mango', 'Oslo', 'Quill', 'Juniper', 'Fig', 'Waffle'];
const OTHER_TEXTS = ['kiwi', 'Ada Lovelace'];
/** Only so many of a program's questions are varied. */
const MOST_VARIED = 4;
const MOST_TRIED = 70;
const MOST_KEPT = 20;
const LONGEST_ANSWER = 20;
/** The author's program has shown what it needs by the time that this applies. */
const PATIENCE_MS = 3000;

export async function findProgramTrials(
  reference: Reference,
  target: Target,
  run: RunUnattended,
): Promise<ProgramTrial[]> {
  const { code, probed, once } = reference;
  let tried = 0;
  const attempt = async (input: string[]): Promise<ProgramTrial | null> => {
    if (tried++ >= MOST_TRIED) return null;
    const authors = await once(
      run,
      target,
      probed,
      input,
      tried > 1 ? { patienceMs: PATIENCE_MS } : {},
    );
    const isNonsense = linesOf(authors).some((line) => /\b(NaN|undefined)\b/.test(line));
    return isSound(authors) && !isNonsense ? { input, authors } : null;
  };
  const { words, near } = tellingLines(code);

  const base = await firstTrial(attempt, [...words, ...near]);
  if (!base) return [];
  const asked = Math.min(base.authors.typed.length, MOST_VARIED);
  const choices: string[][] = [];
  let usual = base;
  for (let at = 0; at < asked; at++) {
    const asText = await attempt(usual.input.with(at, NAMES[at] ?? ''));
    const asNumbers = [];
    if (asText) {
      for (const number of [...near.slice(0, 6), ...OTHER_NUMBERS.slice(0, 3)])
        asNumbers.push(await attempt(usual.input.with(at, number)));
    }
    // A question is for text when no number takes the program another way than a name does.
    const isText =
      asText !== null &&
      asNumbers.every(
        (each) => each && (pathOf(each) === pathOf(asText) || words.includes(each.input[at] ?? '')),
      );
    if (isText && !words.includes(usual.input[at] ?? '')) usual = asText;
    // A word in the place of a number counts only where the author has a branch for it.
    const isHandled = asText && asNumbers.every((each) => !each || pathOf(each) !== pathOf(asText));
    choices.push(
      isText
        ? [...words, NAMES[at] ?? '', ...OTHER_TEXTS]
        : [...near, ...OTHER_NUMBERS, ...words, ...(isHandled ? [NAMES[at] ?? ''] : [])],
    );
  }

  const trials = [usual];
  const vary = async (from: ProgramTrial): Promise<void> => {
    for (let rank = 0; choices.some((each) => rank < each.length); rank++) {
      for (const [at, each] of choices.entries()) {
        const input = from.input.with(at, each[rank] ?? from.input[at] ?? '');
        if (
          trials.some(
            (trial) => typedIn(trial) === input.slice(0, trial.authors.typed.length).join('\n'),
          )
        )
          continue;
        const trial = await attempt(input);
        if (trial) trials.push(trial);
      }
    }
  };
  await vary(usual);
  // A branch may need two answers to be just so.
  for (const trial of onePerPath(trials).slice(1)) if (asked > 1) await vary(trial);
  return [...new Set([...onePerPath(trials), ...trials])].slice(0, MOST_KEPT);
}

/** The words that the code compares with, and its numbers with those next to them. */
export function tellingLines(code: readonly AuthorsFile[]): { words: string[]; near: string[] } {
  const compared = code.flatMap(({ tokens }) =>
    tokens.filter(({ kind, isTelling }) => kind === 'string' && isTelling),
  );
  const words = [...new Set(compared.map(({ text }) => text))].filter(
    (text) => text.length <= LONGEST_ANSWER,
  );
  const limits = [...newTokens(code, 'number').map(({ text }) => text), ...textsOf(code, 'number')];
  const near = [...new Set(limits.map(Number).filter(Number.isFinite))].flatMap(neighbours);
  return { words, near };
}

function neighbours(number: number): string[] {
  return [number, number - 1, number + 1].map((each) => String(Number(each.toPrecision(12))));
}

const typedIn = ({ authors }: ProgramTrial): string => authors.typed.join('\n');
const pathOf = ({ authors }: ProgramTrial): string => branchesOf(authors).sort().join();

function onePerPath(trials: readonly ProgramTrial[]): ProgramTrial[] {
  return trials.filter(
    (trial, at) => trials.findIndex((each) => pathOf(each) === pathOf(trial)) === at,
  );
}

/** One that runs to its end, where there is one. A loop may wait for a word or a number that stops it. */
async function firstTrial(
  attempt: (input: string[]) => Promise<ProgramTrial | null>,
  stops: readonly string[],
): Promise<ProgramTrial | null> {
  const first = (await attempt(NUMBERS)) ?? (await attempt(NAMES));
  if (first?.authors.ending === 'ended') return first;
  const start = (first?.input ?? NUMBERS).slice(0, first ? 2 : 0);
  for (const stop of stops.slice(0, 12)) {
    const trial = await attempt([...start, ...Array<string>(4).fill(stop)]);
    if (trial?.authors.ending === 'ended') return trial;
  }
  return first;
}
