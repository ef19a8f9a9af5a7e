// The steps that a learner has ticked off.
import { entries, put } from './database.ts';
import { FORMAT } from './format.ts';
import { tellOtherTabs } from './tabs.ts';
import type { Owner } from './work.ts';

export type TickKey = [...Owner, step: string];

/** An unticked step keeps its record, so that migrating old data cannot tick it again. */
export interface Tick {
  format: number;
  isDone: boolean;
}

/** The ids of the steps that are done. */
export async function readTicks(owner: Owner): Promise<Set<string>> {
  const all = await entries<TickKey, Tick>('ticks', ...owner);
  return new Set(all.filter(([, { isDone }]) => isDone).map(([[, , step]]) => step));
}

/** The ids of the steps whose ticks were taken back. */
export async function readUnticked(owner: Owner): Promise<Set<string>> {
  const all = await entries<TickKey, Tick>('ticks', ...owner);
  return new Set(all.filter(([, { isDone }]) => !isDone).map(([[, , step]]) => step));
}

/** By a step's id. Only what changes is written, so another tab's ticks stay. */
export async function writeTicks(
  owner: Owner,
  changes: ReadonlyMap<string, boolean>,
): Promise<void> {
  const records = [...changes].map(([step, isDone]): [TickKey, Tick] => [
    [...owner, step],
    { format: FORMAT, isDone },
  ]);
  await put('ticks', ...records);
  tellOtherTabs({ kind: 'ticks', id: owner[0] });
}
