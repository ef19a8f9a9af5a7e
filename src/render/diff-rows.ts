import { readSide, type FileDiff, type Side } from '../diff/file-diff.ts';
import type { Edit } from '../diff/line-diff.ts';
import { machineMade } from '../diff/text-file.ts';
import { changedWords, type Span } from '../diff/word-diff.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { highlightLines } from './highlight.ts';
import { languageNamed, languageOfFile } from './languages.ts';
import { gapHtml, MOST_CHARACTERS, MOST_ROWS, rowCost, rowHtml, type Gap } from './rows.ts';

const CONTEXT = 3;
/** A long edit is laid out in blocks of this many lines a side, so that a slice can end inside it. */
const BLOCK = 100;

type Block = ({ kind: 'context' | 'gap' } & Gap) | ({ kind: 'edit' } & Edit);

const highlighted = new WeakMap<object, { language: string | null; html: Promise<string[]> }>();

export function linesOf(side: Side | null, chosenLanguage?: string): Promise<string[]> {
  if (!side?.text) return Promise.resolve([]);
  const language = machineMade(side.path, side.text)
    ? null
    : chosenLanguage
      ? languageNamed(chosenLanguage)
      : languageOfFile(side.path);
  let known = highlighted.get(side.text);
  if (known?.language !== language) {
    known = { language, html: highlightLines(side.text.lines, language) };
    highlighted.set(side.text, known);
  }
  return known.html;
}

/** A whole file as highlighted lines; null when it is not text. */
export async function fileLines(objects: ObjectStore, file: TreeFile): Promise<string[] | null> {
  const side = await readSide(objects, file);
  return side.text && linesOf(side);
}

function* blocksOf(edits: readonly Edit[], newLength: number): Generator<Block> {
  let [oldAt, newAt] = [0, 0];
  function* unchanged(until: number, lead: number, tail: number): Generator<Block> {
    const hidden = until - newAt - lead - tail;
    const runs = hidden > 2 ? [lead, hidden, tail] : [until - newAt];
    for (const [index, length] of runs.entries()) {
      const kind = index === 1 ? 'gap' : 'context';
      if (length > 0) yield { kind, oldLine: oldAt + 1, newLine: newAt + 1, length };
      oldAt += length;
      newAt += length;
    }
  }
  for (const [index, edit] of edits.entries()) {
    yield* unchanged(edit.newStart, index === 0 ? 0 : CONTEXT, CONTEXT);
    while (oldAt < edit.oldEnd || newAt < edit.newEnd) {
      const [oldEnd, newEnd] = [
        Math.min(oldAt + BLOCK, edit.oldEnd),
        Math.min(newAt + BLOCK, edit.newEnd),
      ];
      yield { kind: 'edit', oldStart: oldAt, oldEnd, newStart: newAt, newEnd };
      [oldAt, newAt] = [oldEnd, newEnd];
    }
  }
  yield* unchanged(newLength, CONTEXT, 0);
}

/** A symbolic link's change is told in a note, not in rows. */
export function isLink({ before, after }: Pick<FileDiff, 'before' | 'after'>): boolean {
  return [before, after].every((side) => !side || side.kind === 'symlink');
}

/** A diff's rows, cut into slices that are each light enough to show at once. */
export function sliceDiff({ before, after, edits }: FileDiff): Block[][] {
  const [old, fresh] = [before?.text?.lines ?? [], after?.text?.lines ?? []];
  const slices: Block[][] = [];
  if (isLink({ before, after })) return slices;
  let [rows, characters] = [Infinity, 0];
  for (const block of edits?.length ? blocksOf(edits, fresh.length) : []) {
    const lines =
      block.kind === 'edit'
        ? [...old.slice(block.oldStart, block.oldEnd), ...fresh.slice(block.newStart, block.newEnd)]
        : fresh.slice(
            block.newLine - 1,
            block.newLine - 1 + (block.kind === 'gap' ? 0 : block.length),
          );
    if (lines.length > 0 && (rows + lines.length > MOST_ROWS || characters > MOST_CHARACTERS)) {
      slices.push([]);
      rows = characters = 0;
    }
    if (slices.length === 0) [slices[0], rows] = [[], 0];
    slices.at(-1)?.push(block);
    rows += lines.length;
    characters += lines.reduce((sum, line) => sum + rowCost(line), 0);
  }
  return slices;
}

export async function sliceHtml(
  diff: FileDiff,
  slice: readonly Block[],
  gap = gapHtml,
  language?: string,
): Promise<string> {
  const showsOld = slice.some((block) => block.kind === 'edit' && block.oldEnd > block.oldStart);
  const [old, fresh] = [
    showsOld ? await linesOf(diff.before, language) : [],
    await linesOf(diff.after, language),
  ];
  const blockHtml = (block: Block): string => {
    if (block.kind === 'edit') return editHtml(diff, block, old, fresh);
    if (block.kind === 'gap') return gap(block);
    const { oldLine, newLine, length } = block;
    return fresh
      .slice(newLine - 1, newLine - 1 + length)
      .map((code, n) => rowHtml({ kind: 'same', oldLine: oldLine + n, newLine: newLine + n }, code))
      .join('');
  };
  return slice.map(blockHtml).join('');
}

function editHtml({ before, after }: FileDiff, edit: Edit, old: string[], fresh: string[]): string {
  const { oldStart, oldEnd, newStart, newEnd } = edit;
  const words = changedWords(
    before?.text?.lines.slice(oldStart, oldEnd) ?? [],
    after?.text?.lines.slice(newStart, newEnd) ?? [],
  );
  const removed = old
    .slice(oldStart, oldEnd)
    .map((code, n) =>
      rowHtml({ kind: 'removed', oldLine: oldStart + n + 1 }, mark(code, words.old[n])),
    );
  const added = fresh
    .slice(newStart, newEnd)
    .map((code, n) =>
      rowHtml({ kind: 'added', newLine: newStart + n + 1 }, mark(code, words.fresh[n])),
    );
  return `<div class="edit">${removed.join('')}${added.join('')}</div>`;
}

/** Wraps spans of a highlighted line's text in `<mark>`, stepping out of it around each tag. */
function mark(html: string, spans: readonly Span[] = []): string {
  if (spans.length === 0) return html;
  let column = 0;
  const marked = html.replace(/<[^>]*>|&[^;]*;|[^]/g, (piece) => {
    if (piece.startsWith('<')) return piece;
    const at = column++;
    return spans.some(([start, end]) => at >= start && at < end) ? `<mark>${piece}</mark>` : piece;
  });
  return marked.replaceAll('</mark><mark>', '');
}
