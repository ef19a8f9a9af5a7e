import { diffTrees } from '../../diff/tree-diff.ts';
import { findFile } from '../../git/files.ts';
import { message, type Message } from '../../messages/messages.ts';
import { newFaults } from '../../syntax/new-faults.ts';
import { readCode } from '../../syntax/read-code.ts';
import { lostNames, shownName } from '../../syntax/tree-names.ts';
import type { DraftContext } from '../draft/draft-context.ts';
import { findStep, quoted, type Draft } from '../draft/draft.ts';

/**
 * Why `tried` is worse than the current draft, or null if it is not. `tried` has changes moved to
 * earlier steps, and `home` is the tree that they were written for.
 */
export async function harmOf(
  context: DraftContext,
  tried: Draft,
  home: string,
): Promise<Message | null> {
  const { draft, replayed, replayer, job } = context;
  const { store } = replayer;
  const named = (key: string): Message => quoted(findStep(draft.steps, key));
  const { trees, stop } = await replayer.replay(tried, job);
  if (stop && stop.key !== replayed.stop?.key)
    return message('It would conflict with {step}.', { step: named(stop.key) });

  for (const [key, { after: tree }] of trees) {
    const old = replayed.trees.get(key)?.after;
    if (!old || old === tree) continue;
    for (const { path, before, after } of await diffTrees(store, old, tree)) {
      const { faults } = await readCode(store, after, job);
      if (faults.length === 0) continue;
      const had = (await readCode(store, before, job)).faults;
      // A file without faults must stay so. One that had faults may also gain the uncertain ones
      // that it has in `home`.
      const brought =
        had.length > 0
          ? (await readCode(store, await findFile(store, home, path), job)).faults
          : [];
      const [fault] = newFaults(faults, [...had, ...brought.filter(({ isCertain }) => !isCertain)]);
      if (fault)
        return message('It would break {step}, at line {line} of {path}: {fault}', {
          step: named(key),
          line: fault.line,
          path,
          fault: fault.message,
        });
    }
    const [use] = await lostNames(store, tree, [old, home], job);
    if (use)
      return message('It would break {step}, where {name} would not be declared.', {
        step: named(key),
        name: shownName(use),
      });
  }
  return null;
}
