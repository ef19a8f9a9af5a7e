import type { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { walk } from './history.ts';
import type { ObjectStore } from './object-store.ts';
import { parseTagTarget } from './objects.ts';

/** What someone who holds `theirs` lacks of `wanted`. It may name a little more, never less. */
export async function objectsToSend(
  objects: ObjectStore,
  wanted: readonly string[],
  theirs: readonly string[],
  job: Job,
): Promise<Set<string>> {
  const held = new Set<string>();
  const theirTips = await objects.peelAll(new Set(theirs));
  const theirTrees = new Set<string>();
  for await (const { id, tree } of walk(objects, theirTips, new Set(), job)) {
    held.add(id);
    theirTrees.add(tree);
  }

  const ids = new Set<string>();
  const addTree = async (root: string, into: Set<string>): Promise<void> => {
    if (held.has(root) || into.has(root)) return;
    await objects.prefetch([root], 'trees');
    const folders = new Set([root]);
    for (const folder of folders) {
      into.add(folder);
      for (const { id, kind } of await objects.tree(folder)) {
        if (kind === 'submodule' || held.has(id) || into.has(id)) continue;
        if (kind === 'folder') folders.add(id);
        else into.add(id);
      }
      await job.step({ phase: message('Counting objects'), done: ids.size });
    }
  };

  const tips: string[] = [];
  const queue = new Set(wanted);
  for (const id of queue) {
    const { type, content } = await objects.object(id);
    if (type === 'commit') tips.push(id);
    else if (type === 'tree') await addTree(id, ids);
    else ids.add(id);
    if (type === 'tag') queue.add(parseTagTarget(id, content));
  }
  const commits = [];
  for await (const commit of walk(objects, tips, held, job)) commits.push(commit);
  const boundary = commits.flatMap(({ parents }) => parents.filter((id) => held.has(id)));
  for (const id of boundary) await addTree((await objects.commit(id)).tree, held);
  for (const { id, tree } of commits) {
    ids.add(id);
    // A rewritten history reuses their trees whole.
    if (!theirTrees.has(tree)) await addTree(tree, ids);
  }
  return ids;
}
