import type { ObjectStore } from '../git/object-store.ts';
import { isCode } from './languages.ts';
import { NOT_SOURCE } from './target.ts';

const MOST_FOLDERS = 200;

/** Whether Result has anything to run, or to explain. */
export async function hasCode(objects: ObjectStore, tree: string): Promise<boolean> {
  const folders = [tree];
  for (const id of folders) {
    // What is not here may be code, and Result will find out.
    if (id !== tree && !objects.has(id)) return true;
    for (const { name, kind, id: child } of await objects.tree(id)) {
      if (kind !== 'folder' && isCode(name)) return true;
      if (kind === 'folder' && folders.length < MOST_FOLDERS && !NOT_SOURCE.test(`${name}/`))
        folders.push(child);
    }
  }
  return false;
}
