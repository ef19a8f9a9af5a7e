// Formats 1 and 2 kept code and ticks by a step's key alone, with no word of whose they are. So they
// come over when a tutorial that has the step is opened. They are copied, not moved: an interruption
// loses nothing, and a site or a pack of that time on the same origin goes on finding them.
import { shortDigest } from '../../base/digest.ts';
import { changing, entries, get, keys, remove, startingWith } from '../database.ts';
import { draftsOf, readDraft } from '../drafts.ts';
import { FORMAT } from '../format.ts';
import { firstLearnerId } from '../learners.ts';
import { idsByAlias, readRegister, registeredTutorials } from '../register.ts';
import type { Tick } from '../ticks.ts';
import { hasEdits, type Edits, type Mode, type Version } from '../work.ts';
import { readStored, writeStored } from './local.ts';

/** A tutorial, and the library's entry that it is read from. A site has none. */
export interface Holder {
  tutorial: string;
  entry?: string;
}

interface OldWork {
  edits: Edits;
  isPassed: boolean;
}
type OldKey = [step: string, mode: Mode];
type OldTicks = Record<string, true | undefined>;
interface DraftedStep {
  key: string;
  steps: DraftedStep[];
}

const oldTicks = (): string[] => Object.keys(readStored<OldTicks>('progress', {}));
const oldWork = (): Promise<[OldKey, OldWork][]> => entries('steps');

export async function hasOldWork(): Promise<boolean> {
  return oldTicks().length > 0 || (await keys('steps')).length > 0;
}

export async function migrateWork(holder: Holder): Promise<void> {
  if (!(await hasOldWork())) return;
  const ids = await stepIdsOf(holder);
  const owner = [holder.tutorial, firstLearnerId()];
  await copyWork(owner, ids);
  const ticked = oldTicks().flatMap((step) => ids.get(shortDigest(step)) ?? []);
  await changing('ticks', async (ticks) => {
    const tick: Tick = { format: FORMAT, isDone: true };
    for (const id of ticked) {
      if (!(await ticks.getKey([...owner, id]))) await ticks.put(tick, [...owner, id]);
    }
  });
}

async function copyWork(owner: string[], ids: ReadonlyMap<string, string>): Promise<void> {
  const all = (await oldWork()).map(([[step, mode], work]) => ({
    alias: shortDigest(step),
    mode,
    ...work,
  }));
  // A later edition's alias comes later, and so its work counts.
  const order = [...ids.keys()];
  const own = all.filter((work) => ids.has(work.alias) && hasEdits(work));
  own.sort((a, b) => order.indexOf(a.alias) - order.indexOf(b.alias));
  await changing('work', async (versions) => {
    for (const { alias, mode, edits, isPassed } of own) {
      const key = [...owner, ids.get(alias) ?? '', mode];
      // The id follows from the text, so that each text comes over once.
      const id = shortDigest(JSON.stringify([edits, isPassed]));
      if (await versions.getKey([...key, id])) continue;
      // It has no date, and a count is earlier than any.
      const saved = await versions.count(startingWith(...key));
      const about = { cause: 'migrated' as const, saved, buildsOn: saved, undo: [], title: '' };
      const version: Version = { id, edits, isPassed, ...about };
      await versions.put({ ...version, format: FORMAT }, [...key, id]);
    }
  });
}

/** By the digest of a key. Steps of its drafts count, deleted ones too, though nobody reads them now. */
async function stepIdsOf({ tutorial, entry }: Holder): Promise<Map<string, string>> {
  const drafted = entry ? await draftedKeys(entry) : [];
  const ids = drafted.map((key): [string, string] => [shortDigest(key), shortDigest(key)]);
  return new Map([...ids, ...idsByAlias(await readRegister(tutorial))]);
}

async function draftedKeys(entry: string): Promise<string[]> {
  const keysOf = (steps: DraftedStep[]): string[] =>
    steps.flatMap(({ key, steps: inner }) => [key, ...keysOf(inner)]);
  const all = (await get<{ keys: string[] }>('keys', entry))?.keys ?? [];
  for (const key of await draftsOf(entry)) {
    const stored = await readDraft<{ steps?: DraftedStep[] }>(key).catch(() => undefined);
    all.push(...keysOf(stored?.draft.steps ?? []));
  }
  return all;
}

/** The digests of the steps that some tutorial has, leaving one out. */
async function claimedSteps(but?: string): Promise<Set<string>> {
  const claimed = new Set<string>();
  for (const tutorial of await registeredTutorials()) {
    if (tutorial === but) continue;
    for (const alias of idsByAlias(await readRegister(tutorial)).keys()) claimed.add(alias);
  }
  return claimed;
}

/** Code of formats 1 and 2 whose step is in no tutorial that has been opened since. */
export async function unclaimedWork(): Promise<{ key: OldKey; edits: Edits }[]> {
  const all = (await oldWork()).filter(([, work]) => hasEdits(work));
  const claimed = all.length > 0 ? await claimedSteps() : new Set();
  return all
    .filter(([[step]]) => !claimed.has(shortDigest(step)))
    .map(([key, { edits }]) => ({ key, edits }));
}

export function deleteUnclaimed(key: OldKey): Promise<void> {
  return remove('steps', key);
}

/** Deletes the originals of what `migrateWork` copies, unless another tutorial has the step too. */
export async function deleteOldWork(holder: Holder): Promise<void> {
  const [own, others] = [await stepIdsOf(holder), await claimedSteps(holder.tutorial)];
  const isOnlyOwn = (step: string): boolean =>
    own.has(shortDigest(step)) && !others.has(shortDigest(step));
  await remove('steps', ...(await keys<OldKey>('steps')).filter(([step]) => isOnlyOwn(step)));
  const kept = oldTicks().filter((step) => !isOnlyOwn(step));
  if (kept.length < oldTicks().length)
    writeStored('progress', Object.fromEntries(kept.map((step) => [step, true])));
  if (holder.entry) await remove('keys', holder.entry);
}
