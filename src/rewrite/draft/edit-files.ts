import { saveText } from '../../diff/save-text.ts';
import { editTree } from '../../git/edit-tree.ts';
import { findFile } from '../../git/files.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { refuse, updateStep, type Draft } from './draft.ts';

export async function editFile(
  context: DraftContext,
  key: string,
  path: string,
  text: string,
): Promise<Draft> {
  const { draft, replayer } = context;
  const { store } = replayer;
  const { after: before } = treesOf(context, key);
  const file = await findFile(store, before, path);
  if (!file) refuse(`This step has no file “${path}”.`);
  const id = await store.add({ type: 'blob', content: saveText(await store.blob(file.id), text) });
  const after = await editTree(store, before, new Map([[path, { ...file, id }]]));
  return {
    ...draft,
    steps: updateStep(draft.steps, key, (step) => ({
      ...step,
      patches: [...step.patches, { before, after }],
    })),
  };
}
