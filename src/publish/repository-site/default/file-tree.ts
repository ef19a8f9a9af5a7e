import { baseName } from '../../../base/paths.ts';
import type { TreeFile } from '../../../git/files.ts';
import type { SiteFiles } from '../site-files.ts';

/** A file or a folder, and its page. */
export interface FileNode {
  path: string;
  page: string;
  /** Null for a folder. */
  file: TreeFile | null;
  children: FileNode[];
}

interface Folder {
  node: FileNode;
  /** Where the pages of its children go, with a final slash. */
  pagesAt: string;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** `src/a.js` is at `files/src/a.js.html` and `src` at `files/src.html`, whatever they hold. */
export function placeFiles(
  treeFiles: readonly TreeFile[],
  repositoryFolder: string,
  files: SiteFiles,
): Map<string, FileNode> {
  const root: FileNode = {
    path: '',
    page: `${repositoryFolder}files.html`,
    file: null,
    children: [],
  };
  const nodes = new Map([['', root]]);
  const folders = new Map<string, Folder>([
    ['', { node: root, pagesAt: `${repositoryFolder}files/` }],
  ]);

  function addNode(parent: Folder, path: string, file: TreeFile | null): FileNode {
    const page = files.reserve(parent.pagesAt, baseName(path), '.html');
    const node: FileNode = { path, page, file, children: [] };
    parent.node.children.push(node);
    nodes.set(path, node);
    return node;
  }

  function folderAt(path: string): Folder {
    const known = folders.get(path);
    if (known) return known;
    const parent = folderAt(parentOf(path));
    const node = addNode(parent, path, null);
    const folder = { node, pagesAt: `${files.reserve(parent.pagesAt, baseName(path))}/` };
    folders.set(path, folder);
    return folder;
  }

  for (const file of treeFiles) {
    // A damaged tree can hold a file with no name, which must not take the root's place.
    if (file.path) addNode(folderAt(parentOf(file.path)), file.path, file);
  }
  return nodes;
}
