// Tuture's rich text as Markdown. Its editor leaves nodes in odd places, so nothing is assumed of them.

export interface RichNode {
  type?: string;
  text?: string;
  children?: RichNode[];
  [property: string]: unknown;
}

const HEADINGS = ['one', 'two', 'three', 'four', 'five', 'six'];
const MARKS = { bold: '**', italic: '*', strikethrough: '~~' };
const ALERTS: Record<string, string> = { success: 'TIP', warning: 'WARNING', danger: 'CAUTION' };

export function childrenOf(node: RichNode): RichNode[] {
  return Array.isArray(node.children)
    ? node.children.filter((child) => typeof child === 'object' && child !== null)
    : [];
}

export function plainText(node: RichNode): string {
  return typeof node.text === 'string' ? node.text : childrenOf(node).map(plainText).join('');
}

/** So that Markdown takes none of it for markup. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]<~$|]|&(?=#?\w+;)/g, '\\$&')
    .replace(/^(\s*)([-+#>=])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)] )/gm, '$1\\$2');
}

/** Backticks that no run of them in `text` can close. */
function ticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(longest + 1, least));
}

export function fenced(code: string, language = ''): string {
  const fence = ticksFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

const destination = (url: string): string => `(<${url.replace(/[<>\n]/g, encodeURIComponent)}>)`;

function inline(node: RichNode): string {
  if (node.type === 'image')
    return typeof node.url === 'string' ? `![]${destination(node.url)}` : '';
  const whole = plainText(node);
  const text = whole.trim();
  if (!text) return whole;
  let marked =
    typeof node.text === 'string'
      ? escapeMarkdown(text)
      : childrenOf(node).map(inline).join('').trim();
  if (node.code) {
    const ticks = ticksFor(text, 1);
    marked = ticks.length > 1 ? `${ticks} ${text} ${ticks}` : `${ticks}${text}${ticks}`;
  }
  if (typeof node.url === 'string' && (node.link || node.type === 'link'))
    marked = `[${marked}]${destination(node.url)}`;
  return whole.replace(text, () => marked);
}

/** Neighbours with one mark share it, since `**a****b**` is not bold. */
function inlines(nodes: readonly RichNode[], marks = Object.entries(MARKS)): string {
  const [mark, ...others] = marks;
  if (!mark) return nodes.map(inline).join('');
  const [name, sign] = mark;
  const runs: RichNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run && Boolean(run[0]?.[name]) === Boolean(node[name])) run.push(node);
    else runs.push([node]);
  }
  const marked = runs.map((run) => {
    const text = inlines(run, others);
    return run[0]?.[name] && text.trim()
      ? text.replace(text.trim(), (inner) => sign + inner + sign)
      : text;
  });
  return marked.join('');
}

const isInline = ({ text, type }: RichNode): boolean => typeof text === 'string' || type === 'link';
const quoted = (text: string): string => text.replace(/^/gm, '> ');

function list(node: RichNode, marker: string): string {
  const items = childrenOf(node).map((item) => {
    const indent = '    '.repeat(Math.min(Number(item.level) || 0, 6));
    const text = toMarkdown(isInline(item) ? [item] : childrenOf(item));
    return text && `${indent}${marker} ${text.replaceAll('\n', `\n${indent}    `)}`;
  });
  return items.filter(Boolean).join('\n');
}

function block(node: RichNode): string {
  const { type = '' } = node;
  const children = childrenOf(node);
  const level = HEADINGS.findIndex((name) => type === `heading-${name}`) + 1;
  if (level > 0) return plainText(node).trim() && `${'#'.repeat(level)} ${inlines(children)}`;
  switch (type) {
    case 'code-block':
      return fenced(
        children.map(plainText).join('\n'),
        typeof node.lang === 'string' ? node.lang.replace(/[^\w+#-]/g, '') : '',
      );
    case 'image':
      return inline(node);
    case 'hr':
      return '---';
    case 'bulleted-list':
      return list(node, '-');
    case 'numbered-list':
      return list(node, '1.');
    case 'block-quote':
      return quoted(toMarkdown(children));
    case 'note':
      return quoted(`[!${ALERTS[String(node.level)] ?? 'NOTE'}]\n${toMarkdown(children)}`);
    default:
      return toMarkdown(children);
  }
}

export function toMarkdown(nodes: readonly RichNode[]): string {
  const blocks: string[] = [];
  let run: RichNode[] = [];
  const endRun = (): void => {
    blocks.push(inlines(run).trim().replace(/\n */g, '  \n'));
    run = [];
  };
  for (const node of nodes) {
    if (isInline(node)) {
      run.push(node);
    } else {
      endRun();
      blocks.push(block(node));
    }
  }
  endRun();
  return blocks.filter(Boolean).join('\n\n');
}
