import { decodePath, folderOf } from '../base/paths.ts';

/** Captures a repository's name, and a path in it, on GitHub or GitLab. */
const ON_A_FORGE =
  /^https?:\/\/(?:raw\.githubusercontent\.com\/[^/]+|github\.com\/[^/]+(?=\/[^/]+\/(?:blob|raw)\/)|gitlab\.com\/[^?#]{1,200}?(?=\/[^/]+\/-\/))\/([^/]+)(?:\/(?:-\/)?(?:blob|raw))?\/(?:refs\/heads\/)?[^/]+\/([^?#]+)/i;
const SITE_ROOTS = ['public/', 'static/', ''];

/**
 * Where else in the course a picture may be, when it is not at the `path` that its address gives.
 * The course's `repository` is known by its name alone, which a fork and a downloaded zip keep too.
 */
export function otherPicturePaths(
  address: string,
  path: string | null,
  file: string,
  repository?: string,
): string[] {
  const [, name, onForge = ''] = ON_A_FORGE.exec(address) ?? [];
  if (name) return name.toLowerCase() === repository?.toLowerCase() ? [decodePath(onForge)] : [];
  if (path === null || !address.startsWith('/')) return [];
  // A site's root is one of the folders above the text.
  const folders = [folderOf(file)];
  for (const folder of folders) if (folder) folders.push(folderOf(folder.slice(0, -1)));
  return folders.flatMap((folder) => SITE_ROOTS.map((root) => folder + root + path));
}
