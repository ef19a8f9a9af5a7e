import { encodePath } from '../../base/paths.ts';

/** How the page at `from` links to the file at `to`. Both are paths from the site's root. */
export function relativeAddress(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const parts = to.split('/');
  let shared = 0;
  while (shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  return '../'.repeat(folders.length - shared) + encodePath(parts.slice(shared).join('/'));
}
