// The steps that a tutorial has ever had, with the ids that a learner's work hangs on.
// `outline/identity` decides which step is which; this only keeps what it found.
import { randomId } from '../base/digest.ts';
import { isBlockedStorage } from '../base/storage-error.ts';
import { changing, get, keys, remove } from './database.ts';
import { FORMAT, refuseNewer } from './format.ts';

/** What a step does to the files, wherever it stands. */
export interface StepChange {
  /** Of the lines that it adds and removes. Empty for a step that changes nothing. */
  digest: string;
  paths: string[];
}

/** What a step can be recognised by after a rewrite has changed its commit. */
export interface StepMarks {
  title: string;
  isSection: boolean;
  /** Tree ids. */
  before: string;
  after: string;
  change?: StepChange;
}

export interface KnownStep extends StepMarks {
  id: string;
  /** The digests of the keys that it has had, and any ids that it had before. */
  aliases: string[];
}

/** The steps of one range, or of one draft, as they were last read. */
export interface Reading {
  /** It begins with the id of an entry in the library, or with a site's address. */
  name: string;
  ids: string[];
  /** A digest of all the steps' keys, to see quickly that nothing has changed. */
  keys?: string;
  /** The register that their ids came from, where an edition brought them along. */
  givenBy?: string;
}

export interface Register {
  /** Two editions that name the same register agree on which step is which. */
  id: string;
  revision: number;
  steps: KnownStep[];
  /** The latest first. */
  readings: Reading[];
}

/** Stands in where the browser allows no storage. */
const inMemory = new Map<string, Register>();

export async function readRegister(tutorial: string): Promise<Register> {
  let stored = inMemory.get(tutorial);
  try {
    stored ??= refuseNewer(await get<Register & { format: number }>('registers', tutorial));
  } catch (error) {
    if (!isBlockedStorage(error)) throw error;
  }
  return stored ?? { id: randomId(), revision: 0, steps: [], readings: [] };
}

/**
 * Returns false if another tab has written it since it was read. If storage fails, it is kept in
 * memory.
 */
export async function writeRegister(tutorial: string, register: Register): Promise<boolean> {
  const next = { ...register, format: FORMAT, revision: register.revision + 1 };
  const isHeld = inMemory.delete(tutorial);
  try {
    return await changing('registers', async (registers) => {
      const now = (await registers.get(tutorial)) as Register | undefined;
      if (!isHeld && (now?.revision ?? 0) !== register.revision) return false;
      await registers.put(next, tutorial);
      return true;
    });
  } catch {
    inMemory.set(tutorial, next);
    return true;
  }
}

/**
 * Renames the readings of the entry `from` to `to`, so that the new entry's steps are matched with
 * the old one's.
 */
export async function passOnReadings(tutorial: string, from: string, to: string): Promise<void> {
  const register = await readRegister(tutorial);
  const readings = register.readings.map((each) => ({
    ...each,
    name: each.name.replace(from, to),
  }));
  if (!(await writeRegister(tutorial, { ...register, readings })))
    await passOnReadings(tutorial, from, to);
}

export function registeredTutorials(): Promise<string[]> {
  return keys<string>('registers');
}

export function deleteRegister(tutorial: string): Promise<void> {
  inMemory.delete(tutorial);
  return remove('registers', tutorial);
}

/** Each step's id, by that id and by each of its aliases. */
export function idsByAlias({ steps }: Register): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { id, aliases } of steps) for (const alias of [id, ...aliases]) ids.set(alias, id);
  // If one step's id is another's alias, the id wins.
  for (const { id } of steps) ids.set(id, id);
  return ids;
}
