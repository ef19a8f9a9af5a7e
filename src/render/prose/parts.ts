// Cuts a long text into parts, each of which reads as it would in the whole.
import type { Env, MarkdownIt, Token } from 'markdown-it';
import { SURE_LINK } from './as-typed.ts';
import type { WholeText } from './place.ts';

/** A longer text is shown a part at a time. */
export const MOST_PROSE = 40_000;
/** Past this, even a single block is cut. */
const LONGEST_BLOCK = 25 * MOST_PROSE;
const UNCUT = /^(fence|maths|html_block|table_open|footnote_reference_open|reference_definition)$/;
const NOTE_MARK = /\[\^([^\s\]]{1,100})\](?!:)/g;

interface Span {
  start: number;
  end: number;
  /** For code: the line that opens its fence. */
  fence?: string;
}

interface Layout extends WholeText {
  text: string;
  markdown: MarkdownIt;
  blockStarts: number[];
  uncut: Span[];
  notes: Map<string, Span>;
}

/** The parts of one text are mostly asked for in a row. */
let latest: Layout | undefined;

export function partAt(
  text: string,
  start: number,
  markdown: MarkdownIt,
): { body: string; end: number; whole?: WholeText } {
  if (text.length <= MOST_PROSE) return { body: text.slice(start), end: text.length };
  if (latest?.text !== text || latest.markdown !== markdown) latest = layoutOf(text, markdown);
  const end = endOfPart(latest, start);
  const fence = latest.uncut.find((span) => span.fence && holds(span, start))?.fence ?? '';
  const body = fence + text.slice(start, end) + notesFromElsewhere(latest, { start, end });
  return { body, end, whole: latest };
}

function holds({ start, end }: Span, at: number): boolean {
  return start < at && at < end;
}

function endOfPart({ text, blockStarts, uncut }: Layout, start: number): number {
  const limit = start + MOST_PROSE;
  if (limit >= text.length) return text.length;
  const places = [
    blockStarts.findLast((at) => at <= limit) ?? 0,
    text.lastIndexOf('\n', limit - 1) + 1,
    text.lastIndexOf(' ', limit - 1) + 1,
  ];
  const splitsPair = /[\udc00-\udfff]/.test(text.charAt(limit));
  const cut = places.find((at) => at > start + MOST_PROSE / 2) ?? (splitsPair ? limit - 1 : limit);
  const around = uncut.filter((span) => holds(span, cut) && span.end - span.start <= LONGEST_BLOCK);
  if (around.length === 0) return cut;
  const before = Math.min(...around.map((span) => span.start));
  return before > start ? before : Math.max(...around.map((span) => span.end));
}

function notesFromElsewhere({ text, notes }: Layout, part: Span): string {
  const sources = [text.slice(part.start, part.end)];
  const added = new Set<Span>();
  // A note may refer to a further one, which joins the list while it is being read.
  for (const source of sources) {
    for (const [, label = ''] of source.matchAll(NOTE_MARK)) {
      const note = notes.get(label);
      if (!note || added.has(note) || (note.start >= part.start && note.start < part.end)) continue;
      added.add(note);
      sources.push(`\n\n${text.slice(note.start, note.end)}`);
    }
  }
  return sources.slice(1).join('');
}

function layoutOf(text: string, markdown: MarkdownIt): Layout {
  const env: Env = {};
  const tokens: Token[] = [];
  markdown.block.parse(text.replace(/\r\n?/g, '\n'), markdown, env, tokens);
  const lineStarts = [0];
  for (const end of text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);
  const spanOf = ({ map }: Token): Span => ({
    start: lineStarts[map?.[0] ?? 0] ?? text.length,
    end: lineStarts[map?.[1] ?? 0] ?? text.length,
  });

  mapNotes(tokens);
  const blocks = tokens.filter(({ map }) => map);
  const uncut = markdown.options.html ? detailsSpans(blocks, spanOf) : [];
  const notes = new Map<string, Span>();
  for (const token of blocks) {
    const span = spanOf(token);
    const label = String(token.meta?.label);
    if (token.type === 'fence') span.fence = `${token.markup}${token.info}\n`;
    if (token.type === 'footnote_reference_open' && !notes.has(label)) notes.set(label, span);
    if (UNCUT.test(token.type) || token.type === 'blockquote_open') uncut.push(span);
  }
  const references = env.references ?? {};
  return {
    text,
    markdown,
    blockStarts: blocks.filter(({ level }) => level === 0).map((token) => spanOf(token).start),
    uncut,
    notes,
    references,
    ...usedLabels(blocks, markdown, references, notes),
  };
}

/** The plug-in does not say which lines a note takes, but the blocks inside it do. */
function mapNotes(tokens: Token[]): void {
  let note: Token | null = null;
  for (const token of tokens) {
    if (token.type === 'footnote_reference_open') note = token;
    if (token.type === 'footnote_reference_close') note = null;
    if (note && token.map) note.map = [note.map?.[0] ?? token.map[0], token.map[1]];
  }
}

function detailsSpans(blocks: Token[], spanOf: (token: Token) => Span): Span[] {
  const spans: Span[] = [];
  const starts: number[] = [];
  for (const token of blocks) {
    if (token.type !== 'html_block' && token.type !== 'inline') continue;
    for (const [, slash] of withoutCode(token).matchAll(/<(\/?)details[\s>]/gi)) {
      const start = slash ? starts.pop() : undefined;
      if (start !== undefined) spans.push({ start, end: spanOf(token).end });
      if (!slash) starts.push(spanOf(token).start);
    }
  }
  return spans;
}

function withoutCode({ content }: Token): string {
  return content.replace(/`[^`]*`/g, '');
}

function usedLabels(
  blocks: Token[],
  markdown: MarkdownIt,
  references: WholeText['references'],
  notes: Layout['notes'],
): Omit<WholeText, 'references'> {
  const usedReferences = new Set<string>();
  const noteNumbers = new Map<string, number>();
  for (const token of blocks.filter(({ type }) => type === 'inline')) {
    for (const [, label = ''] of withoutCode(token).matchAll(/\[([^[\]]{1,200})\]/g)) {
      const name = markdown.utils.normalizeReference(label);
      if (SURE_LINK.test(references[name]?.href ?? '')) usedReferences.add(name);
      const note = label.slice(1);
      const isNewNote = label.startsWith('^') && notes.has(note) && !noteNumbers.has(note);
      if (isNewNote) noteNumbers.set(note, noteNumbers.size + 1);
    }
  }
  return { usedReferences, noteNumbers };
}
