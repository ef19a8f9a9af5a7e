// What a learner has typed, by step. The page uses this directly, in an exported site too.
import { createStore, delMany, getMany, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import { storedByNewerVersion, withStorage } from '../base/storage-error.ts';

const FORMAT = 1;

/** `try` starts from the step's own files, and `do` from those before it. */
export type Mode = 'try' | 'do';
export type WorkKey = [step: string, mode: Mode];

export interface Work {
  /** The whole text of each file that was changed, by path. */
  edits: Record<string, string>;
  /** Whether Check has passed these very edits. */
  isPassed: boolean;
}

let store: UseStore | undefined;
const works = (): UseStore => (store ??= createStore('treering-work', 'steps'));

export async function readWork(keys: WorkKey[]): Promise<(Work | undefined)[]> {
  const stored = await withStorage(() =>
    getMany<(Work & { format: number }) | undefined>(keys, works()),
  );
  if (stored.some((work) => work && work.format > FORMAT)) throw storedByNewerVersion();
  return stored;
}

export function writeWork(key: WorkKey, { edits, isPassed }: Work): Promise<void> {
  return withStorage(() =>
    works()('readwrite', (steps) => {
      steps.put({ format: FORMAT, edits, isPassed }, key);
      // Left to commit by itself, the write would be lost to a reload that comes straight after.
      steps.transaction.commit();
      return promisifyRequest(steps.transaction);
    }),
  );
}

/** The ids of the steps in which something was typed. */
export async function stepsWithWork(): Promise<string[]> {
  const all = await withStorage(() => keys<WorkKey>(works()));
  return [...new Set(all.map(([step]) => step))];
}

export function deleteWork(steps: readonly string[]): Promise<void> {
  const doomed = steps.flatMap((step): WorkKey[] => [
    [step, 'try'],
    [step, 'do'],
  ]);
  return withStorage(() => delMany(doomed, works()));
}
