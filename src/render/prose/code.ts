import type { Token } from 'markdown-it';
import { BLOCK_CLASS } from '../blocks/block.ts';
import { showOddCharacters } from '../diff/odd-characters.ts';
import { highlightLines } from '../highlight.ts';
import { escapeHtml } from '../html.ts';
import { languageNamed } from '../languages.ts';
import { captionHtml, firstLineOf, withMarks } from './code-marks.ts';
import type { MarkdownPlace } from './place.ts';
import { replaceWithHtml } from './rules.ts';

/** Replaces blocks of code, drawings and formulas with their HTML. */
export async function renderCode(tokens: Token[], place: MarkdownPlace): Promise<void> {
  for (const token of tokens) {
    if (token.type === 'maths') replaceWithHtml(token, await mathsHtml(token));
    if (token.type === 'drawing')
      replaceWithHtml(token, preHtml(escapeHtml(token.content), ' class="drawing"'));
    if (token.type === 'code_inline') showOddCharactersIn(token);
    if (token.type === 'fence' || token.type === 'code_block') {
      replaceWithHtml(token, await codeHtml(token, place));
    }
  }
}

async function codeHtml(
  { type, map, content, info }: Token,
  place: MarkdownPlace,
): Promise<string> {
  const line = (map?.[0] ?? 0) + (type === 'fence' ? 2 : 1);
  const embedded = await place.embed?.(content.trimStart(), line);
  if (embedded) return embedded;
  const words = info.trim();
  const formula = words === 'math' && (await formulaHtml(content, true));
  if (formula) return formula;
  const name = fenceLanguage(info);
  const language = languageNamed(name);
  const lines = await highlightLines(content.replace(/\n$/, '').split('\n'), language);
  // In a message, what follows the backticks may be a file's name, or the first line of the code.
  const isLanguage = words === name && (language || /^(te?xt|plain|console|)$/.test(name));
  const isInFile = place.file !== undefined;
  const typed = isLanguage ? '' : `<p class="code-caption">${escapeHtml(words)}</p>`;
  const caption = isInFile ? captionHtml(words) : typed;
  const marked = isInFile ? withMarks(lines, words) : lines;
  // `tree` pads its branches with no-break spaces, which are no mistake.
  const shown = marked.map((html) => (/[│├└]/.test(html) ? html : showOddCharacters(html)));
  const html = preHtml(shown.join('\n'));
  // One that begins further down a file is only a piece of it.
  const block = firstLineOf(words) === 1 && (await place.offer?.(content, name));
  if (!block) return caption + html;
  const data = escapeHtml(JSON.stringify(block));
  return `${caption}<div class="${BLOCK_CLASS}" data-block="${data}">${html}</div>\n`;
}

export function fenceLanguage(info: string): string {
  return info.trim().split(/[\s,{]/)[0] ?? '';
}

function showOddCharactersIn(code: Token): void {
  const plain = escapeHtml(code.content);
  const shown = showOddCharacters(plain);
  if (shown !== plain) replaceWithHtml(code, `<code dir="ltr">${shown}</code>`);
}

function preHtml(html: string, attributes = ''): string {
  return `<pre${attributes}><code>${html}</code></pre>\n`;
}

async function mathsHtml({ content, info, meta, block }: Token): Promise<string> {
  const formula = await formulaHtml(String(meta?.tex), info === 'display');
  if (formula) return formula;
  return block ? preHtml(escapeHtml(content)) : escapeHtml(content);
}

async function formulaHtml(tex: string, isDisplayed: boolean): Promise<string | null> {
  const { typeset } = await import('./typeset.ts');
  const html = typeset(tex, isDisplayed);
  if (!html || !isDisplayed) return html;
  // A wide one scrolls, which a keyboard can do only where it has the focus.
  return `<span class="displayed" tabindex="0">${html}</span>`;
}
