// What a learner has typed, by tutorial and step. The page uses this directly, in a site too.
//
// A step's work is a list of versions, and the latest counts. A tab writes only to a version that it
// began itself, so no tab can overwrite another's text, and no write has to wait for a read.
import { isBlockedStorage } from '../base/storage-error.ts';
import { entries, keys, put, remove } from './database.ts';
import { FORMAT, refuseNewer } from './format.ts';
import { tellOtherTabs } from './tabs.ts';

/** `try` starts from the step's own files, and `do` from those before it. */
export type Mode = 'try' | 'do';
export type Owner = [tutorial: string, learner: string];
export type WorkKey = [...Owner, step: string, mode: Mode];
export type VersionKey = [...WorkKey, version: string];

/** The whole text of each file that was changed or added, by path. See `exercise/binary-edit.ts` for pictures. */
export type Edits = Record<string, string>;

export interface Version {
  id: string;
  edits: Edits;
  /** Whether Check has passed these very edits. */
  isPassed: boolean;
  /** Whether the author's code had been shown by then. Every later version has it too. */
  sawSolution?: boolean;
  /** The answer came into sight unasked for, as in a later step's starting code. */
  wasShown?: boolean;
  /** This version was typed after the answer was shown that way. */
  sawElsewhere?: boolean;
  /** `replaced` is by Reset, Undo and the like. `migrated` is from before versions were kept. */
  cause: 'typed' | 'replaced' | 'migrated';
  /** In milliseconds since 1970, and always later than `buildsOn`. */
  saved: number;
  /** The `saved` of the version that it began from. */
  buildsOn: number;
  /** The ids of the versions that Undo goes back to, the next one last. */
  undo: string[];
  /** The step's title at the time. */
  title: string;
}

/**
 * The id of a version that only records `wasShown`, in a step that was never begun. It does not
 * count as work.
 */
export const SIGHT_ONLY = 'sight';

/** Versions that the browser failed to store, by their key. Every write tries them again. */
const held = new Map<string, [VersionKey, Version]>();

export function holdsUnsavedWork(): boolean {
  return held.size > 0;
}

export function learnersWithUnsavedWork(): string[] {
  return [...held.values()].map(([[, learner]]) => learner);
}

function heldUnder(start: readonly string[]): [VersionKey, Version][] {
  return [...held.values()].filter(([key]) => start.every((part, at) => key[at] === part));
}

/** A step's versions, latest first, including those that could not be stored. */
export async function readVersions(key: WorkKey): Promise<Version[]> {
  const stored = await orNothing(entries<VersionKey, Version & { format: number }>('work', ...key));
  const all = stored.map(([, version]): Version => refuseNewer(version));
  all.push(...heldUnder(key).map(([, version]) => version));
  return latestFirst([...new Map(all.map((version) => [version.id, version])).values()]);
}

/** Gives an empty list where the browser allows no storage. Other errors are passed on. */
export function orNothing<Item>(reading: Promise<Item[]>): Promise<Item[]> {
  return reading.catch((error: unknown) => (isBlockedStorage(error) ? [] : Promise.reject(error)));
}

export function latestFirst(versions: readonly Version[]): Version[] {
  return [...versions].sort((a, b) => b.saved - a.saved || (a.id < b.id ? 1 : -1));
}

export async function writeVersion(key: WorkKey, version: Version): Promise<void> {
  const own: [VersionKey, Version] = [[...key, version.id], version];
  const others = [...held.values()].filter(([other]) => other.join() !== own[0].join());
  await Promise.all([own, ...others].map(store));
}

async function store(entry: [VersionKey, Version]): Promise<void> {
  const [key, version] = entry;
  const isLatest = (): boolean => (held.get(key.join())?.[1].saved ?? 0) <= version.saved;
  try {
    await put('work', [key, { ...version, format: FORMAT }]);
  } catch (error) {
    if (isLatest()) held.set(key.join(), entry);
    throw error;
  }
  if (isLatest()) held.delete(key.join());
  tellOtherTabs({ kind: 'work', id: key[0] });
}

export function deleteVersions(key: WorkKey, versions: readonly Version[]): Promise<void> {
  return remove('work', ...versions.map(({ id }) => [...key, id]));
}

/** Each step and mode in which something was typed. */
export async function listWork(owner: Owner): Promise<WorkKey[]> {
  const stored = await orNothing(keys<VersionKey>('work', ...owner));
  const all = [...stored, ...heldUnder(owner).map(([key]) => key)];
  const steps = all.map(([tutorial, learner, step, mode]): WorkKey => [
    tutorial,
    learner,
    step,
    mode,
  ]);
  return [...new Map(steps.map((key) => [key.join(), key])).values()];
}

/** Looks at every version, since the latest may come from a tab that did not know. */
export function hasSeenSolution(versions: readonly Version[]): boolean {
  return versions.some(({ sawSolution }) => sawSolution);
}

/** Whether the latest code may owe something to the solution. Code that had passed before it was seen does not. */
export function isAfterSolution(versions: readonly Version[]): boolean {
  const firstSight = versions.findLastIndex(({ sawSolution }) => sawSolution);
  const latest = versions[0]?.edits ?? {};
  const hadPassed = versions
    .slice(firstSight + 1)
    .some(({ isPassed, edits }) => isPassed && isSameEdits(edits, latest));
  return firstSight >= 0 && !hadPassed;
}

export function wasShownElsewhere(versions: readonly Version[]): boolean {
  return versions.some(({ wasShown, sawElsewhere }) => wasShown || sawElsewhere);
}

export function isSameEdits(a: Edits, b: Edits): boolean {
  const paths = Object.keys(a);
  return paths.length === Object.keys(b).length && paths.every((path) => a[path] === b[path]);
}

export function hasEdits({ edits }: Pick<Version, 'edits'>): boolean {
  return Object.keys(edits).length > 0;
}
