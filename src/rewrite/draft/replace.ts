// Replaces a text in every snapshot from one step on. Nothing is merged, so nothing can conflict:
//
//   A ── B ── C ── D      becomes, from C on,      A ── B ── f(C) ── f(D)
import { Minimatch } from 'minimatch';
import { TreeringError } from '../../base/errors.ts';
import type { DecodedText } from '../../base/text.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import {
  literalPattern,
  replaceInFile,
  replaceInText,
  searchableText,
} from '../../diff/replace-text.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { editTree } from '../../git/edit-tree.ts';
import { readEncoded } from '../../git/file-text.ts';
import type { TreeFile } from '../../git/files.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message } from '../../messages/messages.ts';
import { OURS } from '../../outline/kept-set/layout.ts';
import { besideAddresses } from './addresses.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { allSteps, findStep, leaves, mapSteps, quoted, refuse, type DraftStep } from './draft.ts';
import type { Outcome } from './outcome.ts';

export interface Replacing {
  kind: 'replace';
  /** The step or section to start at. */
  key: string;
  find: string;
  replacement: string;
  wholeWords: boolean;
  /** Whether titles and prose are changed too. */
  inProse: boolean;
  /** Names, folders or patterns, with commas between them; empty for every file. */
  files: string;
}

/** The steps and sections that a replacement reaches, in reading order. */
export function stepsFrom(context: DraftContext, { key, find }: Replacing): DraftStep[] {
  if (!find)
    refuse(
      message('There is nothing to find.'),
      message('Type the word or text that should be replaced.'),
    );
  const chosen = findStep(context.draft.steps, key);
  treesOf(context, leaves([chosen])[0]?.key ?? key);
  const all = allSteps(context.draft.steps);
  return all.slice(all.indexOf(chosen));
}

/**
 * A step's replayed change. From the first conflict on, there is none, so its stored patches are
 * used.
 */
export function patchesOf({ replayed }: DraftContext, step: DraftStep): readonly Patch[] {
  const made = replayed.trees.get(step.key);
  return made ? [made] : step.patches;
}

export function fileFilter(files: string): (file: TreeFile) => boolean {
  const names = files
    .split(',')
    .map((name) => name.trim().replace(/^\.?\/|\/$/g, ''))
    .filter((name) => name !== '');
  const options = { dot: true, matchBase: true, nocomment: true, nonegate: true };
  const patterns = names.map((name) => new Minimatch(name, options));
  const isNamed = (path: string): boolean =>
    names.some((name) => `${path}/`.startsWith(`${name}/`)) ||
    patterns.some((pattern) => pattern.match(path));
  return ({ kind, path }) =>
    (kind === 'file' || kind === 'executable') &&
    !path.startsWith(OURS) &&
    (names.length === 0 || isNamed(path));
}

/** As `replaceInFile`, with an error that says which file it is. */
export function replacedContent(
  path: string,
  ...replacing: Parameters<typeof replaceInFile>
): Uint8Array {
  try {
    return replaceInFile(...replacing);
  } catch (error) {
    if (!(error instanceof TreeringError) || error.code !== 'cannot-encode') throw error;
    const { encoding }: DecodedText = replacing[1];
    refuse(
      message('{path} is saved in an encoding that cannot hold the new text ({encoding}).', {
        path,
        encoding,
      }),
      message('Use other characters, leave that file out, or edit it and save it as UTF-8 first.'),
    );
  }
}

export async function replace(context: DraftContext, replacing: Replacing): Promise<Outcome> {
  const { draft, job } = context;
  const { find, replacement, wholeWords, inProse } = replacing;
  const reached = stepsFrom(context, replacing);
  const pattern = literalPattern(find, wholeWords);
  const replacedTree = treeReplacer(context, replacing, pattern);
  const first = reached.find((step) => step.steps.length === 0);

  const changes = new Map<string, Partial<DraftStep>>();
  const changed = new Set<string>();
  for (const [done, step] of reached.entries()) {
    await job.step({ phase: message('Replacing'), done, total: reached.length });
    const patches: Patch[] = [];
    for (const old of patchesOf(context, step)) {
      const before = step === first ? old.before : await replacedTree(old.before);
      const after = await replacedTree(old.after);
      if (before !== after) patches.push({ before, after });
      if (after !== old.after) changed.add(step.key);
    }
    const words = inProse ? replacedWords(step, pattern, replacement) : null;
    if (words) changed.add(step.key);
    changes.set(step.key, { patches, ...words });
  }

  const found = quoted({ title: find });
  const put = quoted({ title: replacement });
  if (changed.size === 0)
    refuse(message('There is no {found} to change in this step or the later ones.', { found }));
  const steps = mapSteps(draft.steps, (step) => ({ ...step, ...changes.get(step.key) }));
  return {
    draft: { ...draft, steps },
    name: message('Replace {found} with {put}', { found, put }),
    remark: message('{n, plural, one {# step changed.} other {# steps changed.}}', {
      n: changed.size,
    }),
  };
}

/**
 * Replaces outside links' addresses, since files are not renamed. If the match has a slash,
 * addresses are changed too.
 */
export function replaceInProse(prose: string, pattern: RegExp, replacement: string): string {
  const replaced = (text: string): string => replaceInText(text, pattern, replacement);
  const seeksAddress = prose.match(pattern)?.[0].includes('/');
  return seeksAddress ? replaced(prose) : besideAddresses(prose, replaced);
}

function replacedWords(
  step: DraftStep,
  pattern: RegExp,
  replacement: string,
): Partial<DraftStep> | null {
  const title = replaceInText(step.title, pattern, replacement.replace(/\s*\n\s*/g, ' '));
  const prose = replaceInProse(step.prose, pattern, replacement);
  if (title === step.title && prose === step.prose) return null;
  return { title, prose, isReworded: true, hasSourceWords: false, summaryTag: undefined };
}

/**
 * Makes a function that does the replacement in a tree. Each call reads only the files that differ
 * from the last call's tree.
 */
function treeReplacer(
  { replayer: { store }, job }: DraftContext,
  { replacement, files }: Replacing,
  pattern: RegExp,
): (tree: string) => Promise<string> {
  const isWanted = fileFilter(files);
  const replacedId = async ({ id, path }: TreeFile): Promise<string> => {
    const file = await readEncoded(store, { id, path });
    const decoded = searchableText(file);
    if (!decoded || decoded.text.search(pattern) === -1) return id;
    const content = replacedContent(path, file.bytes, decoded, pattern, replacement);
    return store.add({ type: 'blob', content });
  };

  const updates = new Map<string, TreeFile>();
  let last = { tree: EMPTY_TREE, replaced: EMPTY_TREE };
  return async (tree) => {
    if (tree === last.tree) return last.replaced;
    for (const { path, after } of await diffTrees(store, last.tree, tree)) {
      updates.delete(path);
      if (!after || !isWanted(after)) continue;
      const id = await replacedId(after);
      if (id !== after.id) updates.set(path, { ...after, id });
      await job.step();
    }
    last = { tree, replaced: await editTree(store, tree, updates) };
    return last.replaced;
  };
}
