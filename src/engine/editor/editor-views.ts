// What the edit view shows of a draft, as plain data.
import { fromBinaryString } from '../../base/bytes.ts';
import { decode } from '../../base/encodings.ts';
import { encodingOf } from '../../base/text.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { layOut, sectionSource } from '../../outline/kept-set/layout.ts';
import type { NumberedStep } from '../../outline/outline.ts';
import { plainTitle } from '../../render/markdown.ts';
import { ownersOf } from '../../rewrite/draft/blame.ts';
import { treesOf, type DraftContext } from '../../rewrite/draft/draft-context.ts';
import { findStep, leaves, type DraftStep, type Steps } from '../../rewrite/draft/draft.ts';
import { hunksOf } from '../../rewrite/draft/hunks.ts';
import type { Replayed } from '../../rewrite/draft/replay.ts';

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

const MOST_LINES = 3000;

export function rowsOf({ draft, replayed }: DraftContext): EditorRow[] {
  const visit = (steps: Steps, prefix: string): EditorRow[] =>
    steps.flatMap((step, index) => {
      const row = {
        key: step.key,
        number: `${prefix}${index + 1}`,
        title: plainTitle(step.title.slice(0, 200)),
        isSection: step.steps.length > 0,
        state: stateOf(step, replayed),
      };
      return [row, ...visit(step.steps, `${row.number}.`)];
    });
  return visit(draft.steps, '');
}

function stateOf({ key, steps }: DraftStep, { trees, stop }: Replayed): EditorRow['state'] {
  if (key === stop?.key) return 'conflict';
  if (steps.length > 0) return 'made';
  const patch = trees.get(key);
  if (!patch) return 'waiting';
  return patch.before === patch.after ? 'prose' : 'made';
}

/** Behind a conflict, it is the change that the step is meant to make. */
function changeOf({ draft, replayed }: DraftContext, step: DraftStep): Patch {
  const inner = leaves([step]);
  const first = replayed.trees.get(inner[0]?.key ?? '');
  const last = replayed.trees.get(inner.at(-1)?.key ?? '');
  if (first && last) return { before: first.before, after: last.after };
  return step.patches[0] ?? { before: draft.baseTree, after: draft.baseTree };
}

/** A step as the renderer takes it. */
export function previewStep(context: DraftContext, key: string): NumberedStep {
  const step = findStep(context.draft.steps, key);
  const { before, after } = changeOf(context, step);
  return {
    id: '',
    number: '1',
    shownNumber: '1',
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

/** As `previewStep`, but a step of a set leads from its own start to its answer. */
export async function shownStep(context: DraftContext, key: string): Promise<NumberedStep> {
  const { draft, replayer } = context;
  const step = previewStep(context, key);
  if (!draft.isSet) return step;
  const own = findStep(draft.steps, key);
  if (own.steps.length === 0) return { ...step, ...(await layOut(replayer.store, step.after)) };
  const trees = leaves([own]).map((lesson) => previewStep(context, lesson.key).after);
  const proseSource = await sectionSource(replayer.store, trees);
  return { ...step, before: EMPTY_TREE, after: EMPTY_TREE, proseSource };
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
    if (size === 0 || size > room) {
      const lastWriter = known?.writers.at(-1) ?? known?.maker;
      return [{ path, blamed: lastWriter ? [lastWriter] : [], above: '', lines: [] }];
    }
    room -= size;
    const whole = fromBinaryString([...old, ...fresh].join(''));
    const encoding = encodingOf(whole, replayer.store.chosenEncodings.get(path));
    const shownLine = (line = ''): string =>
      decode({ bytes: fromBinaryString(line), encoding })
        .trimEnd()
        .slice(0, 500);
    const linesOf = (
      side: 'removed' | 'added',
      all: string[],
      start: number,
      end: number,
    ): HunkView['lines'] =>
      all.slice(start, end).map((line, at) => ({ side, index: start + at, text: shownLine(line) }));
    return hunks.map((hunk) => ({
      path,
      blamed: [...new Set(ownersOf(known, hunk))].filter((owner) => owner !== undefined),
      above: shownLine(old[hunk.oldStart - 1]),
      lines: [
        ...linesOf('removed', old, hunk.oldStart, hunk.oldEnd),
        ...linesOf('added', fresh, hunk.newStart, hunk.newEnd),
      ],
    }));
  });
}
