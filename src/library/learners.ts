// The people who share this device, and which of them is at it. Every tab has the same one.
import { randomId } from '../base/digest.ts';
import { isBlockedStorage } from '../base/storage-error.ts';
import { changing, put, remove } from './database.ts';
import { FORMAT } from './format.ts';
import { onChangeElsewhere, tellOtherTabs, type Change } from './tabs.ts';

export interface Learner {
  /** Random, so it means the same person on any computer. */
  id: string;
  /** Empty until they give one. Two learners may have the same. */
  name: string;
}

interface StoredLearner extends Learner {
  format: number;
  /** When they were last chosen, in milliseconds since 1970. The latest is at the device. */
  chosen: number;
  /** Counts up as learners come to this device. The first has none. */
  arrival?: number;
  /** Work from before a device could be shared is theirs. */
  isFirst?: boolean;
}

type Listener = (isChosenHere: boolean) => void;

export const LONGEST_NAME = 80;
const CHANGE: Change = { kind: 'learners', id: '' };
const listeners = new Set<Listener>();

/** The first learner of a device that has none yet. Without storage, it lasts as long as the page. */
const newcomer: StoredLearner = {
  format: FORMAT,
  id: randomId(),
  name: '',
  chosen: 0,
  isFirst: true,
};
/** Never empty. The one who is at the device comes first. */
let known: readonly StoredLearner[] = [newcomer];
let writes = 0;

function show(learners: readonly StoredLearner[], isChosenHere = false): void {
  known = learners.toSorted((a, b) => b.chosen - a.chosen);
  for (const listener of listeners) listener(isChosenHere);
}

/** A page calls this before it reads any work. `firstName` is for a device that has nobody yet. */
export async function loadLearners(firstName = ''): Promise<void> {
  const writesBefore = writes;
  const stored = await changing('learners', async (store) => {
    const all = (await store.getAll()) as StoredLearner[];
    if (all.length > 0) return all;
    const first = { ...newcomer, name: firstName };
    await store.put(first, first.id);
    return [first];
  });
  // What was changed here in the meantime is newer than what was read.
  if (writes === writesBefore) show(stored);
  else await loadLearners(firstName);
}

/** The one who was at the device last comes first. */
export function listLearners(): Learner[] {
  return known.map(({ id, name }) => ({ id, name }));
}

export function currentLearner(): Learner {
  return listLearners()[0] as Learner;
}

export function firstLearnerId(): string {
  return (known.find(({ isFirst }) => isFirst) ?? newcomer).id;
}

/** The change shows at once, and is stored when the promise resolves. */
async function keep(learner: StoredLearner, isChosen = false): Promise<void> {
  writes++;
  show([learner, ...known.filter(({ id }) => id !== learner.id)], isChosen);
  try {
    await put('learners', [learner.id, learner]);
  } catch (error) {
    if (!isBlockedStorage(error)) throw error;
  }
  tellOtherTabs(CHANGE);
}

const find = (id: string): StoredLearner | undefined => known.find((each) => each.id === id);

/** Lower for those who came to this device earlier. */
export function arrivalOf(id: string): number {
  return find(id)?.arrival ?? 0;
}

export function tidyName(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').trim();
}

export function isSameName(a: string, b: string): boolean {
  return tidyName(a).localeCompare(tidyName(b), undefined, { sensitivity: 'accent' }) === 0;
}

/**
 * Adds a learner without switching to them. If the id is known already, the name on this device is
 * kept.
 */
export async function addLearner(name: string, id = randomId()): Promise<Learner> {
  const arrival = Math.max(...known.map((each) => arrivalOf(each.id))) + 1;
  const before = find(id) ?? { format: FORMAT, id, name: '', chosen: -1, arrival };
  const learner = { ...before, name: before.name || tidyName(name) };
  await keep(learner);
  return { id, name: learner.name };
}

export async function renameLearner(id: string, name: string): Promise<void> {
  const learner = find(id);
  if (learner) await keep({ ...learner, name: tidyName(name) });
}

/** The time, but always after every earlier choice, since a school computer's clock may go back. */
function latestChoice(): number {
  return Math.max(Date.now(), ...known.map((each) => each.chosen + 1));
}

export async function chooseLearner(id: string): Promise<void> {
  const learner = find(id);
  if (learner) await keep({ ...learner, chosen: latestChoice() }, true);
}

/** Removes `id`, who is the same person as `heir`. Move their work to `heir` first. */
export async function dropLearner(id: string, heir: string): Promise<void> {
  const kept = find(heir);
  const isFirst = find(id)?.isFirst || kept?.isFirst;
  if (!kept || id === heir) return;
  await remove('learners', id);
  known = known.filter((each) => each.id !== id);
  await keep({ ...kept, isFirst });
}

/** Removes a learner, and switches to a new nameless one, so that nobody else's work is shown. */
export async function removeLearner(id: string): Promise<void> {
  const { isFirst } = find(id) ?? {};
  const blank = { format: FORMAT, id: randomId(), name: '', chosen: latestChoice(), isFirst };
  await changing('learners', async (store) => {
    await store.delete(id);
    await store.put(blank, blank.id);
  });
  writes++;
  show([blank, ...known.filter((each) => each.id !== id)]);
  tellOtherTabs(CHANGE);
}

/** Hears of changes in this tab and in others. Returns a function that stops listening. */
export function onLearnersChange(listener: Listener): () => void {
  listeners.add(listener);
  const stop = onChangeElsewhere(CHANGE, () => void loadLearners().catch(() => {}));
  return () => {
    listeners.delete(listener);
    stop();
  };
}
