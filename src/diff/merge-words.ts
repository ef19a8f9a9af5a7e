import { diffArrays } from 'diff';
import type { Dispute } from './merge-text.ts';

/** On bytes. In a double-byte code page, a character's second byte may look like punctuation. */
const TOKENS = /(?:[\x80-\xff][@-~]|[\w\x80-\xff])+|[ \t]+|\r\n|[^]/g;
const WORD = /[\w\x80-\xff]/;
const MOST_EDITS = 1000;

/** Tokens of the base from `start` up to `end` give way to `text`. */
interface WordEdit {
  start: number;
  end: number;
  text: string;
}

/** Both sides' changes to a stretch, or null where they touch the same words. */
export function mergeWords({ base, ours, theirs }: Dispute): string | null {
  const tokens = base.match(TOKENS) ?? [];
  const ourEdits = editsTo(tokens, ours);
  const theirEdits = editsTo(tokens, theirs);
  if (!ourEdits || !theirEdits) return null;

  const edits = [...ourEdits, ...theirEdits].sort((a, b) => a.start - b.start || a.end - b.end);
  let merged = '';
  let last: WordEdit | undefined;
  for (const edit of edits) {
    if (last && isSame(last, edit)) continue;
    if (last && clashes(last, edit)) return null;
    merged += tokens.slice(last?.end ?? 0, edit.start).join('') + edit.text;
    last = edit;
  }
  return merged + tokens.slice(last?.end ?? 0).join('');
}

function editsTo(tokens: string[], side: string): WordEdit[] | null {
  const parts = diffArrays(tokens, side.match(TOKENS) ?? [], { maxEditLength: MOST_EDITS });
  if (!parts) return null;
  const edits: WordEdit[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const text = added ? value.join('') : '';
      const last = edits.at(-1);
      if (last?.end === at) edits[edits.length - 1] = { ...last, end, text: last.text + text };
      else edits.push({ start: at, end, text });
    }
    at = end;
  }
  return edits;
}

function isSame(a: WordEdit, b: WordEdit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

function clashes(first: WordEdit, second: WordEdit): boolean {
  if (second.start !== first.end) return second.start < first.end;
  const bothInsertHere = first.start === second.end;
  // What was added to something that is now deleted would be left stranded.
  const eitherDeletes = !first.text || !second.text;
  const joinsWords = WORD.test(first.text.slice(-1)) && WORD.test(second.text.slice(0, 1));
  return bothInsertHere || eitherDeletes || joinsWords;
}
