// What a teacher has said of a learner's steps, on the learner's device.
import { changing, entries, startingWith } from './database.ts';
import { FORMAT, refuseNewer } from './format.ts';
import { tellOtherTabs } from './tabs.ts';
import type { Owner } from './work.ts';

export interface StepMark {
  title: string;
  mark: string;
  comment: string;
}

type MarkKey = [...Owner, step: string];
/** `made` is when its file was. */
type StoredMark = StepMark & { format: number; made: number };

/** By a step's id. */
export async function readStepMarks(owner: Owner): Promise<Map<string, StepMark>> {
  const all = await entries<MarkKey, StoredMark>('marks', ...owner);
  return new Map(all.map(([[, , step], mark]) => [step, refuseNewer(mark)]));
}

/** They take the place of all earlier ones. False, with nothing changed, where later ones are here. */
export async function replaceStepMarks(
  owner: Owner,
  marks: ReadonlyMap<string, StepMark>,
  made: number,
): Promise<boolean> {
  const isStored = await changing('marks', async (store) => {
    const own = startingWith(...owner);
    const before = (await store.getAll(own)) as StoredMark[];
    if (before.some((mark) => mark.made > made)) return false;
    await store.delete(own);
    for (const [step, mark] of marks)
      await store.put({ ...mark, format: FORMAT, made }, [...owner, step]);
    return true;
  });
  tellOtherTabs({ kind: 'marks', id: owner[0] });
  return isStored;
}
