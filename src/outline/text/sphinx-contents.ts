// The contents of a Sphinx book: its first text lists others in a `toctree`, and so may each of those.
import { folderOf, linkedPath } from '../../base/paths.ts';
import { fileText } from '../../git/file-text.ts';
import { prefetchFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message, type Words } from '../../messages/messages.ts';
import { isText } from '../courses/file-kinds.ts';
import { faultAt, lineAt } from '../guides/guide.ts';
import type { TextLesson, TextPlan } from './text-lesson.ts';

/** In reStructuredText or in MyST, with all its lines. */
export const TOCTREE = /^\.\. toctree::.*(?:\n(?:[ \t].*)?$)*|^```\{toctree\}.*\n[^`]*```/gm;
/** `Title <name>`, or `name`. An option, a comment or a web address is neither. */
const ENTRY = /^[ \t]*(?![ \t]|:|\.\. |```|---|.*:\/\/|\w+: |self$)(?:(.*?) *<(.+)>|(.+))$/gm;

export async function readToctrees(
  objects: ObjectStore,
  index: TreeFile,
  files: readonly TreeFile[],
): Promise<TextPlan> {
  const home = folderOf(index.path);
  const texts = files.filter(({ path }) => path.startsWith(home) && isText(path));
  await prefetchFiles(objects, texts);
  const faults: Words[] = [];
  const listed = new Set([index]);
  const first: TextLesson = { path: index.path, text: index, inner: [] };
  const queue = [{ file: index, lesson: first }];
  for (const { file, lesson } of queue) {
    const text = (await fileText(objects, file))
      .split(/\r\n?|\n/)
      .map((line) => line.trimEnd())
      .join('\n');
    for (const tree of text.matchAll(TOCTREE)) {
      for (const entry of tree[0].matchAll(ENTRY)) {
        const [, title, titled, bare = ''] = entry;
        const name = (titled ?? bare).trim();
        const path = name.startsWith('/') ? home + name.slice(1) : linkedPath(name, file.path);
        const found = texts.filter((each) => isNamed(each.path, path ?? ''));
        const line = lineAt(text, tree.index + entry.index);
        if (found.length === 0)
          faults.push(
            faultAt(file.path, line, message('there is no text at {address}.', { address: name })),
          );
        for (const each of found.filter((one) => !listed.has(one))) {
          const inner = { path: each.path, title, text: each, inner: [] };
          listed.add(each);
          lesson.inner.push(inner);
          queue.push({ file: each, lesson: inner });
        }
      }
    }
  }
  return { lessons: [{ ...first, inner: [] }, ...first.inner], unshown: [], faults };
}

/** A name may lack its extension, and a `*` in it stands for part of a file's or a folder's name. */
function isNamed(path: string, name: string): boolean {
  const stem = path.replace(/\.\w+$/, '');
  const [start = '', end] = name.split(/\*(?:.*\*)?/);
  if (end === undefined) return path === name || stem === name;
  const isAsDeep = stem.split('/').length === name.split('/').length;
  return isAsDeep && stem.startsWith(start) && stem.endsWith(end);
}
