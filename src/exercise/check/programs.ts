// Judges a program by what it prints and draws.
import { list, message, type Message, type Words } from '../../messages/messages.ts';
import type { InputLine } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { troublesOf, type Attempt, type RunUnattended } from '../attempt.ts';
import type { FileSet } from '../runnable.ts';
import { blame } from './blame.ts';
import { shownOutput } from './probes.ts';
import type { ProgramTrial } from './program-trials.ts';
import { hasOwnNumbers, newTokens } from './step-code.ts';
import { isSound, linesOf, type Answer, type Reference } from './trial-runs.ts';
import type { Shown, Verdict } from './verdict.ts';
import { compareSayings, type Comparison, type Saying } from './wording.ts';

interface Run extends ProgramTrial {
  yours: Attempt;
  authorsBefore: Attempt;
  yoursBefore: Attempt;
}

export const NOTHING = message('(nothing)');
const MOST_SHOWN = 2000;
const DIRECTIONS = [
  'left',
  'right',
  'up',
  'down',
  'upwards',
  'downwards',
  'above',
  'below',
  'clockwise',
];

export function quotedInput(typed: readonly InputLine[]): {
  n: number;
  typed: ReturnType<typeof list>;
} {
  const lines = typed.filter((line) => line !== null).map((line) => message('“{line}”', { line }));
  return { n: lines.length, typed: list(lines, 'commas') };
}

export function shown(attempt: Attempt): Shown {
  const picture = attempt.drawing?.picture;
  return { text: shownOutput(attempt).slice(-MOST_SHOWN) || (picture ? '' : NOTHING), picture };
}

/** For a run that ended in an error, or never. */
export function brokenRun(path: string, yours: Attempt): Verdict {
  const { n, typed } = quotedInput(yours.typed);
  const troubles = troublesOf(yours);
  if (yours.obstacle)
    return { outcome: 'unsure', summary: message('Your program cannot be run here.'), troubles };
  return {
    outcome: 'failed',
    summary: message(
      '{n, plural, =0 {Your program did not get to its end.} other {Given {typed}, your program did not get to its end.}}',
      { n, typed },
    ),
    troubles,
    again: { path, input: yours.typed },
    place: yours.troubles[0],
  };
}

/** Null where the trials show nothing of this step. */
export async function judgeProgram(
  reference: Reference,
  answer: Answer,
  { target, trials }: { target: Target; trials: readonly ProgramTrial[] },
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise, once } = reference;
  const runs: Run[] = [];
  const endless = new Map<FileSet, Attempt>();
  // The step may mend a loop that never ends, which is waited for once.
  const earlier = async (set: FileSet, input: string[]): Promise<Attempt> => {
    const attempt = endless.get(set) ?? (await once(run, target, set, input));
    if (attempt.ending === 'too-slow') endless.set(set, attempt);
    return attempt;
  };
  for (const trial of trials) {
    const { input } = trial;
    const yours = await run(target, answer.files, input);
    const authorsBefore = await earlier(exercise.start.do, input);
    const yoursBefore = await earlier(answer.before, input);
    const whole = { ...trial, yours, authorsBefore, yoursBefore };
    if (isSound(yours)) runs.push(whole);
    else if (
      await asksOtherwise(whole, () =>
        run(target, answer.files, yours.typed.length > 0 ? trial.authors.typed.toReversed() : []),
      )
    )
      return ASKS_OTHERWISE;
    else return brokenRun(target.path, yours);
  }
  const prints = runs.some(
    (each) => linesOf(each.authors).join('\n') !== linesOf(each.authorsBefore).join('\n'),
  );
  const draws = runs.some(
    (each) => each.authors.drawing?.digest !== each.authorsBefore.drawing?.digest,
  );
  const [first] = runs;
  if (!first || (!prints && !draws)) return null;

  const found = [
    prints
      ? compareSayings(
          runs.map(sayingOf),
          { authors: reference.code, yours: answer.code },
          reference.task,
        )
      : null,
    draws ? compareDrawings(runs, reference) : null,
    compareAsking(runs),
  ];
  const difference = found.find((each) => each?.outcome === 'differs');
  if (difference?.outcome === 'differs') {
    const doubt = await doubtAbout(difference, runs, reference, answer, () =>
      once(run, target, exercise.goal, first.input, { seed: 2 }),
    );
    const verdict = failure(target.path, difference, runs, difference === found[1]);
    if (doubt) return { ...verdict, outcome: 'unsure', summary: doubt };
    const printed = linesOf((runs[difference.at] as Run).yours);
    const isOfValues = difference.isOfValues ?? false;
    return { ...verdict, place: await blame(reference, answer, { printed, isOfValues }) };
  }
  const n = runs.length;
  if (found.some((each) => each?.outcome === 'unclear')) {
    return {
      outcome: 'unsure',
      summary: message(
        'Your program runs, and nothing in it is plainly wrong. It says or draws things in a way of its own, so compare the two.',
      ),
      evidence: { yours: shown(first.yours), authors: shown(first.authors) },
    };
  }
  const summary = message(
    '{n, plural, one {Your program does what the step asks for.} other {Your program did what the step asks for in all # trials.}}',
    { n },
  );
  return { outcome: 'passed', summary };
}

/** Where the answers decide how often the author's program asks, they have to decide it for the learner's. */
function compareAsking(runs: readonly Run[]): Comparison {
  const [first] = runs as [Run];
  const more = (each: Run, side: 'authors' | 'yours'): number =>
    each[side].typed.length - first[side].typed.length;
  const odd = runs.filter(
    (each) => more(each, 'authors') !== more(each, 'yours') && each.authors.ending === 'ended',
  );
  if (odd.length === 0) return { outcome: 'agrees' };
  const stopped = runs.findIndex(
    ({ authors, yours }) => yours.ending === 'ended' && yours.typed.length < authors.typed.length,
  );
  return stopped === -1 ? { outcome: 'unclear' } : { outcome: 'differs', at: stopped };
}

const ASKS_OTHERWISE: Verdict = {
  outcome: 'unsure',
  summary: message(
    'Your program asks other questions than the author’s, or in another order, so the same answers do not fit both.',
  ),
};

const askedBefore = ({ authorsBefore, yoursBefore }: Run): boolean =>
  isSound(authorsBefore) &&
  isSound(yoursBefore) &&
  authorsBefore.typed.length !== yoursBefore.typed.length;

/** A name where a number is wanted breaks a program that is right. */
async function asksOtherwise(trial: Run, reversed: () => Promise<Attempt>): Promise<boolean> {
  if (trial.yours.ending === 'too-slow') return false;
  if (askedBefore(trial)) return true;
  const isMixed =
    new Set(trial.authors.typed.map((line) => Number.isFinite(Number(line)))).size > 1;
  return isMixed && trial.yours.typed.length > 0 && isSound(await reversed());
}

function sayingOf({ input, authors, yours, authorsBefore, yoursBefore }: Run): Saying {
  return {
    typed: input.slice(0, Math.max(authors.typed.length, yours.typed.length)),
    authors: linesOf(authors),
    yours: linesOf(yours),
    authorsBefore: linesOf(authorsBefore),
    yoursBefore: linesOf(yoursBefore),
  };
}

/** Colours are the learner's own, unless the task names one. The same lines elsewhere may be as right. */
function compareDrawings(runs: readonly Run[], { code, task }: Reference): Comparison {
  const namesColour = newTokens(code, 'string').some(({ text }) =>
    task.words.has(text.toLowerCase()),
  );
  const isOfColour = runs.every(
    ({ authors, authorsBefore }) => authors.drawing?.shape === authorsBefore.drawing?.shape,
  );
  // A figure that begins on a blank page may turn either way, unless the task says which.
  const mayFlip =
    runs.every(({ authorsBefore }) => !authorsBefore.drawing?.ink) &&
    !DIRECTIONS.some((word) => task.words.has(word)) &&
    !code.some(({ text }) => /\b(goto|setpos\w*|sety|seth\w*|teleport)\(/.test(text));
  let result: Comparison = { outcome: 'agrees' };
  for (const [at, { authors, yours, authorsBefore, yoursBefore }] of runs.entries()) {
    const [theirs, mine] = [authors.drawing, yours.drawing];
    if (theirs?.digest === mine?.digest) continue;
    const isUntouched = mine?.digest === yoursBefore.drawing?.digest;
    // With some input, such as a count of 1, the author's draws what it drew before too.
    if (isUntouched && theirs?.digest === authorsBefore.drawing?.digest) continue;
    if (theirs?.ink !== mine?.ink) return { outcome: 'differs', at, isOfValues: true };
    const lacksColour = theirs?.colours.some(
      (colour) =>
        !mine?.colours.includes(colour) && !authorsBefore.drawing?.colours.includes(colour),
    );
    if (isUntouched || (namesColour && lacksColour)) return { outcome: 'differs', at };
    const isOfShape = theirs?.shape === mine?.shape || (mayFlip && theirs?.shape === mine?.flipped);
    if (isOfColour || !isOfShape) result = { outcome: 'unclear' };
  }
  return result;
}

/** Why a difference may be no fault of the learner's, if there is a reason. */
async function doubtAbout(
  { at, isOfValues }: Comparison & { outcome: 'differs' },
  runs: readonly Run[],
  reference: Reference,
  answer: Answer,
  withOtherChance: () => Promise<Attempt>,
): Promise<Words | null> {
  const { authors, yours, yoursBefore } = runs[at] as Run;
  const behaviour = (attempt: Attempt): string =>
    JSON.stringify([linesOf(attempt), attempt.drawing?.digest]);
  if (runs.every((each) => behaviour(each.yours) === behaviour(each.yoursBefore))) return null;
  // This run also lacks the probes, whose names a program can print.
  if (behaviour(await withOtherChance()) !== behaviour((runs[0] as Run).authors))
    return message(
      'In this step two right programs need not agree, as when it depends on chance. Compare the two.',
    );
  if (runs.some(askedBefore) || yours.typed.length > authors.typed.length)
    return ASKS_OTHERWISE.summary;

  const sayings = runs.map((each) => ({
    ...sayingOf(each),
    authors: linesOf(each.authorsBefore),
    yours: linesOf(each.yoursBefore),
    authorsBefore: [],
    yoursBefore: [],
  }));
  const earlier = compareSayings(
    sayings,
    { authors: reference.code, yours: answer.code },
    { ...reference.task, quoted: [] },
  );
  const drewOtherwise = runs[at]?.authorsBefore.drawing?.ink !== yoursBefore.drawing?.ink;
  const isOwnStart = drewOtherwise || (earlier.outcome === 'differs' && earlier.isOfValues);
  const isFixed = runs.every((each) => behaviour(each.authors) === behaviour(authors));
  const isOwn =
    isOwnStart || (isFixed && hasOwnNumbers(reference.task, reference.code, answer.code));
  return isOfValues && isOwn
    ? message(
        'Your program has numbers of its own, so its results cannot be set against the author’s. Compare the two.',
      )
    : null;
}

function failure(
  path: string,
  difference: Comparison & { outcome: 'differs' },
  runs: readonly Run[],
  isOfDrawing: boolean,
): Verdict {
  const { at, like, asked } = difference;
  const { yours, authors } = runs[at] as Run;
  const { n, typed } = quotedInput(authors.typed);
  let summary: Message = message(
    '{n, plural, =0 {Your program does not print what the step asks for.} other {Given {typed}, your program does not print what the step asks for.}}',
    { n, typed },
  );
  if (isOfDrawing) {
    const less = (yours.drawing?.ink ?? 0) < (authors.drawing?.ink ?? 0);
    const how = yours.drawing?.ink === authors.drawing?.ink ? 'looks' : String(less);
    const what = message(
      '{how, select, true {Your drawing has fewer or shorter lines than the author’s.} false {Your drawing has more or longer lines than the author’s.} other {Your drawing has the right lines, but not the look that the step asks for.}}',
      { how },
    );
    summary = message('{n, plural, =0 {{what}} other {The program was given {typed}. {what}}}', {
      n,
      typed,
      what,
    });
  } else if (asked) {
    summary = message(
      '{n, plural, =0 {The step asks for the words “{asked}”.} other {Given {typed}, the step asks for words such as “{asked}”.}}',
      { n, typed, asked },
    );
  } else if (like !== undefined) {
    const other = quotedInput((runs[like] as Run).authors.typed).typed;
    summary = message('Your program says the same for {typed} as for {other}, and it should not.', {
      typed,
      other,
    });
  }
  return {
    outcome: 'failed',
    summary,
    evidence: { yours: shown(yours), authors: shown(authors) },
    again: { path, input: authors.typed },
  };
}
