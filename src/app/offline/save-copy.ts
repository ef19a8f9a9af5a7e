import type { Unpushed } from '../../library/unpushed-work.ts';
import { engine, surroundings } from '../engine-client/engine-client.ts';
import type { Task } from '../engine-client/task.svelte.ts';
import { identity } from '../settings/settings.svelte.ts';
import { saveFile } from '../ui/save-file.ts';

/** Downloads a branch or a draft that only this device has. Import names it after its file, `title`. */
export function saveCopy(task: Task, id: string, work: Unpushed, title: string): Promise<void> {
  return task.run('Making a copy', async (ask) => {
    const setting = { ...surroundings(), author: identity() };
    const bundle = await ask((port) => engine().bundleUnpushed(id, work, setting, port));
    return `Saved ${saveFile(bundle, title, 'bundle')}. Import opens it again.`;
  });
}
