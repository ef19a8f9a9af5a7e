export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its last slash; empty for a file at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** In lower case and without its dot; empty when there is none. */
export function extension(path: string): string {
  const name = baseName(path);
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : '';
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** Leaves text with a stray `%` as it was typed. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The file that a link means, from the tree's root or the file `from`; null if it leads elsewhere. */
export function linkedPath(link: string, from = ''): string | null {
  if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(link)) return null;
  return decodePath(new URL(link, `https://tree.invalid/${encodePath(from)}`).pathname.slice(1));
}
