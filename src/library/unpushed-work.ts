import type { Job } from '../base/job.ts';
import { unpushedBranches } from '../git/branches.ts';
import { message, type Words } from '../messages/messages.ts';
import { summariseDrafts } from './drafts.ts';
import { readRepository } from './library.ts';

/** A branch, a tag or a draft that only this device has. */
export interface Unpushed {
  to: string;
  from: string;
  isDraft: boolean;
}

/**
 * The branches and unsaved drafts that only this device has. A saved draft is covered by its
 * branch.
 */
export async function listUnpushed(id: string, job: Job): Promise<Unpushed[]> {
  const drafts = (await summariseDrafts(id))
    .filter(({ standing }) => standing === 'unsaved')
    .map(({ to, from }) => ({ to, from, isDraft: true }));
  const branches = await unpushedBranches(await readRepository(id), job);
  return [...branches.map((to) => ({ to, from: '', isDraft: false })), ...drafts];
}

/** Names what only this device has. */
export async function unpushedWork(id: string, job: Job): Promise<Words[]> {
  const all = await listUnpushed(id, job);
  return all.map(({ to, isDraft }) =>
    isDraft ? message('the editor’s draft of {to}', { to }) : to,
  );
}
