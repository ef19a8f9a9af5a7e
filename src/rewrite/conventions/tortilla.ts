import type { FileUpdates } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { say } from '../../messages/messages.ts';
import { DIFF_STEP, MANUALS, quotesOf } from '../../outline/tortilla.ts';
import {
  allSteps,
  quoted,
  sourcesOf,
  type DraftStep,
  type Position,
  type Steps,
} from '../draft/draft.ts';
import { closingChanges } from '../draft/write-draft.ts';
import { isUnnumbered, sourceWords, worded, type Layout } from './layout.ts';
import { renumber } from './numbers.ts';
import { ProseFiles, shareOutProse } from './prose-files.ts';

const CHAPTER = /^Step (\d+):/;
const NUMBERED = /^Step \d+(\.\d+)?(:\s*|$)/;
/** A run of the blocks that the reader makes of `{{{diffStep}}}`, all about one commit. */
const QUOTES =
  /(\n\n|^)(```\ngit:\/\/\.git\/.*#\.\.([\da-f]{40})\n```(?:\n\n```\ngit:\/\/\.git\/.*#\.\.\3\n```)*)$/gm;
const RENDER_AGAIN =
  'The manuals’ templates are brought up to date. The pages in views/ are Tortilla’s own work: render them again with it.';

function labelOf({ chapter, part }: Position): string {
  return part > 0 ? `${chapter}.${part}` : `${chapter}`;
}

function isChapter({ steps, title, asRead }: DraftStep): boolean {
  return steps.length > 0 || asRead?.number?.depth === 0 || CHAPTER.test(title);
}

function innerOf(chapter: DraftStep): Steps {
  return chapter.steps.filter((step) => step !== closingChanges(chapter));
}

/** Numbers each commit, closes each chapter, and writes the chapter's prose to its manual. */
export async function layOutTortilla(
  steps: Steps,
  store: OverlayStore,
  sourceTip: string,
): Promise<Layout> {
  const manuals = new ProseFiles(store, 'tortilla');
  const files = new Map<string, FileUpdates>();
  const notes = [RENDER_AGAIN];
  const positions = renumber(steps.filter(isChapter), (chapter) =>
    innerOf(chapter).filter((step, index) => index === 0 || !isUnnumbered(step)),
  );
  const labels = labelsByCommit(steps, positions);
  const inSource = [...(await manuals.within((await store.commit(sourceTip)).tree)).keys()];
  const home = MANUALS.find((top) => inSource.some((path) => path.startsWith(top))) ?? MANUALS[0];

  const titleOf = (step: DraftStep): string => {
    const position = positions.get(step.key);
    const name = step.title.replace(NUMBERED, '');
    return position ? `Step ${labelOf(position)}: ${name}`.trimEnd() : name;
  };

  /** `name` is that of its manual; `key` that of the step whose code the commit has. */
  const withManual = async (step: DraftStep, name: string, key = step.key): Promise<DraftStep> => {
    const source = await sourceWords(store, step);
    const oldName = CHAPTER.exec(source.title)?.[1];
    const updates = new Map<string, TreeFile | null>();
    for (const [path, file] of await manuals.changedBy(step.source))
      updates.set(path.replace(`/${oldName ? `step${oldName}` : 'root'}.`, `/${name}.`), file);
    const path = `${home}templates/${name}.tmpl`;
    const original = updates.get(path);
    const { body, inFile } = shareOutProse(step.prose, source.prose);
    if (original || inFile) {
      const { text, hasLostQuotes } = manualText(inFile, await manuals.text(original), labels);
      if (hasLostQuotes)
        notes.push(`${say(quoted(step))} no longer quotes the steps that are gone.`);
      updates.set(path, await manuals.write(path, text, original));
    }
    files.set(key, updates);
    return { ...worded(step, titleOf(step), body), key, steps: [] };
  };

  const withoutManual = async (step: DraftStep): Promise<DraftStep> => {
    const { title } = await sourceWords(store, step);
    // A step that used to be a chapter or the root has its manual's text in its prose, so drop that
    // file.
    const hadManual = CHAPTER.test(title) || step.asRead?.whole?.follows === null;
    if (!hadManual) files.set(step.key, await manuals.changedBy(step.source));
    return worded(step, titleOf(step));
  };

  const commits: Steps[] = [];
  for (const [index, step] of steps.entries()) {
    const position = positions.get(step.key);
    const chapter: DraftStep[] = [];
    for (const inner of innerOf(step)) chapter.push(await withoutManual(inner));
    const isUnfinished = step.steps.length > 0 && !step.source && step.hasSourceWords;
    if (!position)
      chapter.push(await (index === 0 ? withManual(step, 'root') : withoutManual(step)));
    else if (!isUnfinished)
      chapter.push(await withManual(step, `step${position.chapter}`, closingChanges(step)?.key));
    commits.push(chapter);
  }
  return { commits, files, positions, notes };
}

/** Each source commit's old and new step number, such as 2.3 and 3.1. */
type Labels = ReadonlyMap<string, { was: string; now: string }>;

function labelsByCommit(steps: Steps, positions: ReadonlyMap<string, Position>): Labels {
  const labels = new Map<string, { was: string; now: string }>();
  for (const step of allSteps(steps)) {
    const position = positions.get(step.key);
    const was = step.asRead?.number ? labelOf(step.asRead.number) : '';
    for (const commit of sourcesOf(step)) {
      if (position && !labels.has(commit)) labels.set(commit, { was, now: labelOf(position) });
    }
  }
  return labels;
}

/** Turns quoted diffs back into `{{{diffStep}}}`, spelled as the `original` manual spelled them. */
function manualText(
  prose: string,
  original: string,
  labels: Labels,
): { text: string; hasLostQuotes: boolean } {
  const directives = [...original.matchAll(DIFF_STEP)];
  let hasLostQuotes = false;
  const text = prose.replace(QUOTES, (_, gap: string, run: string, commit: string) => {
    const label = labels.get(commit);
    hasLostQuotes ||= !label;
    if (!label) return '';
    const written: string[] = [];
    let left = `${run}\n\n`;
    while (left) {
      const at = directives.findIndex(
        ([, number, options = '']) =>
          number === label.was && left.startsWith(`${quotesOf(commit, options)}\n\n`),
      );
      const [match] = at === -1 ? [] : directives.splice(at, 1);
      const path = /\.git\/(.*)#/.exec(left)?.[1];
      const options = match?.[2] ?? (path ? ` files="${path}"` : '');
      written.push(
        match?.[0].replace(label.was, label.now) ?? `{{{diffStep ${label.now}${options}}}}`,
      );
      left = left.slice(quotesOf(commit, options).length + 2);
    }
    return gap + written.join('\n\n');
  });
  // Reading replaced a directive for a missing step with a remark. Put the directive back.
  const restored = text.replace(
    /^\*Step ([\d.]+) is not in this range\.\*$/gm,
    (remark, number) => directives.find((each) => each[1] === number)?.[0] ?? remark,
  );
  return { text: restored, hasLostQuotes };
}
