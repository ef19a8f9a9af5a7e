import { isBinary } from '../../../base/encodings.ts';
import type { Job } from '../../../base/job.ts';
import { checkLimit } from '../../../base/limits.ts';
import { readSide } from '../../../diff/file-diff.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import { linesOf } from '../../../render/diff-rows.ts';
import { isProse, markdownFileHtml, type MarkdownSetting } from '../markdown-file.ts';
import type { RepositorySettings } from './settings.ts';

/** A file or a folder, as templates see it. */
export type FileData = {
  id: string;
  name: string;
  path: string;
  mode: number;
  kind: 'file' | 'dir' | 'submodule';
  is_binary: boolean;
  size: number;
  tree_depth: number;
  contents: string | null;
  contents_safe: boolean;
  contents_preformatted: boolean;
};

const KINDS = {
  folder: 'dir',
  file: 'file',
  executable: 'file',
  symlink: 'file',
  submodule: 'submodule',
} as const;

const MODES = {
  folder: 0o040000,
  file: 0o100644,
  executable: 0o100755,
  symlink: 0o120000,
  submodule: 0o160000,
};

/** What a folder holds, down to `levels` deep, each folder ahead of its own entries. */
export async function listFileData(
  objects: ObjectStore,
  folder: Pick<FileData, 'id' | 'path'>,
  levels: number,
  job: Job,
): Promise<FileData[]> {
  const files: FileData[] = [];
  const visit = async (tree: string, prefix: string, depth: number): Promise<void> => {
    checkLimit('folderDepth', depth);
    if (depth >= levels) return;
    for (const { id, name, kind: stored } of await objects.tree(tree)) {
      const kind = KINDS[stored];
      const bytes = kind === 'file' ? await objects.blob(id) : new Uint8Array();
      const path = prefix + name;
      files.push({
        id,
        name,
        path,
        kind,
        mode: MODES[stored],
        is_binary: isBinary(bytes),
        size: bytes.length,
        tree_depth: depth,
        contents: null,
        contents_safe: false,
        contents_preformatted: true,
      });
      checkLimit('filesInStep', files.length);
      await job.step({ phase: 'Listing the files', done: files.length });
      if (kind === 'dir') await visit(id, `${path}/`, depth + 1);
    }
  };
  await visit(folder.id, folder.path ? `${folder.path}/` : '', 0);
  return files;
}

/** `contents_safe` is set only on HTML that the renderer made, in which all text is escaped. */
export async function withContents(
  file: FileData,
  settings: RepositorySettings,
  markdown: MarkdownSetting,
): Promise<FileData> {
  if (file.kind !== 'file' || file.size >= (settings.limit_file_size ?? Infinity)) return file;
  const side = await readSide(markdown.objects, { ...file, kind: 'file' });
  if (!side.text) return { ...file, contents: `[Binary data (${file.size} bytes)]` };
  if (settings.render_markdown && isProse(side)) {
    return {
      ...file,
      contents: await markdownFileHtml(side, markdown),
      contents_safe: true,
      contents_preformatted: false,
    };
  }
  const { lines, lacksFinalNewline } = side.text;
  const isHighlighted = settings.syntax_highlight ?? false;
  const shown = isHighlighted ? await linesOf(side) : lines;
  const ending = lacksFinalNewline || lines.length === 0 ? '' : '\n';
  const contents = shown.join('\n') + ending;
  return { ...file, contents, contents_safe: isHighlighted };
}
