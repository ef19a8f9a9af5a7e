import { decodePath, folderOf } from '../base/paths.ts';

/** A file in a folder, on GitHub or GitLab. One at the root, such as `logo.png`, could be any project's. */
const ON_A_FORGE =
  /^https?:\/\/(?:raw\.githubusercontent\.com\/[^/]+\/[^/]+|github\.com\/[^/]+\/[^/]+\/(?:blob|raw)|gitlab\.com\/[^?#]{1,200}?\/-\/(?:blob|raw))\/(?:refs\/heads\/)?[^/]+\/([^/?#]+\/[^?#]+)/i;
/** Nothing says which repository the course is, and many have a picture of such a name. */
const COMMON_NAME =
  /\/(logo|icon|banner|header|cover|preview|screenshot|screen|demo|example|image|img|avatar)?[-_]?\d*\.\w+$/i;
const SITE_ROOTS = ['public/', 'static/', ''];

/** Where else in the course a picture may be, when it is not at the `path` that its address gives. */
export function otherPicturePaths(address: string, path: string | null, file: string): string[] {
  const onForge = ON_A_FORGE.exec(address)?.[1];
  if (onForge) return COMMON_NAME.test(onForge) ? [] : [decodePath(onForge)];
  if (path === null || !address.startsWith('/')) return [];
  // A site's root is one of the folders above the text.
  const folders = [folderOf(file)];
  for (const folder of folders) if (folder) folders.push(folderOf(folder.slice(0, -1)));
  return folders.flatMap((folder) => SITE_ROOTS.map((root) => folder + root + path));
}
