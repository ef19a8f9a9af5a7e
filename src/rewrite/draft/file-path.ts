import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message } from '../../messages/messages.ts';
import { refuse } from './draft.ts';

const EXAMPLE = message('Type a name such as main.py, or css/style.css for a file in a folder.');

/** A path as it was typed, in the form that git keeps. */
export function cleanPath(typed: string): string {
  const parts = typed
    .normalize()
    .replaceAll('\\', '/')
    .split('/')
    .map((part) => part.trim());
  if (!parts.at(-1) || parts.at(-1) === '.') refuse(message('The file needs a name.'), EXAMPLE);
  if (parts.includes('..'))
    refuse(message('A path cannot lead out of the lesson with “..”.'), EXAMPLE);
  if (parts.some((part) => /^(\.git|git~1)[. ]*$/i.test(part)))
    refuse(message('Git keeps the name “.git” for itself.'), message('Choose another name.'));
  const unfit = /[\p{Cc}\p{Cf}<>:"|?*]/u.exec(typed.trim().replace(/[\u200c\u200d]/g, ''))?.[0];
  if (unfit) {
    const cause = /\p{C}/u.test(unfit)
      ? message('A file with an invisible character in its name would not open on every computer.')
      : message('A file with “{unfit}” in its name would not open on every computer.', { unfit });
    refuse(cause, message('Choose another name.'));
  }
  return parts.filter((part) => part && part !== '.').join('/');
}

/**
 * Refuses a path that clashes with a file or folder in `tree`. Case is ignored, as on Windows and
 * macOS.
 */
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
      refuse(
        message('There is already a file “{path}”.', { path: file.path }),
        message('Choose another name.'),
      );
    if (other.startsWith(wanted))
      refuse(
        message('There is already a folder “{path}”.', { path }),
        message('Choose another name.'),
      );
  }
}
