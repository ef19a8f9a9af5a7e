// Loads a page, and then uses its controls, to find an error that lies behind a button.
import { linkedPath } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt, Interpret, RunOptions, RunUnattended } from '../attempt.ts';
import { afterActions } from '../check/pages/describe-actions.ts';
import { leadsIn } from '../check/pages/leads.ts';
import { PATIENCE_MS } from '../check/pages/visits.ts';
import { stepRun, unfinished, type StepRun } from './step-run.ts';
import type { Subject } from './try-program.ts';

/** Gives a way to run things, in which `interpret` sees each event first. */
export type OpenRuns = (interpret?: Interpret) => RunUnattended;

interface Visit extends Attempt {
  /** The first address outside the step that the page asked for in vain. */
  unreached?: string;
}

async function visit(
  target: Target,
  { files }: Subject,
  open: OpenRuns,
  options?: RunOptions,
): Promise<Visit> {
  let unreached: string | undefined;
  const run = open((event, hear) => {
    if (event.kind === 'missing' && linkedPath(event.address) === null) unreached ??= event.address;
    // A game that logs every frame has loaded, and its sign that it has would be dropped.
    else if (event.kind === 'flooded') hear({ kind: 'end' });
    else hear(event);
  });
  const attempt = await run(target, files, [], options);
  return { ...attempt, unreached };
}

export async function tryPage(target: Target, subject: Subject, open: OpenRuns): Promise<StepRun> {
  const { path } = target;
  const probe = { properties: [], queries: [], leads: leadsIn(await subject.readCode(path)) };
  const used = await visit(target, subject, open, { probe, patienceMs: PATIENCE_MS });
  const { troubles, unreached } = used;
  const stopped = unfinished(target, used);
  if (stopped) return stopped;
  if (troubles.length === 0) return stepRun('passed', message('{path} loads.', { path }));
  if (unreached) {
    const summary = message('{path} has errors, perhaps because {unreached} could not be loaded.', {
      path,
      unreached,
    });
    return stepRun('unknown', summary, troubles);
  }
  const done = used.observed?.actions.slice(0, used.observed.failedAfter ?? 0) ?? [];
  return stepRun('failed', afterActions(done, message('{path} has an error.', { path })), troubles);
}
