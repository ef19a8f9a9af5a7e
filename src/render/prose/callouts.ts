// Quotes that begin `[!NOTE]` and the like are alerts. One that begins `[!HINT]` stays closed until asked for.
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';
import { message, type Message } from '../../messages/messages.ts';
import { wordsHtml } from '../words-html.ts';
import { lineAt, newToken, paragraphTokens } from './rules.ts';

const LABEL = /^\[!([a-z]+)\](?![(:[])\s*(.*)/is;
const KINDS = ['note', 'tip', 'important', 'warning', 'caution', 'hint'];
/** These show no label of their own. */
const BARE_CLASSES: Record<string, string> = {
  task: 'callout callout-task',
  challenge: 'callout callout-task',
  noprint: 'screen-only',
  printonly: 'print-only',
};
/** Raspberry Pi's, which a commit's message does not have. */
const FILE_KINDS = [...KINDS, 'info', 'debug', 'accordion', ...Object.keys(BARE_CLASSES)];
const NAMES: Record<string, Message> = {
  note: message('Note'),
  tip: message('Tip'),
  important: message('Important'),
  warning: message('Warning'),
  caution: message('Caution'),
  hint: message('Hint'),
  info: message('Info'),
  debug: message('Debug'),
  accordion: message('Details'),
};

const OWN_LABELS = [message('Hints'), message('About the solution')];

export function callouts(markdown: MarkdownIt): void {
  markdown.block.ruler.before('table', 'callout_label', readLabel, { alt: ['paragraph'] });
  markdown.core.ruler.after('block', 'callouts', openCallouts);
}

function readLabel(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const start = state.bMarks[line] ?? 0;
  const isQuoted = />[ \t]?$/.test(state.src.slice(Math.max(start - 2, 0), start));
  const isIndented = (state.sCount[line] ?? 0) >= 4;
  if (!isQuoted || isIndented) return false;
  const kind = LABEL.exec(lineAt(state, line))?.[1]?.toLowerCase() ?? '';
  if (!(state.md.options.html ? FILE_KINDS : KINDS).includes(kind)) return false;
  if (silent) return true;
  state.push('callout_label', '', 0).content = lineAt(state, line);
  state.line = line + 1;
  return true;
}

/** A label ends what its quote held so far, so that several may follow one another in one quote. */
function openCallouts(state: StateCore): void {
  const tokens: Token[] = [];
  const quotes: Token[] = [];
  const close = ({ tag }: Token): void => {
    tokens.push(newToken('blockquote_close', { tag, nesting: -1, block: true }));
  };
  for (const token of state.tokens) {
    const quote = quotes.at(-1);
    if (token.type === 'blockquote_close' && quote) {
      close(quote);
      quotes.pop();
    } else if (token.type !== 'callout_label') {
      if (token.type === 'blockquote_open') quotes.push(token);
      tokens.push(token);
    } else if (quote?.level === token.level - 1) {
      if (tokens.at(-1) === quote) tokens.pop();
      else close(quote);
      const opening = openingTokens(token.content, quote);
      quotes.splice(-1, 1, opening[0]);
      tokens.push(...opening);
    } else {
      tokens.push(...paragraphTokens(inline(token.content)));
    }
  }
  state.tokens = tokens;
}

function openingTokens(line: string, { level, map }: Token): [Token, ...Token[]] {
  const [, word = '', title = ''] = LABEL.exec(line.trim()) ?? [];
  const kind = word.toLowerCase();
  const isFolded = kind === 'hint' || kind === 'accordion';
  const bareClass = BARE_CLASSES[kind];
  const box = newToken('blockquote_open', { nesting: 1, block: true, level, map });
  box.tag = isFolded ? 'details' : 'div';
  box.attrSet('class', isFolded ? `prose-${kind}` : (bareClass ?? `callout callout-${kind}`));
  if (bareClass && !title) return [box];

  const tag = isFolded ? 'summary' : 'p';
  const label = newToken('label_open', { tag, nesting: 1, block: true });
  if (!isFolded) label.attrSet('class', 'callout-label');
  const { name, rest } = labelOf(kind, title, isFolded);
  const named = name ? wordsHtml(name) + (rest && ': ') : '';
  return [
    box,
    label,
    // `hidden` only keeps markdown-it from breaking the line before it.
    newToken('html_inline', { content: named, hidden: true }),
    inline(rest),
    newToken('label_close', { tag, nesting: -1, block: true }),
  ];
}

/** The readers of courses write these labels in English, since the text is stored and passed on. */
function labelOf(kind: string, title: string, isFolded: boolean): { name?: Message; rest: string } {
  if (!isFolded || !title) return { name: NAMES[kind], rest: title };
  const [, number, rest] = /^Hint(?: (\d+)$|: (.+))/.exec(title) ?? [];
  if (number) return { name: message('Hint {number}', { number }), rest: '' };
  if (rest) return { name: NAMES.hint, rest };
  const name = OWN_LABELS.find(({ key }) => key === title);
  return { name, rest: name ? '' : title };
}

function inline(content: string): Token {
  return newToken('inline', { content, children: [] });
}
