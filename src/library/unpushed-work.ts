import type { Job } from '../base/job.ts';
import { unpushedBranches } from '../git/branches.ts';
import { summariseDrafts } from './drafts.ts';
import { readRepository } from './library.ts';

/** Names what only this device has. A draft that was saved is named through its branch. */
export async function unpushedWork(id: string, job: Job): Promise<string[]> {
  const drafts = (await summariseDrafts(id))
    .filter(({ standing }) => standing === 'unsaved')
    .map(({ to }) => `the editor’s draft of ${to}`);
  return [...(await unpushedBranches(await readRepository(id), job)), ...drafts];
}
