import { extension } from '../../base/paths.ts';
import type { Side } from '../../diff/file-diff.ts';
import { findFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { asMarkdown } from '../../render/as-markdown.ts';
import { wholeCellsHtml } from '../../render/diff/whole-cells.ts';
import { frameHtml } from '../../render/file-frame.ts';
import { withHeadingIds } from '../../render/heading-ids.ts';
import { renderMessage } from '../../render/markdown.ts';
import { proseHtml } from '../../render/step-prose.ts';

const LARGEST_MARKDOWN = 1_000_000;

/** Markdown or reStructuredText. */
export function isProse({ path, text, bytes, kind }: Side): boolean {
  const isReadable = text !== null && kind !== 'symlink' && bytes.length <= LARGEST_MARKDOWN;
  return isReadable && ['md', 'markdown', 'rst'].includes(extension(path));
}

export interface MarkdownSetting {
  objects: ObjectStore;
  tree: string;
  /** The repository's name. */
  repository?: string;
  /** The level of the heading that the text stands under. */
  headingLevel: number;
  showsWebPictures?: boolean;
  /** The address of a file's or a folder's page; null when it has none. */
  addressOf(path: string): string | null;
}

/** A file of prose, with its pictures, and with its links leading to the site's own pages. */
export async function markdownFileHtml(
  { path, text }: Side,
  setting: MarkdownSetting,
): Promise<string> {
  const markdown = await asMarkdown(path, text?.lines.join('\n') ?? '');
  return withHeadingIds(await markdownHtml(path, markdown, setting));
}

/** A notebook's cells, whose prose is shown as a file's is. Null for any other file, or a malformed one. */
export async function notebookHtml(
  side: Side,
  mostRows: number,
  setting: MarkdownSetting,
): Promise<string | null> {
  const cells = await wholeCellsHtml(side, mostRows, async (text) =>
    proseHtml(await markdownHtml(side.path, text, setting)),
  );
  return cells && frameHtml({ path: side.path }, withHeadingIds(cells));
}

async function markdownHtml(
  path: string,
  markdown: string,
  { objects, tree, repository, headingLevel, showsWebPictures, addressOf }: MarkdownSetting,
): Promise<string> {
  const { body } = await renderMessage(
    { title: '', body: markdown },
    {
      headingLevel,
      file: path,
      repository,
      showsWebPictures,
      linkTo(linked, fragment) {
        if (linked === path && fragment) return fragment;
        const address = addressOf(linked.replace(/\/$/, ''));
        return address && address + fragment;
      },
      async readFile(picture) {
        const file = await findFile(objects, tree, picture);
        return file && file.kind !== 'submodule' ? objects.blob(file.id) : null;
      },
    },
  );
  return body;
}
