import hljs from 'highlight.js/lib/core';
import { LRUCache } from 'lru-cache';
import { escapeHtml } from './html.ts';
import { loadLanguage } from './languages.ts';

/** Past these, a grammar's regular expressions can take minutes, so the text stays plain. */
const LONGEST_LINE = 2000;
const LARGEST_PIECE = 300_000;
const LARGEST_FILE = 2_000_000;
/** Some grammars crawl on odd text. After this long, plus a share for its size, a file stays plain. */
const PATIENCE_MS = 1000;

interface Piece {
  lines: string[];
  /** Whether the grammar is back at its top level at the end: in no comment, string or tag. */
  closed: boolean;
}

const pieces = new LRUCache<string, Piece>({
  maxSize: 16_000_000,
  sizeCalculation: (_, key) => key.length,
});

/**
 * Each line as HTML, coloured in the context of the whole file.
 *
 * One step changes little of a file, so the file is cut before each paragraph and the
 * pieces are remembered. A cut holds only where the piece before it is closed; otherwise the piece
 * grows, doubling so that the work stays linear.
 */
export async function highlightLines(
  lines: readonly string[],
  language: string | null,
): Promise<string[]> {
  const size = lines.reduce((sum, line) => sum + line.length, 0);
  if (!language || size > LARGEST_FILE || !(await loadLanguage(language)))
    return lines.map(escapeHtml);

  const cuts = cutPoints(lines);
  const html: string[] = [];
  const deadline = performance.now() + PATIENCE_MS + size / 500;
  for (let first = 0, span = 1; first < cuts.length && performance.now() < deadline;) {
    const piece = highlightPiece(lines.slice(cuts[first], cuts[first + span]), language);
    if (piece.closed || first + span >= cuts.length) {
      for (const line of piece.lines) html.push(line);
      first += span;
      span = 1;
    } else {
      span *= 2;
    }
  }
  if (html.length === lines.length) return html;
  return html.concat(lines.slice(html.length).map(escapeHtml));
}

/** Before each paragraph; in a long stretch without one, anywhere. */
function cutPoints(lines: readonly string[]): number[] {
  const cuts = [0];
  let characters = 0;
  lines.forEach((line, index) => {
    const startsParagraph = lines[index - 1] === '' && line !== '';
    if (startsParagraph || characters > 6000) {
      cuts.push(index);
      characters = 0;
    }
    characters += line.length + 1;
  });
  return cuts;
}

function highlightPiece(lines: string[], language: string): Piece {
  const key = `${language}\n${lines.join('\n')}`;
  let piece = pieces.get(key);
  if (!piece) {
    piece =
      key.length > LARGEST_PIECE
        ? { lines: lines.map(escapeHtml), closed: true }
        : colour(lines, language);
    pieces.set(key, piece);
  }
  return piece;
}

function colour(lines: string[], language: string): Piece {
  const isLong = (line: string): boolean =>
    line.length > LONGEST_LINE || (line.length > 200 && /[\w+/]{200}/.test(line));
  const code = lines.map((line) => (isLong(line) ? '\n' : `${line}\n`)).join('');
  const result = hljs.highlight(code, { language, ignoreIllegals: true });
  const coloured = splitIntoLines(result.value);
  return {
    lines: lines.map((line, index) => (isLong(line) ? escapeHtml(line) : (coloured[index] ?? ''))),
    closed: !(result._top as { parent?: unknown } | undefined)?.parent,
  };
}

/** Closes the spans that are open at the end of a line, and opens them again on the next. */
function splitIntoLines(html: string): string[] {
  const open: string[] = [];
  return html.split('\n').map((line) => {
    const reopened = open.join('');
    for (let at = line.indexOf('<'); at !== -1; at = line.indexOf('<', at + 1)) {
      if (line[at + 1] === '/') open.pop();
      else open.push(line.slice(at, line.indexOf('>', at) + 1));
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}
