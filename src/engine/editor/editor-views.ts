// What the edit view shows of a draft, as plain data.
import { fromBinaryString } from '../../base/bytes.ts';
import { decodeText } from '../../base/text.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { editableText } from '../../diff/save-text.ts';
import type { NumberedStep } from '../../outline/outline.ts';
import { plainTitle } from '../../render/markdown.ts';
import { ownersOf } from '../../rewrite/draft/blame.ts';
import { treesOf, type DraftContext } from '../../rewrite/draft/draft-context.ts';
import { findStep, leaves, type Steps } from '../../rewrite/draft/draft.ts';
import { hunksOf } from '../../rewrite/draft/hunks.ts';
import { settle } from '../../rewrite/draft/mend.ts';

export interface EditorRow {
  key: string;
  number: string;
  title: string;
  isSection: boolean;
  /** `waiting` is behind a conflict. */
  state: 'made' | 'prose' | 'conflict' | 'waiting';
}

export interface HunkView {
  path: string;
  /** The step that last touched these lines; for a whole file, the one that last changed it. */
  blamed: string[];
  above: string;
  /** Empty for a change that can only move whole. `index` counts from 0 on its own side. */
  lines: { side: 'removed' | 'added'; index: number; text: string }[];
}

export interface ConflictView {
  path: string;
  reason: string;
  hasOurs: boolean;
  hasTheirs: boolean;
  /** For text: the stretches in dispute, and the whole file with markers around them. */
  stretches: { ours: string; theirs: string }[];
  marked: string | null;
}

const MOST_LINES = 3000;
const readable = (bytes = ''): string => decodeText(fromBinaryString(bytes)).text;

export function rowsOf({ draft, replayed: { trees, stop } }: DraftContext): EditorRow[] {
  const visit = (steps: Steps, prefix: string): EditorRow[] =>
    steps.flatMap(({ key, title, steps: inner }, index) => {
      const [number, patch] = [`${prefix}${index + 1}`, trees.get(key)];
      const made = inner.length > 0 || patch?.before !== patch?.after ? 'made' : 'prose';
      const state = key === stop?.key ? 'conflict' : patch || inner.length > 0 ? made : 'waiting';
      const row = {
        key,
        number,
        title: plainTitle(title.slice(0, 200)),
        isSection: inner.length > 0,
        state,
      } as const;
      return [row, ...visit(inner, `${number}.`)];
    });
  return visit(draft.steps, '');
}

/** A step as the renderer takes it. Behind a conflict, it shows the change that it is meant to make. */
export function previewStep({ draft, replayed }: DraftContext, key: string): NumberedStep {
  const step = findStep(draft.steps, key);
  const inner = leaves([step]);
  const [first, last] = [inner[0], inner.at(-1)].map((each) => replayed.trees.get(each?.key ?? ''));
  const { before, after }: Patch =
    first && last
      ? { before: first.before, after: last.after }
      : (step.patches[0] ?? { before: draft.baseTree, after: draft.baseTree });
  return {
    number: '1',
    commit: '',
    author: '',
    authored: NaN,
    title: step.title,
    prose: step.prose,
    before,
    after,
    steps: [],
  };
}

export async function hunkViews(context: DraftContext, key: string): Promise<HunkView[]> {
  const { replayed, replayer, blamer, job } = context;
  const files = await hunksOf(replayer.store, treesOf(context, key));
  const blame = await blamer.blame(replayed.trees, job, key);
  let room = MOST_LINES;
  return files.flatMap(({ path, before, old, fresh, hunks }): HunkView[] => {
    const known = blame.files.get(before?.path ?? '');
    const size = hunks.reduce(
      (sum, hunk) => sum + hunk.oldEnd - hunk.oldStart + hunk.newEnd - hunk.newStart,
      0,
    );
    if (size === 0 || size > room)
      return [
        {
          path,
          blamed: [known?.writers.at(-1) ?? known?.maker ?? []].flat(),
          above: '',
          lines: [],
        },
      ];
    room -= size;
    const linesOf = (
      side: 'removed' | 'added',
      all: string[],
      start: number,
      end: number,
    ): HunkView['lines'] =>
      all.slice(start, end).map((line, at) => ({
        side,
        index: start + at,
        text: readable(line).trimEnd().slice(0, 500),
      }));
    return hunks.map((hunk) => ({
      path,
      blamed: [...new Set(ownersOf(known, hunk))].filter((owner) => owner !== undefined),
      above: readable(old[hunk.oldStart - 1])
        .trimEnd()
        .slice(0, 500),
      lines: [
        ...linesOf('removed', old, hunk.oldStart, hunk.oldEnd),
        ...linesOf('added', fresh, hunk.newStart, hunk.newEnd),
      ],
    }));
  });
}

export function conflictViews({ replayed }: DraftContext): ConflictView[] {
  return (replayed.stop?.conflicts ?? []).map(({ path, reason, ours, theirs, regions }) => ({
    path,
    reason,
    hasOurs: ours !== null,
    hasTheirs: theirs !== null,
    stretches: (regions ?? []).flatMap((region) =>
      typeof region === 'string'
        ? []
        : { ours: readable(region.ours), theirs: readable(region.theirs) },
    ),
    marked: regions ? editableText(settle(regions, 'marked')) : null,
  }));
}
