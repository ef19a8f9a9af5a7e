import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { refuse } from './draft.ts';

const EXAMPLE = 'Type a name such as main.py, or css/style.css for a file in a folder.';

/** A path as it was typed, in the form that git keeps. */
export function cleanPath(typed: string): string {
  const parts = typed
    .normalize()
    .replaceAll('\\', '/')
    .split('/')
    .map((part) => part.trim());
  if (!parts.at(-1) || parts.at(-1) === '.') refuse('The file needs a name.', EXAMPLE);
  if (parts.includes('..')) refuse('A path cannot lead out of the lesson with “..”.', EXAMPLE);
  if (parts.some((part) => /^(\.git|git~1)[. ]*$/i.test(part)))
    refuse('Git keeps the name “.git” for itself.', 'Choose another name.');
  const unfit = /[\p{Cc}\p{Cf}<>:"|?*]/u.exec(typed.trim().replace(/[\u200c\u200d]/g, ''))?.[0];
  if (unfit) {
    const shown = /\p{C}/u.test(unfit) ? 'an invisible character' : `“${unfit}”`;
    refuse(
      `A file with ${shown} in its name would not open on every computer.`,
      'Choose another name.',
    );
  }
  return parts.filter((part) => part && part !== '.').join('/');
}

/** Refuses a path that `tree` has no room for. Windows and macOS do not tell capitals apart. */
export async function checkIsFree(
  objects: ObjectStore,
  tree: string,
  path: string,
  except = '',
): Promise<void> {
  const folded = (text: string): string => `${text.normalize().toLowerCase()}/`;
  const wanted = folded(path);
  for (const file of await listFiles(objects, tree)) {
    if (file.path === except) continue;
    const other = folded(file.path);
    if (wanted.startsWith(other))
      refuse(`There is already a file “${file.path}”.`, 'Choose another name.');
    if (other.startsWith(wanted))
      refuse(`There is already a folder “${path}”.`, 'Choose another name.');
  }
}
