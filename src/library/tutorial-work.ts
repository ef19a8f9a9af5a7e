// All learners' work, ticks and marks in a tutorial, taken together.
import { changing, entries, keys, remove, startingWith } from './database.ts';
import { deleteRegister, idsByAlias, readRegister } from './register.ts';
import type { Tick, TickKey } from './ticks.ts';
import { learnersWithUnsavedWork, orNothing, SIGHT_ONLY, type VersionKey } from './work.ts';

const STORES = ['work', 'ticks', 'marks'] as const;
/** In place of a learner's id, in work that was stored before a device could be shared. */
export const UNCLAIMED = 'first';
type Key = VersionKey | TickKey;
const isWork = (key: Key): boolean => key[4] !== SIGHT_ONLY;

/** Each store changes in one go, and running it again does no harm. What is at a new key stays. */
async function move(tutorial: string, newKey: (key: Key) => Key): Promise<void> {
  for (const name of STORES) {
    const all = await keys<Key>(name, tutorial);
    const moving = all.filter((key) => newKey(key).join() !== key.join());
    if (moving.length === 0) continue;
    await changing(name, async (store) => {
      for (const key of moving) {
        const [value, there] = await Promise.all([store.get(key), store.get(newKey(key))]);
        if (value && !there) await store.put(value, newKey(key));
        await store.delete(key);
      }
    });
  }
}

/** Brings what was stored under a step's earlier ids to the one that it has now. */
export async function gatherWork(tutorial: string): Promise<void> {
  const hasAny = await Promise.all(STORES.map(async (name) => (await keys(name, tutorial)).length));
  if (!hasAny.some(Boolean)) return;
  const ids = idsByAlias(await readRegister(tutorial));
  await move(tutorial, (key) => key.with(2, ids.get(key[2]) ?? key[2]) as Key);
}

export function claimWork(tutorial: string, learner: string): Promise<void> {
  return move(tutorial, (key) => (key[1] === UNCLAIMED ? (key.with(1, learner) as Key) : key));
}

/** In every tutorial, for two learners who have turned out to be one. */
export async function passOnWork(from: string, into: string): Promise<void> {
  for (const tutorial of await tutorialsWorkedOn(from))
    await move(tutorial, (key) => (key[1] === from ? (key.with(1, into) as Key) : key));
}

export async function deleteWorkBy(learner: string): Promise<void> {
  const own = [...(await tutorialsWorkedOn(learner))].map((each) => startingWith(each, learner));
  for (const name of STORES) await remove(name, ...own);
}

export async function forgetSights(learner: string): Promise<void> {
  const sights = (await keys<Key>('work')).filter((key) => key[1] === learner && !isWork(key));
  if (sights.length > 0) await remove('work', ...sights);
}

export async function tutorialsWorkedOn(learner: string): Promise<Set<string>> {
  const all = (await Promise.all(STORES.map((name) => keys<Key>(name)))).flat();
  return new Set(all.filter((key) => key[1] === learner).map(([tutorial]) => tutorial));
}

/** What `into` has already stays as it is. */
export async function copyWork(from: string, into: string): Promise<void> {
  for (const name of STORES) {
    await changing(name, async (store) => {
      for (const key of (await store.getAllKeys(startingWith(from))) as Key[]) {
        const newKey = key.with(0, into);
        if (!(await store.getKey(newKey))) await store.put(await store.get(key), newKey);
      }
    });
  }
}

/** For two tutorials that have turned out to be one. */
export async function mergeWork(from: string, into: string): Promise<void> {
  if (from === into) return;
  await move(from, (key) => key.with(0, into) as Key);
  await deleteRegister(from);
}

/** How many steps have code in them, and how many a tick. */
export async function countWork(tutorial: string): Promise<{ written: number; ticked: number }> {
  const versions = await keys<VersionKey>('work', tutorial);
  const ticks = await entries<TickKey, Tick>('ticks', tutorial);
  return {
    written: new Set(versions.filter(isWork).map(([, , step]) => step)).size,
    ticked: ticks.filter(([, { isDone }]) => isDone).length,
  };
}

/** The ids that code, ticks or marks are stored under, in any tutorial. */
export async function ownersOfWork(): Promise<Set<string>> {
  const all = await Promise.all(STORES.map((name) => orNothing(keys<Key>(name))));
  const stored = all.flat().filter(isWork);
  return new Set([...stored.map(([, learner]) => learner), ...learnersWithUnsavedWork()]);
}

export async function deleteWork(tutorial: string): Promise<void> {
  for (const name of STORES) await remove(name, startingWith(tutorial));
  await deleteRegister(tutorial);
}
