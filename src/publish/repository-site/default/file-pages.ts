import { baseName } from '../../../base/paths.ts';
import { count, formatSize, naturalOrder } from '../../../base/words.ts';
import { readSide, type Side } from '../../../diff/file-diff.ts';
import { shortId } from '../../../git/short-id.ts';
import { fixedWholeFileHtml } from '../../../render/fixed-html.ts';
import { isMarkdown, markdownFileHtml } from '../markdown-file.ts';
import { markup, Markup, type Content } from './markup.ts';
import { parentOf, type Node, type Plan } from './plan.ts';
import { entries, entry, RepositoryPage, type Written } from './repository-page.ts';

const MOST_SLICES = 10;
const README = /^readme(\.(md|markdown|txt|rst))?$/i;

export async function nodePage(plan: Plan, node: Node): Promise<Written> {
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
  folder: Node,
): Promise<Markup | null> {
  const [readme] = folder.children
    .flatMap(({ file }) => (file && README.test(baseName(file.path)) ? file : []))
    .sort((a, b) => Number(/\.m/i.test(baseName(b.path))) - Number(/\.m/i.test(baseName(a.path))));
  if (!readme) return null;
  const side = await readSide(plan.objects, readme);
  return isMarkdown(side) ? prose(plan, page, side) : source(side);
}

function trail(plan: Plan, page: RepositoryPage, path: string): Content {
  const links: Content[] = [baseName(path) || 'Files'];
  for (let above = path; above;) {
    above = parentOf(above);
    links.unshift(
      page.link(plan.nodes.get(above)?.page ?? page.path, baseName(above) || 'Files'),
      ' / ',
    );
  }
  return links;
}

async function listing(
  { objects }: Plan,
  page: RepositoryPage,
  { children }: Node,
): Promise<Markup> {
  const items: Markup[] = [];
  const sorted = children.toSorted(
    (a, b) => Number(!b.file) - Number(!a.file) || naturalOrder(a.path, b.path),
  );
  for (const { path, file, page: target, children: inside } of sorted) {
    let about = count(inside.length, 'item');
    if (file?.kind === 'submodule') about = 'Submodule';
    else if (file?.kind === 'symlink') about = 'Symbolic link';
    else if (file) about = formatSize((await objects.blob(file.id)).length);
    items.push(entry(page.link(target, baseName(path) + (file ? '' : '/')), null, about));
  }
  return entries(items, 'There are no files.');
}

async function fileContent(plan: Plan, page: RepositoryPage, side: Side): Promise<Content> {
  if (side.kind === 'submodule')
    return markup`<p>A submodule, at commit <code>${shortId(side.id)}</code>.</p>`;
  if (side.kind === 'symlink')
    return markup`<p>A symbolic link to <code>${side.text?.lines.join(' ')}</code>.</p>`;
  if (!isMarkdown(side)) return source(side);
  return markup`${await prose(plan, page, side)}<details class="source"><summary>Markdown source</summary>${await source(side)}</details>`;
}

/** Each line has an id, so that `#L12` leads to it. */
async function source(side: Side): Promise<Markup> {
  const html = await fixedWholeFileHtml(side, { mostSlices: MOST_SLICES });
  return new Markup(html.replace(/<div class="row" data-new="(\d+)"/g, '$& id="L$1"'));
}

async function prose(
  { objects, tip, nodes }: Plan,
  page: RepositoryPage,
  side: Side,
): Promise<Markup> {
  const addressOf = (path: string): string | null => {
    const node =
      nodes.get(path) ?? nodes.get(path.normalize('NFC')) ?? nodes.get(path.normalize('NFD'));
    return node ? page.addressOf(node.page) : null;
  };
  const html = await markdownFileHtml(side, {
    objects,
    tree: tip.tree,
    headingLevel: 1,
    addressOf,
  });
  return markup`<div class="prose">${new Markup(html)}</div>`;
}
