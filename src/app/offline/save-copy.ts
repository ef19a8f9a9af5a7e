import { listFirst } from '../../base/words.ts';
import type { Unpushed } from '../../library/unpushed-work.ts';
import { engine, surroundings } from '../engine-client/engine-client.ts';
import type { Task } from '../engine-client/task.svelte.ts';
import { identity } from '../settings/settings.svelte.ts';
import { saveFile } from '../ui/save-file.ts';

const MOST_NAMED = 12;

/** Downloads a branch or a draft that only this device has. Import names it after its file, `title`. */
export function saveCopy(task: Task, id: string, work: Unpushed, title: string): Promise<void> {
  return task.run('Making a copy', async (ask) => {
    const setting = { ...surroundings(), author: identity() };
    const { file, tags } = await ask((port) => engine().bundleUnpushed(id, work, setting, port));
    const saved = `Saved ${saveFile(file, title, 'bundle')}. Import opens it again.`;
    if (tags.length === 0) return saved;
    return `${saved} It holds every tag, ticked or not: ${listFirst(MOST_NAMED, tags)}.`;
  });
}
