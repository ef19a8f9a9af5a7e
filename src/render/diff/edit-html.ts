import type { FileDiff } from '../../diff/file-diff.ts';
import type { FileMoves, Move } from '../../diff/moves.ts';
import { changedSpacing, type EditPart } from '../../diff/spacing.ts';
import { changedWords, type Span } from '../../diff/word-diff.ts';
import { message } from '../../messages/messages.ts';
import { rowHtml } from '../rows.ts';
import { wordsHtml } from '../words-html.ts';
import { markSpans } from './marks.ts';

/** Both sides of a file, as highlighted lines. */
export interface Highlighted {
  old: string[];
  fresh: string[];
}

/** An edit's removed rows, and then its added ones. */
export function editHtml(
  { path, before, after }: FileDiff,
  { oldStart, oldEnd, newStart, newEnd, isSpacing }: EditPart,
  html: Highlighted,
  moves?: FileMoves,
): string {
  const old = before?.text?.lines.slice(oldStart, oldEnd) ?? [];
  const fresh = after?.text?.lines.slice(newStart, newEnd) ?? [];
  const spans = isSpacing ? spacingSpans(old, fresh) : changedWords(old, fresh);
  const removed = old.map((line, n) => {
    const move = moves?.removed.get(oldStart + n);
    const code = markSpans(html.old[oldStart + n] ?? '', line, move ? [] : spans.old[n]);
    const row = rowHtml({ kind: 'removed', oldLine: oldStart + n + 1, isMoved: !!move }, code);
    return moveNote('to', move, path) + row;
  });
  const added = fresh.map((line, n) => {
    const move = moves?.added.get(newStart + n);
    const code = markSpans(html.fresh[newStart + n] ?? '', line, move ? [] : spans.fresh[n]);
    const pairedLine = isSpacing ? oldStart + n + 1 : undefined;
    const row = rowHtml(
      { kind: 'added', newLine: newStart + n + 1, isMoved: !!move, pairedLine },
      code,
    );
    return moveNote('from', move, path) + row;
  });
  return `<div class="edit${isSpacing ? ' spacing' : ''}">${removed.join('')}${added.join('')}</div>`;
}

function spacingSpans(old: string[], fresh: string[]): { old: Span[][]; fresh: Span[][] } {
  return {
    old: old.map((line, n) => changedSpacing(line, fresh[n] ?? '')),
    fresh: fresh.map((line, n) => changedSpacing(line, old[n] ?? '')),
  };
}

function moveNote(way: 'to' | 'from', move: Move | undefined, ownPath: string): string {
  if (!move?.startsBlock) return '';
  const { path } = move;
  const line = move.line + 1;
  const words =
    path === ownPath
      ? message('{way, select, to {Moved to line {line}} other {Moved from line {line}}}', {
          way,
          line,
        })
      : message(
          '{way, select, to {Moved to <bdi>{path}</bdi>, line {line}} other {Moved from <bdi>{path}</bdi>, line {line}}}',
          { way, path, line },
        );
  return wordsHtml(words, 'div', `class="move-note moved-${way}"`);
}
