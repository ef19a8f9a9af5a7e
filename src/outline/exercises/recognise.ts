// Tells a set of exercises from its folders alone. The reader itself is loaded only for one.
import { findEntry } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Course } from '../evidence.ts';
import type { Placed } from './layout.ts';
import { BY_NAME, LAYOUTS } from './layouts.ts';
import { isBareAnswer, isNumberedAnswer, markOf, NO_LESSONS } from './marks.ts';

const DEEPEST = 5;
const MOST_FOLDERS = 100;

async function firstIn(
  objects: ObjectStore,
  tree: string,
  paths: readonly string[] = [],
): Promise<string | undefined> {
  for (const path of paths) if (await findEntry(objects, tree, path)) return path;
  return undefined;
}

async function signsOf(
  objects: ObjectStore,
  tree: string,
  { layout, home }: Placed,
): Promise<string[]> {
  const signs = (layout.sign ?? []).map((sign) => `${home}/${sign}`);
  const folder = signs.some((sign) => sign.includes('*')) && (await findEntry(objects, tree, home));
  if (!folder || folder.kind !== 'folder') return signs;
  const inner = (await objects.tree(folder.id)).filter(({ kind }) => kind === 'folder');
  return inner
    .slice(0, 3)
    .flatMap(({ name }) => signs.map((sign) => sign.replace('*', () => name)));
}

export async function findLayout(objects: ObjectStore, tree: string): Promise<Placed | null> {
  for (const layout of LAYOUTS) {
    const home = await firstIn(objects, tree, layout.home);
    if (!home) continue;
    const manifest = await firstIn(objects, tree, layout.manifest);
    if (layout.manifest && !manifest) continue;
    const placed = { layout, home, manifest };
    if (!layout.sign || (await firstIn(objects, tree, await signsOf(objects, tree, placed))))
      return placed;
  }
  return null;
}

export async function hasLayout(objects: ObjectStore, tree: string): Promise<boolean> {
  return (await findLayout(objects, tree)) !== null;
}

/** Whether any name near the root is an answer's, so that it is worth listing every file. */
export async function hasAnswers(objects: ObjectStore, tree: string): Promise<boolean> {
  let level = [tree];
  for (let depth = 0; depth < DEEPEST; depth++) {
    const below: string[] = [];
    for (const folder of level.slice(0, MOST_FOLDERS)) {
      for (const { name, kind, id } of await objects.tree(folder)) {
        if (NO_LESSONS.test(name)) continue;
        if (isBareAnswer(name) || isNumberedAnswer(name)) return true;
        if (markOf(name, kind === 'folder')?.role === 'answer') return true;
        if (kind === 'folder') below.push(id);
      }
    }
    level = below;
  }
  return false;
}

/** Needs no history, tags or other branches. */
export const exercisesByLayout: Course = async (evidence) => {
  const { objects, history } = evidence;
  // Looking would take folders of a repository that was opened for a few commits.
  if (objects.isFrugal) return null;
  const placed = await findLayout(objects, (await objects.commit(history.to)).tree);
  if (!placed) return null;
  const { findExercises } = await import('./read-exercises.ts');
  return findExercises(placed, evidence);
};

export const exercisesByName: Course = async (evidence) => {
  const { objects, history } = evidence;
  if (objects.isFrugal) return null;
  const { tree } = await objects.commit(history.to);
  const placed = await findLayout(objects, tree);
  // A `menu.json` may list something other than lessons.
  if (placed && placed.layout.listing.by !== 'menu') return null;
  if (!(await hasAnswers(objects, tree))) return null;
  const { findExercises } = await import('./read-exercises.ts');
  const manifest = await firstIn(objects, tree, BY_NAME.manifest);
  return findExercises({ layout: BY_NAME, home: '', manifest }, evidence);
};
