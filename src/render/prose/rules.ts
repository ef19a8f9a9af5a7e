// What the rules in this folder share for working with markdown-it.
import MarkdownIt, { type Ruler, type StateBlock, type Token } from 'markdown-it';

// The class is not exported, but a parser's state has it.
const bare = new MarkdownIt('zero');
const { Token: TokenClass } = new bare.core.State('', bare, {});

/** Puts `wrapper` in a rule's place, and hands it the rule to call. */
export function wrapRule<Args extends unknown[]>(
  ruler: Ruler<Args, boolean>,
  name: string,
  wrapper: (rule: (...args: Args) => boolean, ...args: Args) => boolean,
): void {
  const found = ruler.__rules__.find((rule) => rule.name === name);
  if (!found) throw new Error(`markdown-it has no rule named ${name}`);
  const { fn, alt } = found;
  ruler.at(name, (...args) => wrapper(fn, ...args), { alt });
}

/** Without its indentation, or the marks of the quotes and lists around it. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

export function newToken(type: string, fields: Partial<Token> = {}): Token {
  return Object.assign(new TokenClass(type, '', 0), fields);
}

export function paragraphTokens(inline: Token): Token[] {
  return [
    newToken('paragraph_open', { tag: 'p', nesting: 1, block: true }),
    inline,
    newToken('paragraph_close', { tag: 'p', nesting: -1, block: true }),
  ];
}

export function replaceWithHtml(token: Token, html: string): void {
  Object.assign(token, { type: 'html_inline', content: html, children: null });
}

export function replaceWithText(token: Token, text: string): void {
  Object.assign(token, { type: 'text', content: text, nesting: 0, children: null });
}

/** Every token in reading order, with those inside paragraphs. */
export function allTokens(blocks: Token[]): Token[] {
  return blocks.flatMap((block) => (block.type === 'inline' ? (block.children ?? []) : block));
}
