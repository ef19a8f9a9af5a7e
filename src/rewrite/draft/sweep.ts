// Changes that are made alike to both sides of many patches, and so cannot lead to a conflict.
import { sentences } from '../../base/words.ts';
import { convertedToUtf8 } from '../../diff/save-text.ts';
import { editTree, withoutEntry } from '../../git/edit-tree.ts';
import { readEncoded } from '../../git/file-text.ts';
import { findFile, listFiles } from '../../git/files.ts';
import { message, type Message } from '../../messages/messages.ts';
import type { DraftContext } from './draft-context.ts';
import { leaves, mapSteps, refuse, type Draft, type DraftStep, type Steps } from './draft.ts';
import type { Outcome } from './outcome.ts';

async function withTrees(
  { draft, job }: DraftContext,
  swept: Steps,
  change: (tree: string) => Promise<string>,
): Promise<Draft> {
  const known = new Map<string, string>();
  const changed = async (tree: string): Promise<string> => {
    if (!known.has(tree)) known.set(tree, await change(tree));
    return known.get(tree) ?? tree;
  };
  const made = new Map<string, DraftStep>();
  for (const step of swept) {
    const patches = [];
    for (const patch of step.patches)
      patches.push({
        ...patch,
        before: await changed(patch.before),
        after: await changed(patch.after),
      });
    made.set(step.key, { ...step, patches });
    await job.step({
      phase: message('Going through the steps'),
      done: made.size,
      total: swept.length,
    });
  }
  return { ...draft, steps: mapSteps(draft.steps, (step) => made.get(step.key) ?? step) };
}

/** Makes the steps after `key` expect a file in UTF-8. */
export function expectingUtf8(context: DraftContext, key: string, path: string): Promise<Draft> {
  const { store } = context.replayer;
  const all = leaves(context.draft.steps);
  const later = all.slice(all.findIndex((step) => step.key === key) + 1);
  return withTrees(context, later, async (tree) => {
    const file = await findFile(store, tree, path);
    if (!file || file.kind === 'submodule') return tree;
    const content = convertedToUtf8(await readEncoded(store, file));
    const id = await store.add({ type: 'blob', content });
    return editTree(store, tree, new Map([[path, { ...file, id }]]));
  });
}

/**
 * Removes every step's changes to a file or folder. A step that is left empty is dropped, unless it
 * has prose.
 */
export async function dropEverywhere(context: DraftContext, given: string): Promise<Outcome> {
  const { draft, replayer } = context;
  const { store } = replayer;
  const path = given.replace(/\/$/, '');
  const inBase = (await listFiles(store, draft.baseTree)).filter((file) =>
    `${file.path}/`.startsWith(`${path}/`),
  );
  const restored = new Map(inBase.map((file) => [file.path, file]));
  const withoutIt = async (tree: string): Promise<string> => {
    return editTree(store, await withoutEntry(store, tree, path), restored);
  };
  const old = leaves(draft.steps);
  const swept = await withTrees(context, old, withoutIt);
  if (JSON.stringify(swept.steps) === JSON.stringify(draft.steps))
    refuse(message('No step changes “{given}”.', { given }));

  const changesFiles = ({ patches }: DraftStep): boolean =>
    patches.some(({ before, after }) => before !== after);
  const changedBefore = new Set(old.filter(changesFiles).map(({ key }) => key));
  const emptied = leaves(swept.steps).filter(
    (step) => changedBefore.has(step.key) && !changesFiles(step) && !step.prose,
  );
  const going = new Set(emptied.length < old.length ? emptied.map(({ key }) => key) : []);
  const remarks: Message[] = [];
  if (going.size > 0)
    remarks.push(
      message(
        '{n, plural, one {# step did nothing else, and went too.} other {# steps did nothing else, and went too.}}',
        { n: going.size },
      ),
    );
  if (inBase.length > 0)
    remarks.push(message('What was there before the first step stays as it was.'));
  return {
    draft: { ...swept, steps: mapSteps(swept.steps, (step) => (going.has(step.key) ? [] : step)) },
    name: message('Drop {given} everywhere', { given }),
    remark: sentences(remarks),
  };
}
