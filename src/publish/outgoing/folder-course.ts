// A course of numbered folders goes out without the files beside them, unless those are used or ticked.
import type { Job } from '../../base/job.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import {
  parseRawCommit,
  rawText,
  serialiseCommit,
  withoutSignature,
} from '../../git/raw-commit.ts';
import type { Repository } from '../../git/repository.ts';
import { besideFiles, withoutBeside, type BesideFile } from '../../outline/courses/folder-files.ts';
import { claimInOrder } from '../../outline/flat.ts';
import type { Selected } from '../../outline/selection.ts';
import type { Account } from './account.ts';
import type { OfferedFile } from './offer.ts';

/** The commit that holds the folders, for a course of them or its draft. */
function courseTip({ outline, draftedFrom }: Selected): string | null {
  const { structure } = draftedFrom?.selected.outline ?? outline;
  return structure === 'folders' ? (draftedFrom?.tip ?? outline.to) : null;
}

export const isOfFolders = (selected: Selected): boolean => courseTip(selected) !== null;

const known = new WeakMap<Selected, BesideFile[]>();

async function filesBeside(selected: Selected, job: Job): Promise<BesideFile[]> {
  const tip = courseTip(selected);
  if (!tip) return [];
  const { evidence, outline } = selected;
  const files = known.get(selected) ?? (await besideFiles(evidence.objects, tip, outline, job));
  known.set(selected, files);
  return files;
}

export async function offerFiles(selected: Selected, job: Job): Promise<OfferedFile[]> {
  const files = await filesBeside(selected, job);
  return files.map(({ path, isUsed }) => ({ kind: 'file', name: path, isOnByDefault: isUsed }));
}

export interface ChosenFiles {
  objects: OverlayStore;
  /** A step's tree, or the course's own, with only the chosen files. Any other tutorial's stay as they are. */
  chosenTree(tree: string): Promise<string>;
}

export async function withChosenFiles(
  repository: Repository,
  selected: Selected,
  { filesOut }: Account,
  job: Job,
): Promise<ChosenFiles> {
  const objects = new OverlayStore(repository, selected.evidence.overlay.added);
  const tip = courseTip(selected);
  const courseTree = tip && (await objects.commit(tip)).tree;
  const unwanted = new Set(filesOut);
  const files = await filesBeside(selected, job);
  const chosen = new Map([[EMPTY_TREE, EMPTY_TREE]]);

  const out = files.filter(({ path }) => unwanted.has(path));
  const toAdd = new Map<string, TreeFile>();
  for (const file of files) {
    if (file.inSteps && file.isInNoStep && !unwanted.has(file.path)) toAdd.set(file.inSteps, file);
  }

  const choose = async (tree: string): Promise<string> => {
    await job.step();
    if (tree === courseTree)
      return editTree(objects, tree, new Map(filesOut.map((path) => [path, null])));
    return editTree(objects, await withoutBeside(objects, tree, out), toAdd);
  };
  const chosenTree = async (tree: string): Promise<string> => {
    if (files.length === 0) return tree;
    const id = chosen.get(tree) ?? (await choose(tree));
    chosen.set(tree, id);
    return id;
  };
  return { objects, chosenTree };
}

/** The commit that stands for a tutorial in a bundle. A course of folders needs none of its history. */
export async function chosenTip(selected: Selected, files: ChosenFiles): Promise<string> {
  const { outline } = selected;
  if (!courseTip(selected)) return outline.to;
  if (selected.draftedFrom) return rewrittenDraft(selected, files);
  const { tree, author, authored } = await files.objects.commit(outline.to);
  const person = `${rawText(author)} <> ${authored} +0000`;
  const content = serialiseCommit({
    tree: await files.chosenTree(tree),
    parents: [],
    headers: `author ${person}\ncommitter ${person}\n`,
    message: 'The lessons\n',
  });
  return files.objects.add({ type: 'commit', content });
}

async function rewrittenDraft(
  { evidence: { history } }: Selected,
  { objects, chosenTree }: ChosenFiles,
): Promise<string> {
  const newIds = new Map<string, string>();
  for (const { id } of claimInOrder(history, history.to, new Set())) {
    const raw = parseRawCommit(id, await objects.read(id, 'commit'));
    const content = serialiseCommit({
      ...raw,
      tree: await chosenTree(raw.tree),
      parents: raw.parents.flatMap((parent) => newIds.get(parent) ?? []),
      headers: withoutSignature(raw.headers),
    });
    newIds.set(id, await objects.add({ type: 'commit', content }));
  }
  return newIds.get(history.to) ?? '';
}
