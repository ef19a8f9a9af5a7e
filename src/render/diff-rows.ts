import { readSide, type FileDiff, type Side } from '../diff/file-diff.ts';
import { groupHunks, type Run } from '../diff/hunks.ts';
import type { Edit } from '../diff/line-diff.ts';
import type { FileMoves } from '../diff/moves.ts';
import { partsOf, type EditPart } from '../diff/spacing.ts';
import { machineMade } from '../diff/text-file.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { editHtml } from './diff/edit-html.ts';
import { shownSide } from './diff/hidden-checks.ts';
import { highlightLines } from './highlight.ts';
import { languageNamed, languageOfFile } from './languages.ts';
import { gapHtml, MOST_CHARACTERS, MOST_ROWS, rowCost, rowHtml, type Gap } from './rows.ts';

/** Fewer unchanged lines than this take less room shown than folded. */
const SHORTEST_GAP = 3;
/** A long edit is laid out in blocks of this many lines a side, so that a slice can end inside it. */
const BLOCK_LINES = 100;

type Block = ({ kind: 'context' | 'gap' } & Gap) | ({ kind: 'edit' } & EditPart);

export interface RowOptions {
  gap?: (gap: Gap) => string;
  /** Overrides the language that the path suggests. */
  language?: string;
  moves?: FileMoves;
}

interface Highlighting {
  path: string;
  chosenLanguage?: string;
  language: string | null;
  html: Promise<string[]>;
}

const highlighted = new WeakMap<object, Highlighting>();

export function linesOf(side: Side | null, chosenLanguage?: string): Promise<string[]> {
  if (!side?.text) return Promise.resolve([]);
  const known = highlighted.get(side.text);
  if (known?.path === side.path && known.chosenLanguage === chosenLanguage) return known.html;
  let language = chosenLanguage ? languageNamed(chosenLanguage) : languageOfFile(side.path);
  if (machineMade(side.path, side.text)) language = null;
  const html =
    known?.language === language ? known.html : highlightLines(side.text.lines, language);
  highlighted.set(side.text, { path: side.path, chosenLanguage, language, html });
  return html;
}

/** A whole file as highlighted lines; null when it is not text. */
export async function fileLines(objects: ObjectStore, file: TreeFile): Promise<string[] | null> {
  const side = shownSide(await readSide(objects, file));
  return side.text && linesOf(side);
}

/** The whole file from top to bottom: its hunks, and the gaps around them. */
function* blocksOf(diff: FileDiff): Generator<Block> {
  const { before, edits } = diff;
  if (!edits?.length) return;
  const oldLength = before?.text?.lines.length ?? 0;
  let shown = { oldEnd: 0, newEnd: 0 };
  for (const hunk of groupHunks(edits, oldLength, SHORTEST_GAP)) {
    if (hunk.oldStart > shown.oldEnd) yield gapAfter(shown, hunk.oldStart);
    for (const run of hunk.runs) yield* blocksOfRun(diff, run);
    shown = hunk;
  }
  if (oldLength > shown.oldEnd) yield gapAfter(shown, oldLength);
}

function gapAfter({ oldEnd, newEnd }: Pick<Edit, 'oldEnd' | 'newEnd'>, until: number): Block {
  return { kind: 'gap', oldLine: oldEnd + 1, newLine: newEnd + 1, length: until - oldEnd };
}

function* blocksOfRun(diff: FileDiff, run: Run): Generator<Block> {
  const { kind, oldStart, oldEnd, newStart } = run;
  if (kind === 'context') {
    yield { kind, oldLine: oldStart + 1, newLine: newStart + 1, length: oldEnd - oldStart };
    return;
  }
  for (const part of partsOf(diff, run)) yield* blocksOfEdit(part);
}

function* blocksOfEdit({
  oldStart,
  oldEnd,
  newStart,
  newEnd,
  isSpacing,
}: EditPart): Generator<Block> {
  const longerSide = Math.max(oldEnd - oldStart, newEnd - newStart);
  for (let done = 0; done < longerSide; done += BLOCK_LINES) {
    yield {
      kind: 'edit',
      isSpacing,
      oldStart: Math.min(oldStart + done, oldEnd),
      oldEnd: Math.min(oldStart + done + BLOCK_LINES, oldEnd),
      newStart: Math.min(newStart + done, newEnd),
      newEnd: Math.min(newStart + done + BLOCK_LINES, newEnd),
    };
  }
}

/** A symbolic link's change is told in a note, not in rows. */
export function isLink({ before, after }: Pick<FileDiff, 'before' | 'after'>): boolean {
  return [before, after].every((side) => !side || side.kind === 'symlink');
}

/** A diff's rows, cut into slices that are each light enough to show at once. */
export function sliceDiff(diff: FileDiff): Block[][] {
  if (isLink(diff)) return [];
  const slices: Block[][] = [];
  let slice: Block[] = [];
  let rows = 0;
  let characters = 0;
  for (const block of blocksOf(diff)) {
    const lines = linesShownBy(block, diff);
    const isFull = rows + lines.length > MOST_ROWS || characters > MOST_CHARACTERS;
    // A gap has no rows, so it stays with the slice above it.
    if (isFull && block.kind !== 'gap') {
      slices.push(slice);
      slice = [];
      rows = 0;
      characters = 0;
    }
    slice.push(block);
    rows += lines.length;
    for (const line of lines) characters += rowCost(line);
  }
  if (slice.length > 0) slices.push(slice);
  return slices;
}

function linesShownBy(block: Block, { before, after }: FileDiff): string[] {
  const old = before?.text?.lines ?? [];
  const fresh = after?.text?.lines ?? [];
  switch (block.kind) {
    case 'gap':
      return [];
    case 'context':
      return fresh.slice(block.newLine - 1, block.newLine - 1 + block.length);
    case 'edit':
      return [
        ...old.slice(block.oldStart, block.oldEnd),
        ...fresh.slice(block.newStart, block.newEnd),
      ];
  }
}

export async function sliceHtml(
  diff: FileDiff,
  slice: readonly Block[],
  { gap = gapHtml, language, moves }: RowOptions = {},
): Promise<string> {
  const showsOld = slice.some((block) => block.kind === 'edit' && block.oldEnd > block.oldStart);
  const old = showsOld ? await linesOf(diff.before, language) : [];
  const fresh = await linesOf(diff.after, language);
  const blockHtml = (block: Block): string => {
    if (block.kind === 'edit') return editHtml(diff, block, { old, fresh }, moves);
    if (block.kind === 'gap') return gap(block);
    return contextHtml(block, fresh);
  };
  return slice.map(blockHtml).join('');
}

/** Every line of a short text, with no gaps. */
export function allRowsHtml(diff: FileDiff, language: string): Promise<string> {
  const length = diff.after?.text?.lines.length ?? 0;
  const blocks: Block[] = diff.edits?.length
    ? [...blocksOf(diff)]
    : [{ kind: 'context', oldLine: 0, newLine: 1, length }];
  const opened = blocks.map((block): Block =>
    block.kind === 'gap' ? { ...block, kind: 'context' } : block,
  );
  return sliceHtml(diff, opened, { language });
}

function contextHtml({ oldLine, newLine, length }: Gap, fresh: string[]): string {
  return fresh
    .slice(newLine - 1, newLine - 1 + length)
    .map((code, n) =>
      rowHtml({ kind: 'same', oldLine: oldLine && oldLine + n, newLine: newLine + n }, code),
    )
    .join('');
}
