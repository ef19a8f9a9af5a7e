// Ticks, a learner's work and answers to conflicts are kept by step, so that they hold in every copy
// of a tutorial. This tells which of them go when one repository does.
import { isObjectId } from '../git/objects.ts';
import { draftedSteps } from '../library/drafted-steps.ts';
import { draftsOf, readDraft } from '../library/drafts.ts';
import { readRepository } from '../library/library.ts';
import { listRecords } from '../library/records.ts';
import { allSteps, type Draft } from '../rewrite/draft/draft.ts';

/** Every step's id begins with a commit's id, or with the key of a step that was added in a draft. */
const anchorOf = (step: string): string => /^[\da-z]*/.exec(step)?.[0] ?? '';

/** A section's id also names its last step, which a twin that shares the first may lack. */
const lastCommitOf = (step: string): string | undefined => /\.\.([\da-f]{40})/.exec(step)?.[1];

async function stepsIn(id: string, steps: readonly string[]): Promise<string[]> {
  const keys = new Set((await draftedSteps(id)).map(anchorOf));
  // A draft that an earlier version stored has no such record.
  for (const key of await draftsOf(id)) {
    const stored = await readDraft<Draft>(key).catch(() => undefined);
    for (const step of allSteps(stored?.draft.steps ?? [])) keys.add(anchorOf(step.key));
  }
  // One that is damaged can still be removed.
  const repository = await readRepository(id).catch(() => null);
  const isHere = (anchor: string): boolean =>
    keys.has(anchor) ||
    (isObjectId(anchor) && repository !== null && repository.objects.has(anchor));
  return steps.filter(
    (step) => isHere(anchorOf(step)) && isHere(lastCommitOf(step) ?? anchorOf(step)),
  );
}

/** Those of `steps` that this repository has, and no other in the library. */
export async function stepsOnlyIn(id: string, steps: readonly string[]): Promise<string[]> {
  if (steps.length === 0) return [];
  let own = await stepsIn(id, steps);
  for (const record of await listRecords()) {
    if (record.id === id || own.length === 0) continue;
    const shared = new Set(await stepsIn(record.id, own));
    own = own.filter((step) => !shared.has(step));
  }
  return own;
}
