// READMEs use HTML for badges, logos and layout. The renderer shows raw HTML as text, so the common
// tags are respelled as Markdown first. This is for looks alone: what it misses is still only text.

const NAMES =
  'a|b|br|center|code|details|div|em|h[1-6]|hr|i|img|kbd|p|picture|source|span|strong|sub|summary|sup';
const CODE_OR_TAG = new RegExp(
  `\`\`.{0,500}?\`\`|\`[^\`]*\`|<!--[^]{0,2000}?-->|<(/?)(${NAMES})(\\s[^<>]*|/)?>`,
  'g',
);
const STARTS_WITH_TAG = new RegExp(`^ {0,3}<(!--|/?(${NAMES})[\\s/>])`);
const PLAIN: Record<string, string> = {
  b: '**',
  strong: '**',
  i: '*',
  em: '*',
  code: '`',
  kbd: '`',
  br: '  \n',
  hr: '\n\n---\n\n',
  p: '\n\n',
  div: '\n\n',
  summary: '\n\n',
};

export function htmlAsMarkdown(lines: readonly string[]): string {
  const output: string[] = [];
  let paragraph: string[] = [];
  let fence: string | undefined;
  for (const line of [...lines, '']) {
    const marks = /^[\s>]*(```+|~~~+)/.exec(line)?.[1];
    if (!fence && !marks && line.trim()) {
      paragraph.push(line);
      continue;
    }
    if (paragraph.length > 0) output.push(respell(paragraph));
    output.push(line);
    paragraph = [];
    fence = fence && marks?.startsWith(fence) ? undefined : (fence ?? marks);
  }
  return output.join('\n');
}

function respell(lines: readonly string[]): string {
  const [first = ''] = lines;
  if (/^( {4}|\t)/.test(first)) return lines.join('\n');
  // Indented HTML would otherwise become a code block.
  const text = (STARTS_WITH_TAG.test(first) ? lines.map((line) => line.trim()) : lines).join('\n');
  let link = '';
  return text.replace(CODE_OR_TAG, (whole, closing?: string, name?: string, attributes = '') => {
    if (!name) return whole.startsWith('`') ? whole : '';
    const attribute = (key: string): string =>
      new RegExp(`\\s${key}=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(attributes)?.slice(1).join('') ??
      '';
    if (name === 'img')
      return `![${attribute('alt').replace(/[[\]]/g, '')}](<${attribute('src')}>)`;
    if (/^h\d$/.test(name)) return closing ? '\n\n' : `\n\n${'#'.repeat(Number(name[1]))} `;
    if (name !== 'a') return PLAIN[name] ?? '';
    const ended = link;
    link = closing ? '' : attribute('href');
    return closing ? ended && `](<${ended}>)` : link && '[';
  });
}
