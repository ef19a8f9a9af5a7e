// READMEs use HTML for badges, logos and layout. The renderer shows raw HTML as text, so the common
// tags are respelled as Markdown first. This is for looks alone: what it misses is still only text.

const NAMES =
  'a|b|br|center|code|details|div|em|h[1-6]|hr|i|img|kbd|p|picture|source|span|strong|sub|summary|sup';
const CODE_OR_TAG = new RegExp(
  `\`\`.{0,500}?\`\`|\`[^\`]*\`|<!--[^]{0,2000}?-->|<(/?)(${NAMES})(\\s[^<>]*|/)?>`,
  'g',
);
const STARTS_WITH_TAG = new RegExp(`^ {0,3}<(!--|/?(${NAMES})[\\s/>])`);
const FENCE = /^[\s>]*(`{3,}|~{3,})(.*)/s;
/** Tags whose Markdown is the same for opening and closing. Any not named here gives nothing. */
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
  let fence: string | null = null;
  for (const line of [...lines, '']) {
    if (fence) {
      output.push(line);
      if (closesFence(line, fence)) fence = null;
      continue;
    }
    fence = fenceOpenedBy(line);
    if (!fence && line.trim()) {
      paragraph.push(line);
      continue;
    }
    if (paragraph.length > 0) output.push(respell(paragraph));
    output.push(line);
    paragraph = [];
  }
  return output.join('\n');
}

function fenceOpenedBy(line: string): string | null {
  const [, marks, rest = ''] = FENCE.exec(line) ?? [];
  if (!marks) return null;
  const isInlineCode = marks.startsWith('`') && rest.includes('`');
  return isInlineCode ? null : marks;
}

function closesFence(line: string, fence: string): boolean {
  const [, marks = '', rest = ''] = FENCE.exec(line) ?? [];
  return marks.startsWith(fence) && rest.trim() === '';
}

function respell(lines: readonly string[]): string {
  const [first = ''] = lines;
  const isCodeBlock = /^( {4}|\t)/.test(first);
  if (isCodeBlock) return lines.join('\n');
  // Indented HTML would otherwise become a code block.
  const unindented = STARTS_WITH_TAG.test(first) ? lines.map((line) => line.trim()) : lines;
  let openLink = '';
  const respellTag = (whole: string, closing = '', name = '', attributes = ''): string => {
    if (whole.startsWith('`')) return whole;
    if (whole.startsWith('<!--')) return '';
    if (name === 'img') return picture(attributes);
    if (/^h\d$/.test(name)) return closing ? '\n\n' : `\n\n${'#'.repeat(Number(name[1]))} `;
    if (name !== 'a') return PLAIN[name] ?? '';
    if (!closing) {
      openLink = attribute(attributes, 'href');
      return openLink ? '[' : '';
    }
    const end = openLink ? `](<${openLink}>)` : '';
    openLink = '';
    return end;
  };
  return unindented.join('\n').replace(CODE_OR_TAG, respellTag);
}

function picture(attributes: string): string {
  const description = attribute(attributes, 'alt').replace(/[[\]]/g, '');
  return `![${description}](<${attribute(attributes, 'src')}>)`;
}

function attribute(attributes: string, name: string): string {
  const match = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(attributes);
  const [, doubleQuoted, singleQuoted, bare] = match ?? [];
  return doubleQuoted ?? singleQuoted ?? bare ?? '';
}
