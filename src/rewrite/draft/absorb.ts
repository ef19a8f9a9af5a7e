import { firstFew } from '../../base/words.ts';
import { message } from '../../messages/messages.ts';
import { reword } from './arrange.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { allSteps, findStep, leaves, quoted, refuse, updateStep, type Draft } from './draft.ts';
import { heirOf } from './heir.ts';
import type { Outcome } from './outcome.ts';
import { hunkMovesOf, planAbsorb, type Absorption } from './plan-absorb.ts';
import { split } from './split.ts';

export type Absorbing = {
  kind: 'absorb';
  /**
   * Discard the prose of a fully absorbed step. By default it is added to the step that takes most
   * of the changes.
   */
  dropsProse?: boolean;
} & ({ key: string } | { fixes: string[] });

export async function absorb(context: DraftContext, absorbing: Absorbing): Promise<Outcome> {
  const { dropsProse = false } = absorbing;
  if ('fixes' in absorbing) return absorbFixes(context, absorbing.fixes, dropsProse);
  const step = findStep(context.draft.steps, absorbing.key);
  const plan = await planAbsorb(context, step.key);
  const heir = heirOf(plan);
  if (!heir) refuse(message('Nothing in this step can go back to an earlier one.'));
  const { draft } = await afterAbsorbing(context, step.key, plan, dropsProse);
  const isCarried = step.prose && !dropsProse && !hasStep(draft, step.key);
  return {
    draft,
    name: message('Absorb {step}', { step: quoted(step) }),
    remark: isCarried
      ? message('Its prose is now in {step}.', { step: quoted(findStep(draft.steps, heir)) })
      : undefined,
    select: heir,
  };
}

/** Absorbs fixes in order, so that a fix of a fix also ends up in the original step. */
async function absorbFixes(
  start: DraftContext,
  keys: readonly string[],
  dropsProse: boolean,
): Promise<Outcome> {
  const fixes = leaves(start.draft.steps).filter(({ key }) => keys.includes(key));
  let context = start;
  let absorbed = 0;
  for (const { key } of fixes) {
    const plan = await planAbsorb(context, key);
    if (!heirOf(plan)) continue;
    context = await afterAbsorbing(context, key, plan, dropsProse);
    absorbed++;
  }
  if (absorbed === 0) refuse(message('Nothing in these steps can go back to an earlier one.'));
  const { draft } = context;
  const left = fixes.filter(({ key }) => hasStep(draft, key));
  const stayed = message('What could not go back stays in {steps}.', {
    steps: firstFew(3, left.map(quoted)),
  });
  return {
    draft,
    name: message('Absorb {n, plural, one {# fix} other {# fixes}}', { n: absorbed }),
    remark: left.length > 0 ? stayed : undefined,
  };
}

export async function afterAbsorbing(
  context: DraftContext,
  key: string,
  plan: readonly Absorption[],
  dropsProse: boolean,
): Promise<DraftContext> {
  const { prose } = findStep(context.draft.steps, key);
  const heir = heirOf(plan);
  let draft = await split(context, key, hunkMovesOf(plan), { keepsProse: false });
  if (heir && prose && !dropsProse && !hasStep(draft, key)) {
    const { title, prose: own } = findStep(draft.steps, heir);
    const joined = [own.trimEnd(), prose].filter(Boolean).join('\n\n');
    draft = { ...draft, steps: reword(draft.steps, heir, { title, prose: joined }) };
  }
  const absorbed = {
    ...context,
    draft,
    replayed: await context.replayer.replay(draft, context.job),
  };
  for (const to of new Set(hunkMovesOf(plan).map((move) => move.to)))
    absorbed.draft = await withLastPatchAtHome(absorbed, to);
  return absorbed;
}

/**
 * Rebuilds a step's last patch as if the fix had been typed there, so that replaying it needs no
 * merge.
 */
async function withLastPatchAtHome(context: DraftContext, key: string): Promise<Draft> {
  const { draft, replayer } = context;
  const trees = treesOf(context, key);
  const earlier = findStep(draft.steps, key).patches.slice(0, -1);
  let { before } = trees;
  for (const patch of earlier) before = (await replayer.apply(patch, before)).tree;
  const patches = [...earlier, { before, after: trees.after }];
  return { ...draft, steps: updateStep(draft.steps, key, (step) => ({ ...step, patches })) };
}

function hasStep({ steps }: Draft, key: string): boolean {
  return allSteps(steps).some((step) => step.key === key);
}
