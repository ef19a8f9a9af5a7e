import { countLines, type FileDiff } from './file-diff.ts';
import type { Edit } from './line-diff.ts';
import { resemblance } from './resemblance.ts';

export interface AppendedText {
  /** Markdown, with the link definitions that it needs from further up. */
  text: string;
  /** Whether lines above it change as well. */
  changesMore: boolean;
}

const LONGEST_FOOTER = 200;
const DEFINITION = /^ {0,3}(\[[^\]^]+\]):\s*\S/;

/** What a Markdown file gains at its end; null when that is not the main change to it. */
export function appendedText({ before, after, edits }: FileDiff): AppendedText | null {
  const old = before?.text?.lines ?? [];
  const fresh = after?.text?.lines ?? [];
  const start = edits && startOfAppended(edits, old, fresh);
  if (start === null) return null;
  const lines = fresh.slice(start);
  const isProse = lines.some((line) => line.trim() !== '' && !DEFINITION.test(line));
  const continuesTable = [fresh[start - 1], lines[0]].every((line) => line?.startsWith('|'));
  const { added, removed } = countLines(edits ?? []);
  const isMainChange = Math.max(added - lines.length, removed) <= lines.length;
  if (!isProse || continuesTable || !isMainChange) return null;

  const text = lines.join('\n');
  const lowerCase = text.toLowerCase();
  const definitions = fresh.slice(0, start).filter((line) => {
    const label = DEFINITION.exec(line)?.[1];
    return label && lowerCase.includes(label.toLowerCase());
  });
  return {
    text: [text, ...definitions].join('\n\n'),
    changesMore: start !== old.length || old.some((line, n) => line !== fresh[n]),
  };
}

/**
 * Where each part ends with the same footer, a diff may put the new part above the old footer. So
 * the old file's end is looked for from each edit on, allowing for lines that were touched up.
 */
function startOfAppended(edits: readonly Edit[], old: string[], fresh: string[]): number | null {
  for (const { oldStart, newStart } of edits) {
    const rest = old.length - oldStart;
    if (rest > LONGEST_FOOTER || newStart + rest >= fresh.length) continue;
    const isKept = (line: string, n: number): boolean =>
      resemblance(line, fresh[newStart + n] ?? '') >= 0.5;
    if (old.slice(oldStart).every(isKept)) return newStart + rest;
  }
  // The new text may take the place of a last line such as "To be continued".
  const last = edits.at(-1);
  if (last?.newEnd !== fresh.length) return null;
  const replaced = last.oldEnd - last.oldStart;
  return last.newEnd - last.newStart > 2 * replaced ? last.newStart : null;
}
