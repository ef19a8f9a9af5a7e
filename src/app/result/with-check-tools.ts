import { ownFile } from '../../base/build.ts';
import { failedToLoad } from '../../base/errors.ts';
import type { Tools } from '../../exercise/marking/judge.ts';
import { t } from '../../messages/messages.ts';
import { runsIn } from './runs-in.ts';
import { Sandbox } from './sandbox.ts';

/** Lends `work` a sandbox that nobody sees, for as long as it takes. */
export async function withCheckTools<T>(
  signal: AbortSignal,
  work: (tools: Tools) => Promise<T>,
): Promise<T> {
  const { outlineCode } = await import('../../syntax/outline-code.ts').catch(() =>
    Promise.reject(failedToLoad()),
  );
  const holder = document.body.appendChild(document.createElement('div'));
  holder.className = 'check-frame';
  holder.inert = true;
  const sandbox = new Sandbox(holder, { ownFile }, t('Check'));
  const run = runsIn(sandbox, signal)();
  try {
    return await work({ run, outline: outlineCode });
  } finally {
    sandbox.close();
    holder.remove();
  }
}
