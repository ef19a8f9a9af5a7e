import { safePath } from '../../zip/add-files.ts';

/** Follows `.` and `..`, and spells accents in one way. */
export function joinPath(...paths: string[]): string {
  const parts: string[] = [];
  for (const part of paths.join('/').normalize().split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** A name without the characters that some file system or address would refuse. */
export function plainName(name: string): string {
  return name.replace(/[<>:"/\\|?*&\n\t\0]/g, '');
}

/** A path as one name. `url_string` and `%PATH%` must agree, or templates' links would break. */
export function flatName(path: string): string {
  return plainName(path.replace(/[/\\]/g, '+').trim());
}

/** Fills in `%NAME%` and its like, in one pass so that a file's name is never taken for one. */
export function fillPath(path: string, values: Record<string, string> = {}): string {
  return safePath(
    path.replace(/%(REPO|ID|PAGE|NAME|PATH|REF)%/g, (whole, name: string) => values[name] ?? whole),
  );
}

/** The way from a page up to the site's root. */
export function rootFrom(page: string): string {
  const folders = page.split('/').slice(0, -1);
  return folders.map(() => '..').join('/') || '.';
}
