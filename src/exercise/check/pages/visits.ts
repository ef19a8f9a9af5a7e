// Explores the author's page, and does the same to any other.
import type { Observation, Probe } from '../../../run/page/observation.ts';
import type { Target } from '../../../run/target.ts';
import type { Attempt, RunOptions, RunUnattended } from '../../attempt.ts';
import type { FileSet } from '../../runnable.ts';
import { newTokens } from '../step-code.ts';
import type { Reference } from '../trial-runs.ts';
import { leadsIn, repliesFor } from './leads.ts';

/** What a script most often sets, which the author's style sheets may never name. */
const USUAL_PROPERTIES = [
  'color',
  'background-color',
  'font-size',
  'font-weight',
  'text-align',
  'text-decoration-line',
  'opacity',
];
/** Half a minute of a game is played in a few seconds, but a slow device needs more. */
export const PATIENCE_MS = 30_000;

export const declaredProperties = ({ code }: Reference): string[] => [
  ...new Set(newTokens(code, 'property').map(({ text }) => text)),
];

function probeFor(reference: Reference): Probe {
  const properties = new Set([...declaredProperties(reference), ...USUAL_PROPERTIES]);
  return { properties: [...properties], queries: [], replies: repliesFor(reference.code) };
}

export function explorePage(
  reference: Reference,
  target: Target,
  run: RunUnattended,
): Promise<Attempt> {
  const probe = { ...probeFor(reference), leads: leadsIn(reference.code) };
  return reference.once(run, target, reference.probed, [], { probe, patienceMs: PATIENCE_MS });
}

/** For files that never change, so its result is remembered. */
export function visitOnce(
  reference: Reference,
  { target, plan, run }: { target: Target; plan: Observation; run: RunUnattended },
  set: FileSet,
  seed?: number,
): Promise<Attempt> {
  const once: Run = (files, options) => reference.once(run, target, files, [], options);
  return visit(reference, plan, set, once, seed);
}

type Run = (set: FileSet, options: RunOptions) => Promise<Attempt>;

/** Where the author's page stores something, it is then opened again, which adds a moment. */
export async function visit(
  reference: Reference,
  authors: Observation,
  set: FileSet,
  run: Run,
  seed?: number,
): Promise<Attempt> {
  const probe = { ...probeFor(reference), actions: authors.actions };
  const attempt = await run(set, { probe, seed, patienceMs: PATIENCE_MS });
  return withReturn(reference, authors, attempt, (options) => run(set, { ...options, seed }));
}

export async function withReturn(
  reference: Reference,
  authors: Observation,
  attempt: Attempt,
  run: (options: RunOptions) => Promise<Attempt>,
): Promise<Attempt> {
  const { observed } = attempt;
  if (authors.stored.length === 0 || observed?.moments.length !== authors.moments.length)
    return attempt;
  const again = await run({
    probe: { ...probeFor(reference), actions: [] },
    storage: observed.stored,
  });
  return {
    ...attempt,
    troubles: [...attempt.troubles, ...again.troubles],
    observed: {
      ...observed,
      actions: [...observed.actions, { kind: 'return' }],
      moments: [...observed.moments, ...(again.observed?.moments ?? [])],
    },
  };
}
