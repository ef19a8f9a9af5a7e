import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import footnotePlugIn from 'markdown-it-footnote';
import { message } from '../../messages/messages.ts';
import { labelHtml } from '../words-html.ts';
import type { WholeText } from './place.ts';
import { newToken, paragraphTokens, replaceWithHtml } from './rules.ts';

export function footnotes(markdown: MarkdownIt): void {
  // `^[a-z]` is a regular expression, not a note.
  markdown.use(footnotePlugIn).disable('footnote_inline');
  markdown.core.ruler.before('footnote_tail', 'unused_footnotes', keepUnusedNotes);
}

/** The plug-in drops a note that nothing refers to, or that shares its label. Those stay where they are. */
function keepUnusedNotes(state: StateCore): void {
  const { footnotes, whole } = state.env as {
    footnotes?: { refs: Record<string, number> };
    whole?: WholeText;
  };
  if (!footnotes) return;
  const taken = new Set<string>();
  const areNotes: boolean[] = [];
  state.tokens = state.tokens.flatMap((token) => {
    if (token.type === 'footnote_reference_close') return areNotes.pop() ? token : [];
    if (token.type !== 'footnote_reference_open') return token;
    const label = String(token.meta?.label);
    const isUsed = footnotes.refs[`:${label}`] !== -1 || whole?.noteNumbers.has(label) === true;
    const isNote = isUsed && !taken.has(label) && !areNotes.includes(true);
    areNotes.push(isNote);
    if (!isNote) return labelTokens(label);
    taken.add(label);
    return token;
  });
  joinLabels(state.tokens);
}

function labelTokens(label: string): Token[] {
  const text = newToken('text', { content: `[^${label}]: ` });
  return paragraphTokens(newToken('inline', { children: [text], info: 'note label' }));
}

/** A label goes on the same line as the paragraph after it. */
function joinLabels(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    const [close, open] = tokens.slice(index + 1, index + 3);
    if (token.info !== 'note label' || !close || open?.type !== 'paragraph_open') continue;
    for (const each of [close, open]) Object.assign(each, { hidden: true, block: false });
  }
}

/** Their ids begin with a letter, so that no link to one is taken for a step's address. */
export function renderFootnotes(tokens: Token[], scope: string, whole?: WholeText): void {
  for (const token of tokens) {
    if (!token.type.startsWith('footnote_')) continue;
    const { id = 0, subId = 0, label = '' } = (token.meta ?? {}) as NoteMeta;
    const number = whole?.noteNumbers.get(label) ?? id + 1;
    const note = `note-${scope}-${id + 1}`;
    const mark = `${note}-mark-${subId + 1}`;
    const html: Record<string, string> = {
      footnote_ref: `<sup class="note-mark"><a id="${mark}" ${jumpTo(note)} ${labelHtml('aria-label', message('Note {number}', { number }))}>${number}</a></sup>`,
      footnote_anchor: ` <a class="note-back" ${jumpTo(mark)} ${labelHtml('aria-label', message('Back from note {number}', { number }))}>\u21a9\ufe0e</a>`,
    };
    const inline = html[token.type];
    if (inline) {
      replaceWithHtml(token, inline);
      continue;
    }
    const isList = token.type.startsWith('footnote_block');
    token.type = token.nesting > 0 ? 'notes_open' : 'notes_close';
    token.tag = isList ? 'ol' : 'li';
    if (token.nesting < 0) continue;
    token.attrs = isList
      ? [['class', 'footnotes']]
      : [
          ['id', note],
          ['value', String(number)],
        ];
  }
}

interface NoteMeta {
  id?: number;
  subId?: number;
  label?: string;
}

function jumpTo(id: string): string {
  return `href="#${id}" data-action="jump"`;
}
