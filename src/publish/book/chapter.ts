import type { Env, Token } from 'markdown-it';
import { highlightLines } from '../../render/highlight.ts';
import { escapeHtml } from '../../render/html.ts';
import { languageNamed } from '../../render/languages.ts';
import type { BookChapter, Heading } from './book.ts';
import { markdown } from './dialect.ts';

/** HTML to stand in for a code block that begins on `line`; null to show the code. */
type Embed = (code: string, line: number) => Promise<string | null>;

/** The first `#` heading is the title, and the `##` headings are the sections. */
export async function renderChapter(
  text: string,
  name: string,
  embed: Embed,
): Promise<Pick<BookChapter, 'title' | 'sections' | 'html'>> {
  const env: Env = {};
  const tokens = markdown.parse(text, env);
  const ids = new Set<string>();
  const sections: Heading[] = [];
  let title: Heading | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'fence' || token.type === 'code_block') await renderCode(token, embed);
    if (token.type === 'heading_open') {
      const heading = readHeading(tokens[index + 1]?.children ?? [], ids);
      token.attrSet('id', heading.id);
      if (token.tag === 'h1') title ??= heading;
      if (token.tag === 'h2') sections.push(heading);
    }
    // The page's h1 is the book's title, and books' stylesheets count on that.
    if (token.type.startsWith('heading_')) token.tag = oneLevelDown(token.tag);
  }
  return {
    title: title?.text ? title : { id: '', html: escapeHtml(name), text: name },
    sections: sections.filter((section) => section.text),
    html: markdown.renderer.render(tokens, markdown.options, env),
  };
}

function oneLevelDown(heading: string): string {
  return `h${Math.min(Number(heading.slice(1)) + 1, 6)}`;
}

function readHeading(inline: Token[], taken: Set<string>): Heading {
  // The contents put a heading inside a link, where no other link or picture belongs.
  const kept = inline.filter(({ type }) => !/^(link_|image|html_inline)/.test(type));
  const text = kept
    .map(({ type, content }) => (type.endsWith('break') ? ' ' : content))
    .join('')
    .trim();
  const html = markdown.renderer.renderInline(kept, markdown.options, {});
  return { id: claimId(text, taken), text, html };
}

/** A heading's words joined by hyphens, with a number if an earlier heading has the same. */
function claimId(text: string, taken: Set<string>): string {
  const words = text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}_]+/gu);
  const stem = words?.join('-') ?? 'section';
  let id = stem;
  for (let copy = 2; taken.has(id); copy++) id = `${stem}-${copy}`;
  taken.add(id);
  return id;
}

async function renderCode(token: Token, embed: Embed): Promise<void> {
  // Lines count from 1, and fenced code starts on the line after its fence.
  const line = (token.map?.[0] ?? 0) + (token.type === 'fence' ? 2 : 1);
  const html =
    (await embed(token.content, line)) ?? (await codeBlockHtml(token.info, token.content));
  token.type = 'html_block';
  token.content = `<article class="code-listing">${html}</article>\n`;
}

export async function codeBlockHtml(info: string, content: string): Promise<string> {
  const label = info.trim().split(/[\s,{]/)[0] ?? '';
  const lines = await highlightLines(content.replace(/\n$/, '').split('\n'), languageNamed(label));
  const kind = label ? ` class="language-${escapeHtml(label)}"` : '';
  return `<pre class="code"><code${kind}>${lines.join('\n')}</code></pre>`;
}
