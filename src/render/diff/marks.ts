import type { Span } from '../../diff/word-diff.ts';

const OPENINGS = {
  none: '',
  words: '<mark>',
  spaces: '<mark class="spaces">',
  tab: '<mark class="tab">',
} as const;
type Kind = keyof typeof OPENINGS;

/**
 * Wraps spans of a highlighted line in `<mark>`, stepping out of it around each tag. White space is
 * told apart where it is the change, so that the stylesheet can draw it.
 */
export function markSpans(html: string, line: string, spans: readonly Span[] = []): string {
  if (spans.length === 0) return html;
  const kinds = kindsOf(line, spans);
  let column = 0;
  let open: Kind = 'none';
  const turnTo = (kind: Kind): string => {
    if (kind === open && kind !== 'tab') return '';
    const tags = (open === 'none' ? '' : '</mark>') + OPENINGS[kind];
    open = kind;
    return tags;
  };
  const marked = html.replace(/<[^>]*>|&[^;]*;|[^]/g, (piece) => {
    const kind = piece.startsWith('<') ? 'none' : (kinds[column++] ?? 'none');
    return turnTo(kind) + piece;
  });
  return marked + turnTo('none');
}

function kindsOf(line: string, spans: readonly Span[]): Kind[] {
  const kinds = new Array<Kind>(line.length).fill('none');
  const inkStart = line.length - line.trimStart().length;
  const inkEnd = line.trimEnd().length;
  for (const [start, end] of spans) {
    const isBlank = line.slice(start, end).trim() === '';
    for (let at = start; at < end; at++) {
      const standsAlone = isBlank || at < inkStart || at >= inkEnd;
      if (line[at] === '\t') kinds[at] = 'tab';
      else kinds[at] = line[at] === ' ' && standsAlone ? 'spaces' : 'words';
    }
  }
  return kinds;
}
