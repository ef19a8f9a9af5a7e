import { baseName } from '../../../base/paths.ts';
import { count, formatSize, naturalOrder } from '../../../base/words.ts';
import { readSide, type Side } from '../../../diff/file-diff.ts';
import { shortId } from '../../../git/short-id.ts';
import { isRst } from '../../../render/as-markdown.ts';
import { fixedWholeFileHtml } from '../../../render/fixed-html.ts';
import { MOST_ROWS } from '../../../render/rows.ts';
import { isProse, markdownFileHtml, notebookHtml, type MarkdownSetting } from '../markdown-file.ts';
import { parentOf, type FileNode } from './file-tree.ts';
import { entries, entry } from './lists.ts';
import { markup, Markup, type Content } from './markup.ts';
import type { Plan } from './plan.ts';
import { RepositoryPage, type WrittenPage } from './repository-page.ts';

const MOST_SLICES = 10;
const LARGEST_PLAIN_README = 200_000;
const MARKDOWN_README = /^readme\.(md|markdown)$/i;
const RST_README = /^readme\.rst$/i;
const PLAIN_README = /^readme(\.txt)?$/i;

export async function nodePage(plan: Plan, node: FileNode): Promise<WrittenPage> {
  const page = new RepositoryPage(plan, node.page);
  const content = node.file
    ? await fileContent(plan, page, await readSide(plan.objects, node.file))
    : [await listing(plan, page, node), await readmeOf(plan, page, node)];
  return page.write(
    'Files',
    node.path || 'Files',
    markup`<h1>${trail(plan, page, node.path)}</h1>${content}`,
  );
}

/** A folder's README, ready to show; null when it has none. */
export async function readmeOf(
  plan: Plan,
  page: RepositoryPage,
  folder: FileNode,
): Promise<Markup | null> {
  const named = (pattern: RegExp): FileNode | undefined =>
    folder.children.find(({ file, path }) => file && pattern.test(baseName(path)));
  const readme = (named(MARKDOWN_README) ?? named(RST_README) ?? named(PLAIN_README))?.file;
  if (!readme) return null;
  const side = await readSide(plan.objects, readme);
  if (isProse(side)) return prose(plan, page, side);
  return isPlainReadme(side) ? plainText(side) : source(side);
}

function isPlainReadme({ path, text, kind, bytes }: Side): boolean {
  const isReadable = text !== null && kind !== 'symlink' && bytes.length <= LARGEST_PLAIN_README;
  return isReadable && PLAIN_README.test(baseName(path));
}

function plainText({ text }: Side): Markup {
  return markup`<pre class="plain-text">${text?.lines.join('\n')}</pre>`;
}

/** The path as a heading, with a link to each folder above. */
function trail(plan: Plan, page: RepositoryPage, path: string): Content {
  const parts: Content[] = [baseName(path) || 'Files'];
  let above = path;
  while (above) {
    above = parentOf(above);
    const target = plan.nodes.get(above)?.page ?? page.path;
    parts.unshift(page.link(target, baseName(above) || 'Files'), ' / ');
  }
  return parts;
}

async function listing(plan: Plan, page: RepositoryPage, { children }: FileNode): Promise<Markup> {
  const byName = children.toSorted((a, b) => naturalOrder(a.path, b.path));
  const folders = byName.filter(({ file }) => !file);
  const files = byName.filter(({ file }) => file);
  const items: Markup[] = [];
  for (const child of [...folders, ...files]) {
    const name = baseName(child.path) + (child.file ? '' : '/');
    items.push(entry(page.link(child.page, name), null, await sizeOrKind(plan, child)));
  }
  return entries(items, 'There are no files.');
}

async function sizeOrKind({ objects }: Plan, { file, children }: FileNode): Promise<string> {
  if (!file) return count(children.length, 'item');
  if (file.kind === 'submodule') return 'Submodule';
  if (file.kind === 'symlink') return 'Symbolic link';
  return formatSize((await objects.blob(file.id)).length);
}

async function fileContent(plan: Plan, page: RepositoryPage, side: Side): Promise<Content> {
  if (side.kind === 'submodule')
    return markup`<p>A submodule, at commit <code>${shortId(side.id)}</code>.</p>`;
  if (side.kind === 'symlink')
    return markup`<p>A symbolic link to <code>${side.text?.lines.join(' ')}</code>.</p>`;
  if (isPlainReadme(side)) return [plainText(side), await foldedSource('Numbered lines', side)];
  if (isProse(side)) {
    const language = isRst(side.path) ? 'reStructuredText' : 'Markdown';
    return [await prose(plan, page, side), await foldedSource(`${language} source`, side)];
  }
  const notebook = await notebookHtml(side, MOST_SLICES * MOST_ROWS, settingOf(plan, page));
  return notebook ? new Markup(notebook) : source(side);
}

async function foldedSource(summary: string, side: Side): Promise<Markup> {
  return markup`<details class="source"><summary>${summary}</summary>${await source(side)}</details>`;
}

/** Each line has an id, so that `#L12` leads to it. */
async function source(side: Side): Promise<Markup> {
  const html = await fixedWholeFileHtml(side, { mostSlices: MOST_SLICES });
  return new Markup(html.replace(/<div class="row" data-new="(\d+)"/g, '$& id="L$1"'));
}

async function prose(plan: Plan, page: RepositoryPage, side: Side): Promise<Markup> {
  const html = await markdownFileHtml(side, settingOf(plan, page));
  return markup`<div class="prose">${new Markup(html)}</div>`;
}

function settingOf(
  { objects, name, tip, nodes, showsWebPictures }: Plan,
  page: RepositoryPage,
): MarkdownSetting {
  const addressOf = (path: string): string | null => {
    const node =
      nodes.get(path) ?? nodes.get(path.normalize('NFC')) ?? nodes.get(path.normalize('NFD'));
    return node ? page.addressOf(node.page) : null;
  };
  return {
    objects,
    tree: tip.tree,
    repository: name,
    headingLevel: 1,
    showsWebPictures,
    addressOf,
  };
}
