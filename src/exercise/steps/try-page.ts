// Loads a page and uses its controls, to find an error that lies behind a button or a question.
import { linkedPath } from '../../base/paths.ts';
import { message, say } from '../../messages/messages.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt, Interpret, RunUnattended } from '../attempt.ts';
import { afterActions } from '../check/pages/describe-actions.ts';
import { leadsIn } from '../check/pages/leads.ts';
import { PATIENCE_MS } from '../check/pages/visits.ts';
import { NAMES, NUMBERS, tellingLines } from '../check/program-trials.ts';
import type { AuthorsFile } from '../check/step-code.ts';
import type { FileSet } from '../runnable.ts';
import { isSlip } from './blame.ts';
import { stepRun, unfinished, type StepRun } from './step-run.ts';
import type { Subject } from './try-program.ts';

/** Gives a way to run things, in which `interpret` sees each event first. */
export type OpenRuns = (interpret?: Interpret) => RunUnattended;

interface Visit extends Attempt {
  /** The first address outside the step that the page asked for in vain. */
  unreached?: string;
}

const MOST_ANSWERS = 6;
const MOST_PROMPTS = 20;
/** What a browser says when a script looks for an element that is not there. */
const NO_ELEMENT = /\bnull\b/;

async function visit(
  target: Target,
  files: FileSet,
  code: readonly AuthorsFile[],
  open: OpenRuns,
  replies?: string[],
): Promise<Visit> {
  let unreached: string | undefined;
  const run = open((event, hear) => {
    if (event.kind === 'missing' && linkedPath(event.address) === null) unreached ??= event.address;
    // A game that logs every frame has loaded, and its sign that it has would be dropped.
    else if (event.kind === 'flooded') hear({ kind: 'end' });
    else hear(event);
  });
  const probe = { properties: [], queries: [], leads: leadsIn(code), replies };
  const attempt = await run(target, files, [], { probe, patienceMs: PATIENCE_MS });
  return { ...attempt, unreached };
}

export async function tryPage(target: Target, subject: Subject, open: OpenRuns): Promise<StepRun> {
  const { path } = target;
  const code = await subject.readCode(path);
  const first = await visit(target, subject.files, code, open);
  if (first.ending !== 'waiting' || first.troubles.length > 0)
    return judgeVisit(target, first, code);

  const { words, near } = tellingLines(code);
  const lines = new Set([...NUMBERS.slice(0, 1), ...NAMES.slice(0, 1), ...words, ...near]);
  const answers = [...lines].slice(0, MOST_ANSWERS);
  for (const line of answers) {
    const replies = Array<string>(MOST_PROMPTS).fill(line);
    const { troubles, unreached } = await visit(target, subject.files, code, open, replies);
    if (unreached || !troubles.some((trouble) => isSlip(trouble, [line], code))) continue;
    return stepRun(
      'failed',
      message('Given “{line}”, {path} has an error.', { line, path }),
      troubles,
    );
  }
  const summary = message('{path} loads, and was given {n} different answers.', {
    path,
    n: answers.length,
  });
  return stepRun('passed', summary);
}

function judgeVisit(target: Target, seen: Visit, code: readonly AuthorsFile[]): StepRun {
  const { path } = target;
  const { troubles, unreached, observed } = seen;
  const stopped = unfinished(target, seen);
  if (stopped) return stopped;
  const { actions = [], failedAfter = 0 } = observed ?? {};
  if (troubles.length === 0) {
    const loads = unreached
      ? message('{path} loads, without {unreached}.', { path, unreached })
      : message(
          '{n, plural, =0 {{path} loads.} other {{path} loads, and has no error when it is used.}}',
          { path, n: actions.length },
        );
    return stepRun('passed', loads);
  }
  if (unreached) {
    const summary = message('{path} has errors, perhaps because {unreached} could not be loaded.', {
      path,
      unreached,
    });
    return stepRun('unknown', summary, troubles);
  }
  const done = actions.slice(0, failedAfter);
  const typed = done.flatMap((action) => (action.kind === 'fill' ? action.texts : []));
  const isSure =
    typed.length === 0 ||
    troubles.some((each) => isSlip(each, typed, code) || NO_ELEMENT.test(say(each.message)));
  const what = isSure
    ? message('{path} has an error.', { path })
    : message('{path} has an error, perhaps only because it expects other input.', { path });
  return stepRun(isSure ? 'failed' : 'unknown', afterActions(done, what), troubles);
}
