// Runs a program with one input after another, to find a crash that lies behind a question.
import { message, say, type Words } from '../../messages/messages.ts';
import { isPython, isScript } from '../../run/languages.ts';
import type { InputLine } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt, RunUnattended } from '../attempt.ts';
import { withProbes } from '../check/probes.ts';
import { NAMES, NUMBERS, tellingLines } from '../check/program-trials.ts';
import { quotedInput } from '../check/programs.ts';
import type { AuthorsFile } from '../check/step-code.ts';
import { branchesOf, isSound } from '../check/trial-runs.ts';
import { textAt, withTexts } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { blameFor, isSlip } from './blame.ts';
import { stepRun, unfinished, type StepRun } from './step-run.ts';

/** A step's files, and what is known of the input that they expect. */
export interface Subject {
  files: FileSet;
  /** Reads the code of the file at `path`, and of those that it uses. */
  readCode(path: string): Promise<AuthorsFile[]>;
  /** The input of the author's own checks. */
  inputs: readonly string[][];
  /** What the step's text gives in code marks, which may be examples of input. */
  quoted: readonly string[];
}

const MOST_TRIED = 80;
const MOST_VARIED = 6;
const MOST_MS = 12_000;
/** The program has shown that it can start by the time that this applies. */
const PATIENCE_MS = 3000;
const LONGEST_EXAMPLE = 20;
/** For a program that picks from a short list, or reads several values from one line. */
const OTHER_LINES = ['1', '2', '3 4', '3,4', '3+4'];

export async function tryProgram(
  target: Target,
  subject: Subject,
  run: RunUnattended,
): Promise<StepRun> {
  const { path } = target;
  const { files } = subject;
  const first = await run(target, files, NUMBERS);
  if (first.typed.length === 0 || first.obstacle) return withoutInput(target, files, first);

  const code = await subject.readCode(path);
  if (first.troubles[0] && isSlip(first.troubles[0], first.typed, code))
    return crashed(path, first);
  const attempts = await explore(target, subject, { code, first }, run);
  const sound = attempts.filter(isSound);
  let doubt: StepRun | undefined;
  for (const crash of attempts.filter(({ troubles }) => troubles.length > 0)) {
    const blame = blameFor(crash, sound, code);
    if (blame === 'program') return crashed(path, crash);
    if (blame === 'doubtful') doubt ??= doubtful(path, crash);
  }
  if (doubt) return doubt;
  const n = sound.length;
  if (n === 0) return unfinished(target, first) ?? doubtful(path, first);
  return stepRun(
    'passed',
    message('{path} has no error with {n, plural, one {# input} other {# different inputs}}.', {
      path,
      n,
    }),
  );
}

async function withoutInput(target: Target, files: FileSet, attempt: Attempt): Promise<StepRun> {
  const { path } = target;
  const stopped = unfinished(target, attempt);
  if (stopped) return stopped;
  const [trouble] = attempt.troubles;
  if (!trouble) {
    const told = [message('{path} runs to its end.', { path }), ...attempt.notes];
    return { outcome: 'passed', notes: told.map((summary) => ({ summary, troubles: [] })) };
  }
  const lines = (await textAt(files, trouble.path ?? '')).split('\n');
  if (!/\bargv\[/.test(lines[(trouble.line ?? 0) - 1] ?? '')) return crashed(path, attempt);
  const summary = message('{path} needs arguments on a command line, and gets none here.', {
    path,
  });
  return stepRun('unknown', summary, attempt.troubles);
}

function stops(path: string, input: readonly InputLine[]): Words {
  const { n, typed } = quotedInput(input);
  return message(
    '{n, plural, =0 {{path} stops with an error.} other {Given {typed}, {path} stops with an error.}}',
    { n, typed, path },
  );
}

function crashed(path: string, { typed, troubles }: Attempt): StepRun {
  return stepRun('failed', stops(path, typed), troubles);
}

function doubtful(path: string, { typed, troubles }: Attempt): StepRun {
  const summary = message(
    '{stops} It may only need other input, but none that was tried got past that line. Give the step a check with input that it expects.',
    { stops: stops(path, typed) },
  );
  return stepRun('unknown', summary, troubles);
}

/** Two runs with the same one went the same way through the program. */
function wayOf(attempt: Attempt): string {
  const { path, line } = attempt.troubles[0] ?? {};
  return JSON.stringify([branchesOf(attempt).sort(), path, line]);
}

/** Puts each of `lines` in the place of each answer, the likeliest first. */
function* variationsOf(
  input: readonly string[],
  asked: number,
  lines: readonly string[],
): Generator<string[]> {
  for (const line of lines) {
    for (let at = 0; at < Math.min(asked, MOST_VARIED); at++) yield input.with(at, line);
    // A loop may ask the same question again and again.
    yield input.map(() => line);
  }
}

function linesToType(code: readonly AuthorsFile[], quoted: readonly string[]): string[] {
  const { words, near } = tellingLines(code);
  const examples = quoted.filter((text) => text.length <= LONGEST_EXAMPLE);
  const lists = [words, near, [NAMES[0] ?? '', ...OTHER_LINES], examples];
  const longest = Math.max(...lists.map(({ length }) => length));
  const inTurn = Array.from({ length: longest }, (_, at) =>
    lists.flatMap((list) => list[at] ?? []),
  );
  return [...new Set(inTurn.flat())];
}

/** The files, reporting each branch that they take. */
function probing(files: FileSet, code: readonly AuthorsFile[]): FileSet {
  const whole = code
    .filter(({ path, branches }) => branches.length > 0 && (isPython(path) || isScript(path)))
    .map((file) => ({ ...file, newLines: new Set(file.branches.map((each) => each.firstLine)) }));
  return withTexts(files, Object.fromEntries(whole.map((file) => [file.path, withProbes(file)])));
}

/** An input that takes the program a new way is varied in its turn. It ends early at a sure mistake. */
async function explore(
  target: Target,
  { files, inputs, quoted }: Subject,
  { code, first }: { code: AuthorsFile[]; first: Attempt },
  run: RunUnattended,
): Promise<Attempt[]> {
  const options = { patienceMs: PATIENCE_MS };
  const deadline = Date.now() + MOST_MS;
  const lines = linesToType(code, quoted);
  let probed = probing(files, code);
  // Some files cannot take the added code, such as one that begins with `from __future__`.
  if ((await run(target, probed, NUMBERS, options)).typed.length !== first.typed.length)
    probed = files;

  const attempts: Attempt[] = [];
  const ways = new Set<string>();
  const starts = [...inputs.map((input) => [...input, ...NUMBERS]), NUMBERS, NAMES];
  const waiting: Iterator<string[], void>[] = [starts.values()];
  const plainErrors = new Map<string, Attempt['troubles']>();
  while (attempts.length < MOST_TRIED && Date.now() < deadline) {
    const source = waiting.shift();
    if (!source) break;
    const { done, value: input } = source.next();
    if (done) continue;
    waiting.push(source);
    if (attempts.some(({ typed }) => typed.every((line, at) => line === input[at]))) continue;

    const attempt = await run(target, probed, input, options);
    const way = wayOf(attempt);
    if (!ways.has(way)) waiting.unshift(variationsOf(input, attempt.typed.length, lines));
    ways.add(way);
    const [error] = attempt.troubles;
    if (error) {
      // The added code moves the lines, so the error is taken from the files as they are.
      const key = way + say(error.message);
      attempt.troubles =
        plainErrors.get(key) ?? (await run(target, files, input, options)).troubles;
      plainErrors.set(key, attempt.troubles);
    }
    attempts.push(attempt);
    if (attempt.troubles[0] && isSlip(attempt.troubles[0], attempt.typed, code)) return [attempt];
  }
  return attempts;
}
