// The keys of the steps that a repository's drafts have added. Ticks and a learner's code on such a
// step outlast its deletion and its draft's, and this is then all that tells whose they are.
import { createStore, del, get, type UseStore } from 'idb-keyval';
import { withStorage } from '../base/storage-error.ts';

interface Stored {
  format: number;
  keys: string[];
}

let store: UseStore | undefined;
const keysByRepository = (): UseStore => (store ??= createStore('treering-drafted-steps', 'keys'));

export async function draftedSteps(repository: string): Promise<string[]> {
  const stored = await withStorage(() => get<Stored>(repository, keysByRepository()));
  return stored?.keys ?? [];
}

export function forgetDraftedSteps(repository: string): Promise<void> {
  return withStorage(() => del(repository, keysByRepository()));
}
