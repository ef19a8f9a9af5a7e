// A lesson is begun on this device, and lives in the editor's draft. Its repository has one commit, on
// no branch, which holds the files that it began with. That commit is never a part of what is saved.
import { toHex } from '../base/bytes.ts';
import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { editTree } from '../git/edit-tree.ts';
import { namelessHeaders } from '../git/nameless-headers.ts';
import { NewObjects } from '../git/new-objects.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { rawText } from '../git/raw-commit.ts';
import { ORIGIN } from '../git/refs.ts';
import { message } from '../messages/messages.ts';
import { fillRepository, type LibraryEntry } from './library.ts';
import { LESSON } from './repo-address.ts';

const READING = message('Reading the files');

export interface Beginning {
  name: string;
  /** The first step's title, a blank line, and its prose. */
  message: string;
  files: ReadonlyMap<string, Uint8Array>;
}

export async function beginLesson(
  { name, message, files }: Beginning,
  job: Job,
): Promise<LibraryEntry> {
  const key = LESSON + toHex(crypto.getRandomValues(new Uint8Array(8)));
  const objects = new NewObjects();
  await objects.add({ type: 'tree', content: new Uint8Array() });
  const entries = new Map<string, { kind: 'file'; id: string }>();
  for (const [path, content] of files) {
    checkLimit('object', content.length);
    checkLimit('folderDepth', path.split('/').length - 1);
    entries.set(path, { kind: 'file', id: await objects.add({ type: 'blob', content }) });
    await job.step({ phase: READING, done: entries.size, total: files.size });
  }
  const trees = { tree: async () => [], add: objects.add.bind(objects) };
  const start = await objects.addCommit({
    tree: await editTree(trees, EMPTY_TREE, entries),
    parents: [],
    // Ticks hang on this commit's id, so no two lessons may share it.
    headers: `${namelessHeaders(new Date())}treering-lesson ${key}\n`,
    message: rawText(`${message}\n`),
  });
  const pack = await objects.toPack(job);
  return fillRepository({ kind: 'import', url: '', key, name }, (repository) =>
    repository.update(pack ? [pack] : [], () => ({ refs: { [`${ORIGIN}HEAD`]: start } })),
  );
}
