// For an author: checks that are made from the inferred trials, and whether their own answer passes each.
import { completed, type DeclaredCheck, type TypedCheck } from '../../outline/checks.ts';
import type { SeenElement } from '../../run/page/observation.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { textAt, type Exercise } from '../exercise.ts';
import { planRun, type FileSet } from '../runnable.ts';
import { failureOf, isOfBehaviour, type Subject } from './declared.ts';
import { askingPage } from './declared/page.ts';
import { hasText } from './declared/texts.ts';
import type { FunctionTrials } from './function-trials.ts';
import { newRules } from './new-rules.ts';
import { languageOf } from './probes.ts';
import type { ProgramTrial } from './program-trials.ts';
import { readAuthorsCode, readTask, textsOf } from './step-code.ts';
import { linesOf, referenceOf, type Reference } from './trial-runs.ts';
import { findTrials } from './trials.ts';
import { asCall, asCode } from './values.ts';
import type { Verdict } from './verdict.ts';
import { less } from './wording.ts';

export interface Rehearsal {
  /** By the check's line: how the author's own answer fails it. */
  failures: Map<number, Verdict>;
  /** The code that a learner starts with passes them all. */
  passesUntouched: boolean;
}

const MOST_OF_A_KIND = 4;
const MOST_LINES = 3;
const TYPED_INTO_BOXES = ['12', '7', '31'];

async function authorsSide(
  exercise: Exercise,
  outline: OutlineCode,
): Promise<{ reference: Reference; subject: Subject }> {
  const code = await readAuthorsCode(exercise, outline);
  const { targets, first } = await planRun(exercise.goal, exercise.changed);
  const target = first?.kind === 'tests' ? null : first;
  return {
    reference: referenceOf(exercise, code, readTask(exercise.prose)),
    subject: { target, targets, files: exercise.goal, outline },
  };
}

/** Tries `checks` on the author's answer, and on the code that a learner starts with. */
export async function rehearse(
  exercise: Exercise,
  checks: readonly DeclaredCheck[],
  outline: OutlineCode,
  run: RunUnattended,
): Promise<Rehearsal> {
  const { reference, subject } = await authorsSide(exercise, outline);
  const failures = new Map<number, Verdict>();
  for (const check of checks) {
    const failure = await failureOf(check, reference, subject, run);
    if (failure) failures.set(check.line, failure);
  }
  const decides = checks.some(isOfBehaviour) && !checks.some(({ teacher }) => teacher);
  let passesUntouched = decides && failures.size === 0 && exercise.asked.length > 0;
  const untouched = { ...subject, files: exercise.start.do };
  for (const check of checks)
    passesUntouched &&= !(await failureOf(check, reference, untouched, run));
  return { failures, passesUntouched };
}

/** Only those that the author's answer passes, whatever chance does. */
export async function suggestChecks(
  exercise: Exercise,
  outline: OutlineCode,
  run: RunUnattended,
): Promise<TypedCheck[]> {
  const { reference, subject } = await authorsSide(exercise, outline);
  const { target, targets } = subject;
  const found: TypedCheck[] = [];
  if (target?.kind === 'page') {
    found.push(...(await ofPage(reference, target, run)));
    found.push(...(await ofButtons(reference, target, run)));
  } else {
    const { program: trials, functions } = await findTrials(reference, { targets, target }, run);
    const ended = trials.find(({ authors }) => authors.ending === 'ended');
    const typed = ended?.input.slice(0, ended.authors.typed.length) ?? [];
    if (target) found.push(...(await ofProgram(reference, target, trials, run)));
    // A learner cannot know the name of a helper that the step's text does not give.
    const asked = functions.filter(
      ({ name }) => found.length === 0 || exercise.prose.includes(name),
    );
    found.push(...asked.flatMap((each) => ofFunction(each, typed)));
  }

  const otherChance: RunUnattended = (program, files, input, options) =>
    run(program, files, input, { ...options, seed: 2 });
  // A copy, so that no remembered run stands in for it.
  const again = { ...subject, files: { ...exercise.goal } };
  const steady: TypedCheck[] = [];
  for (const check of found)
    if (!(await failureOf(completed(check), reference, again, otherChance))) steady.push(check);
  return steady;
}

const wordy = (lines: readonly string[]): string[] => [
  ...new Set(lines.map((line) => line.trim()).filter(Boolean)),
];

async function ofProgram(
  { exercise, once, code }: Reference,
  target: Target,
  trials: readonly ProgramTrial[],
  run: RunUnattended,
): Promise<TypedCheck[]> {
  const messages = wordy(textsOf(code, 'string'));
  const printed = wordy(trials.flatMap(({ authors }) => linesOf(authors)));
  const checks: TypedCheck[] = [];
  for (const { input, authors } of trials.slice(0, MOST_OF_A_KIND + 1)) {
    const lines = linesOf(authors);
    const before = linesOf(await once(run, target, exercise.start.do, input));
    const contains = wordy(less(lines, before)).slice(-MOST_LINES);
    // Or a program that prints every message would pass.
    const lacks = printed
      .filter((line) => messages.includes(line) && !hasText(lines.join('\n'), line))
      .slice(0, MOST_LINES);
    if (contains.length + lacks.length > 0)
      checks.push({ input: input.slice(0, authors.typed.length), contains, lacks });
  }
  return checks;
}

function ofFunction({ target, name, groups }: FunctionTrials, input: string[]): TypedCheck[] {
  const language = languageOf(target.path);
  const firm = (groups[0] ?? []).filter(({ strays }) => !strays);
  const pathOf = ({ authors }: (typeof firm)[number]): string => authors.branches.join();
  const onePerPath = firm.filter(
    (trial) => firm.find((each) => pathOf(each) === pathOf(trial)) === trial,
  );
  const chosen = [...new Set([...onePerPath, ...firm])].slice(0, MOST_OF_A_KIND);
  return chosen.flatMap(({ values, authors: { result = null, printed } }): TypedCheck[] => {
    const call = asCall(name, values, language);
    if (result !== null) return [{ input, call, returns: asCode(result, language) }];
    const contains = wordy(printed).slice(0, MOST_LINES);
    return contains.length > 0 ? [{ input, call, contains }] : [];
  });
}

/** The elements, words and styles that the step brings. */
async function ofPage(
  { exercise, code }: Reference,
  target: Target,
  run: RunUnattended,
): Promise<TypedCheck[]> {
  const seenIn = async (files: FileSet): Promise<SeenElement[]> => {
    const { observed } = await run(target, files, [], {
      probe: { properties: [], queries: [], actions: [] },
    });
    const elements = observed?.moments[0]?.elements ?? [];
    return elements.filter(({ tag, isShown }) => isShown && tag !== 'html');
  };
  const [now, before] = [await seenIn(exercise.goal), await seenIn(exercise.start.do)];
  const checks: TypedCheck[] = [];
  for (const element of new Set(now.map(({ tag }) => tag))) {
    const own = now.filter(({ tag }) => tag === element);
    const earlier = before.filter(({ tag }) => tag === element);
    const textsIn = (all: SeenElement[]): string[] => all.map(({ text }) => text);
    if (own.length > earlier.length) {
      if (element !== 'body') checks.push({ element, atLeast: String(own.length) });
      continue;
    }
    const contains = wordy(less(textsIn(own), textsIn(earlier))).slice(0, MOST_LINES);
    if (contains.length > 0) checks.push({ element, contains });
  }
  // A learner cannot know a class or an id that neither the step's text nor their page has.
  const known = [exercise.prose, await textAt(exercise.start.do, target.path)];
  const isKnown = (name: string): boolean => known.some((text) => text.includes(name));
  const styled = newRules(code)
    .filter(({ selector }) => (selector.match(/(?<=[.#])[\w-]+/g) ?? []).every(isKnown))
    .map(({ selector, style }) => ({ element: selector, style }));
  return [checks, styled].flatMap((some) => some.slice(0, 2 * MOST_OF_A_KIND));
}

/** What a press brings about now, and did not before the step. */
async function ofButtons(
  { exercise: { goal, start } }: Reference,
  target: Target,
  run: RunUnattended,
): Promise<TypedCheck[]> {
  const ask = async (files: FileSet, check: TypedCheck): Promise<string[]> => {
    const { observed } = await run(target, files, [], askingPage(completed(check)));
    return observed?.answers[0]?.matches.map(({ text }) => text) ?? [];
  };
  const lines = async (files: FileSet, check: TypedCheck): Promise<string[]> =>
    wordy((await ask(files, check)).flatMap((text) => text.split('\n')));
  const buttons = wordy(await ask(goal, { element: 'button' })).slice(0, MOST_LINES);
  if (buttons.length === 0) return [];
  const boxes = await ask(goal, { element: 'input:is(:not([type]), [type=text], [type=number])' });
  const input = TYPED_INTO_BOXES.slice(0, boxes.length);
  const unpressed = await lines(goal, { input });
  const checks: TypedCheck[] = [];
  for (const button of buttons) {
    const doing = { input, click: [button] };
    const known = [...unpressed, ...(await lines(start.do, doing))];
    const contains = (await lines(goal, doing)).filter((line) => !known.includes(line));
    if (contains.length > 0) checks.push({ ...doing, contains: contains.slice(0, MOST_LINES) });
  }
  return checks;
}
