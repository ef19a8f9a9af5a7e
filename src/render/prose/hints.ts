import type { Token } from 'markdown-it';

const SAYS_HINT = /^[^\p{L}]{0,5}(hint|pista|dica|indice|tipp)/iu;
const MOST_TAGS_BEFORE_WORDS = 8;

/** An author's `<details>` whose summary says "Hint" is one, and so waits for the hint before it. */
export function markHints(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'author_tag' || token.tag !== 'details' || token.nesting < 1) continue;
    const next = tokens.slice(index + 1, index + MOST_TAGS_BEFORE_WORDS);
    const words = next.find(({ content }) => content.trim())?.content ?? '';
    if (SAYS_HINT.test(words.trim())) token.attrJoin('class', 'prose-hint');
  }
}
