// markdown-it-emoji's names, without its rule: that joins all 1,900 into one pattern, which is slow to start.
import type { MarkdownIt, Token } from 'markdown-it';
import EMOJI from 'markdown-it-emoji/lib/data/full.mjs';
import { newToken } from './rules.ts';

/** Turns `:sparkles:` into a token of the type `emoji`, with the name as its markup. */
export function emoji(markdown: MarkdownIt): void {
  markdown.renderer.rules.emoji = (tokens, index) => tokens[index]?.content ?? '';
  markdown.core.ruler.after('linkify', 'emoji', ({ tokens }) => {
    for (const block of tokens) {
      if (block.children && block.content.includes(':')) block.children = withEmoji(block.children);
    }
  });
}

function withEmoji(tokens: Token[]): Token[] {
  let isInAddress = false;
  return tokens.flatMap((token) => {
    if (token.info === 'auto') isInAddress = token.type === 'link_open';
    return token.type === 'text' && !isInAddress ? splitAtEmoji(token) : token;
  });
}

function splitAtEmoji(text: Token): Token[] {
  const { content } = text;
  const tokens: Token[] = [];
  let done = 0;
  // The closing colon is not taken, since after a word that is no name it may open one.
  for (const { 1: name = '', index } of content.matchAll(/:([\w+-]+)(?=:)/g)) {
    if (index < done || !Object.hasOwn(EMOJI, name)) continue;
    if (index > done) tokens.push(newToken('text', { content: content.slice(done, index) }));
    tokens.push(newToken('emoji', { markup: name, content: EMOJI[name] }));
    done = index + `:${name}:`.length;
  }
  if (done === 0) return [text];
  if (done < content.length) tokens.push(newToken('text', { content: content.slice(done) }));
  return tokens;
}
