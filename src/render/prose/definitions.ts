import type { MarkdownIt, Token } from 'markdown-it';
import { SURE_LINK } from './as-typed.ts';
import type { WholeText } from './place.ts';
import { allTokens, paragraphTokens, wrapRule } from './rules.ts';

/** Leaves each link definition among the tokens, with its text. */
export function typedDefinitions(markdown: MarkdownIt): void {
  markdown.disable('strip_references');
  wrapRule(markdown.block.ruler, 'reference', (rule, state, start, end, silent) => {
    if (!rule(state, start, end, silent)) return false;
    const token = state.tokens.at(-1);
    if (token && !silent) token.content = state.getLines(start, state.line, state.blkIndent, false);
    return true;
  });
}

/** `[1]: https://…` and `[TODO]: later` are shown, unless a link in the text or its title stands for them. */
export function showUnusedDefinitions(
  markdown: MarkdownIt,
  { title, body }: { title: Token[]; body: Token[] },
  whole?: WholeText,
): Token[] {
  if (!body.some(({ type }) => type === 'reference_definition')) return body;
  const used = new Set<unknown>(whole?.usedReferences);
  for (const token of allTokens([...title, ...body])) {
    const isLink = token.type === 'link_open' && SURE_LINK.test(String(token.attrGet('href')));
    if (isLink || token.type === 'image') used.add(token.meta?.label);
  }
  return body.flatMap((token) => {
    if (token.type !== 'reference_definition') return token;
    // Only a label's first definition counts, and its address would lose a backslash.
    if (used.delete(token.meta?.label) && !token.content.includes('\\')) return [];
    return markdown.parseInline(token.content.trim(), {}).flatMap(paragraphTokens);
  });
}
