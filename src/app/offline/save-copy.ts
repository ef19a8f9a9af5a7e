import { describeRefs } from '../../git/describe-refs.ts';
import { chosenEncodings } from '../../library/page/chosen-encodings.ts';
import type { Unpushed } from '../../library/unpushed-work.ts';
import { message, say, t } from '../../messages/messages.ts';
import { describeLeftOut } from '../../publish/outgoing/account.ts';
import { engine, surroundings } from '../engine-client/engine-client.ts';
import type { Task } from '../engine-client/task.svelte.ts';
import { ticksOf } from '../export/ticks.ts';
import { identity } from '../settings/settings.svelte.ts';
import { saveFile } from '../ui/save-file.ts';

/** Downloads a branch or a draft that only this device has. */
export function saveCopy(task: Task, id: string, work: Unpushed, title: string): Promise<void> {
  return task.run(message('Making a copy'), async (ask) => {
    const setting = {
      ...surroundings(),
      author: identity(),
      ticks: ticksOf(id, 'copy'),
      encodings: [...chosenEncodings(id)],
    };
    const { file, account } = await ask((port) => engine().bundleUnpushed(id, work, setting, port));
    const tags = account.refsIn.filter(({ kind }) => kind === 'tag');
    const name = saveFile(file, title, 'bundle');
    const sentences = [t('Saved {name}. Import opens it again.', { name })];
    if (tags.length > 0) sentences.push(t('It holds {tags}.', { tags: describeRefs(tags) }));
    return [...sentences, ...describeLeftOut(account).map(say)].join(' ');
  });
}
