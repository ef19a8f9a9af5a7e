import { LRUCache } from 'lru-cache';
import type { Job } from '../base/job.ts';
import { listFiles } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { readText } from '../outline/evidence.ts';
import type { Step } from '../outline/outline.ts';
import { lessonBlocks } from '../render/blocks/lesson-blocks.ts';
import { blockRuntimes } from './blocks/targets.ts';
import { findTargets } from './find-targets.ts';

/** The runtimes that anything in these steps needs. */
export async function runtimesOf(
  objects: ObjectStore,
  steps: readonly Step[],
  job: Job,
): Promise<string[]> {
  const needed = new Set<string>();
  // By id. Every file of tests is read for each step, and few of them change.
  const texts = new LRUCache<string, string>({ max: 2000 });
  for (const [tree, tests] of new Map(
    steps.map(({ after, exercise }) => [after, exercise?.tests]),
  )) {
    const ids = new Map((await listFiles(objects, tree)).map(({ path, id }) => [path, id]));
    const text = async (path: string): Promise<string> => {
      const id = ids.get(path) ?? '';
      const known = texts.get(id) ?? (await readText(objects, tree, path)) ?? '';
      texts.set(id, known);
      return known;
    };
    for (const { runtimes } of await findTargets({ paths: [...ids.keys()], text, tests })) {
      for (const name of runtimes) needed.add(name);
    }
    await job.step();
  }
  for (const step of steps) {
    for (const name of blockRuntimes(await lessonBlocks(step))) needed.add(name);
    await job.step();
  }
  return [...needed].sort();
}
