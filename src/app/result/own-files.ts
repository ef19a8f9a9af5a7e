// Lets a learner's Result offer their own files, to run at home. Source has the author's, and so the answer.
import { getContext, setContext } from 'svelte';

const KEY = Symbol('download');

export function offerOwnFiles(download: () => void): void {
  setContext(KEY, download);
}

export function ownFilesDownload(): (() => void) | undefined {
  return getContext(KEY);
}
