// The way into Marking. The start page imports this, so it holds nothing heavy.
import type { GivenFile } from '../../library/import/given-files.ts';
import { hrefOf, router } from '../routing/router.svelte.ts';

const waiting: GivenFile[] = [];

/** Opens Marking, which reads the files: hand-ins, a folder of them, or zips of them, however nested. */
export function addHandIns(files: readonly GivenFile[]): void {
  for (const file of files) waiting.push(file);
  router.go(hrefOf({ view: 'class' }));
}

export function takeWaitingFiles(): GivenFile[] {
  return waiting.splice(0);
}
