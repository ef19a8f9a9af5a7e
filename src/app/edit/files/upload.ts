import { toProblem, TreeringError } from '../../../base/errors.ts';
import { message } from '../../../messages/messages.ts';
import type { GivenContent } from '../../../rewrite/draft/edit-files.ts';
import { cleanPath } from '../../../rewrite/draft/file-path.ts';
import type { Editing } from '../editing.svelte.ts';

/** Limited, because the whole draft is stored again at each change. */
const LARGEST_UPLOAD = 25 * 1024 * 1024;

async function contentOf(file: File): Promise<GivenContent> {
  if (file.size > LARGEST_UPLOAD)
    throw new TreeringError(
      'limit',
      message('“{name}” is larger than the limit of 25 MB for an upload.', { name: file.name }),
      message('Nothing was added. Use a smaller file.'),
    );
  try {
    return { path: cleanPath(file.name), content: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    if (error instanceof TreeringError) throw error;
    throw new TreeringError(
      'not-allowed',
      message('“{name}” could not be read.', { name: file.name }),
      message('If it is a folder, upload the files in it.'),
    );
  }
}

/** Adds files to the top folder of a step, in place of any of the same name. */
export async function upload(editing: Editing, key: string, given: readonly File[]): Promise<void> {
  const files: GivenContent[] = [];
  try {
    for (const file of given) files.push(await contentOf(file));
  } catch (error) {
    editing.task.problem = toProblem(error);
    return;
  }
  const [first] = files;
  if (first && (await editing.do({ kind: 'add-files', key, files, replaces: true })))
    editing.opened = { key, path: first.path };
}
