// The files beside a course's numbered lessons, and which of them a lesson uses.
import { groupBy } from '../../base/group-by.ts';
import { isBinary } from '../../base/encodings.ts';
import { decodeText } from '../../base/text.ts';
import type { Job } from '../../base/job.ts';
import { baseName, folderOf } from '../../base/paths.ts';
import { editTree } from '../../git/edit-tree.ts';
import { findFile, listFiles, prefetchFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message } from '../../messages/messages.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { numberSteps, type Outline } from '../outline.ts';
import { isMentioned, mentionsIn, type Mentions } from './folder-mentions.ts';
import { everySeries, planFolders, type FolderPlan } from './folder-plan.ts';
import { isWithin, pathsOf, type FolderSeries } from './folder-series.ts';
import { README } from './lesson-steps.ts';

export interface BesideFile extends TreeFile {
  /** Its path among a step's files. Pages, texts and other series have none. */
  inSteps?: string;
  isUsed: boolean;
  /** Set where the steps are a draft's, which has left it out so far. */
  isInNoStep: boolean;
}

/** The course's own, which its About page shows. `README-teacher.md` is not. */
const ABOUT = /^(readme(\.(md|markdown|txt|rst))?|((un)?licen[cs]e|copying)([.-][\w.-]+)?)$/i;
/** Tools read these without being told to. */
const SETTINGS =
  /^(package\.json|[jt]sconfig(\.\w+)?\.json|\w+\.config\.[cm]?[jt]s|requirements\.txt|pyproject\.toml|pytest\.ini|conftest\.py|makefile)$/i;

/**
 * The files that each lesson is laid over, by their paths there. Since no address leads above the
 * root, a page's `../common/style.css` finds its file. Other pages and texts are left out: they
 * would be taken for the lesson's own.
 */
export function sharedFiles(
  files: readonly TreeFile[],
  { home }: FolderSeries,
  plan: FolderPlan,
): Map<string, TreeFile> {
  const shown = everySeries(plan.chapters);
  const others = [
    ...shown.flatMap(({ series, texts }) => [series, texts ?? []].flat().flatMap(pathsOf)),
    ...shown.flatMap(({ texts }) => texts?.home.slice(0, -1) ?? []),
    ...shown.map(({ series }) => turnTo(series.home, home)),
    ...plan.unshown.flatMap(({ paths }) => paths.map((path) => turnTo(path, home))),
  ];
  const lessons = new Set(others.filter((path) => !home.startsWith(`${path}/`)));
  const shared = new Map<string, TreeFile>();
  for (const file of files) {
    if (isWithin(file.path, lessons)) continue;
    let above = home;
    while (!file.path.startsWith(above)) above = above.replace(/[^/]*\/$/, '');
    const path = file.path.slice(above.length);
    const [top = '', inside] = path.split('/');
    const isPage = inside === undefined && /\.(html?|md|markdown)$/i.test(top);
    if (!isPage && !HOUSEKEEPING.test(top) && (above === home || !shared.has(path)))
      shared.set(path, file);
  }
  return shared;
}

/** The folder at which the way to `other` leaves the way to `home`. */
function turnTo(other: string, home: string): string {
  const parts = other.split('/');
  const own = home.split('/');
  return parts.slice(0, parts.findIndex((part, at) => part !== own[at]) + 1).join('/');
}

/** All in the commit `tip` but the lessons, the README and the licence. `outline` is the course, or its draft. */
export async function besideFiles(
  objects: ObjectStore,
  tip: string,
  outline: Pick<Outline, 'steps'>,
  job: Job,
): Promise<BesideFile[]> {
  const { tree } = await objects.commit(tip);
  const plan = await planFolders(objects, tree);
  if (!plan) return [];
  const files = await listFiles(objects, tree);
  const lessons = new Set<string>();
  const sharedAt = new Map<TreeFile, string>();
  for (const { series, texts, inner } of everySeries(plan.chapters)) {
    for (const path of [series, texts ?? []].flat().flatMap(pathsOf))
      if (!inner.has(path)) lessons.add(path);
    for (const [path, file] of sharedFiles(files, series, plan)) sharedAt.set(file, path);
    // A section's README is its prose.
    for (const { path } of files)
      if (folderOf(path) === series.home && README.test(baseName(path))) lessons.add(path);
  }
  const beside = files
    .filter(({ path }) => !isWithin(path, lessons) && !ABOUT.test(path))
    .map((file): BesideFile => ({
      ...file,
      inSteps: sharedAt.get(file),
      isUsed: false,
      isInNoStep: true,
    }));
  if (beside.length === 0) return [];

  // Two chapters may each have a `data.csv` of their own.
  const byStepPath = groupBy(beside, ({ inSteps }) => inSteps);
  const read = new Map<string, Mentions>();
  const mentionsOf = async ({ id, path, kind }: TreeFile): Promise<Mentions> => {
    const key = `${id} ${path}`;
    const known = read.get(key);
    if (known) return known;
    await job.step({ phase: message('Looking for the files that lessons use'), done: read.size });
    const bytes = kind === 'submodule' ? new Uint8Array() : await objects.blob(id);
    const mentions = mentionsIn(path, isBinary(bytes) ? '' : decodeText(bytes).text);
    read.set(key, mentions);
    return mentions;
  };
  /** Most files are the same in many lessons. */
  const followed = new Set<Mentions>();
  /** A file that is used may use others in its turn. */
  const markUsed = async (first: Mentions[], candidates: readonly BesideFile[]): Promise<void> => {
    const queue = [...first];
    for (const mentions of queue) {
      if (followed.has(mentions)) continue;
      if (candidates.length === beside.length) followed.add(mentions);
      for (const file of candidates) {
        if (file.isUsed || !file.inSteps || !isMentioned(file.inSteps, file.path, mentions))
          continue;
        file.isUsed = true;
        queue.push(await mentionsOf({ ...file, path: file.inSteps }));
      }
    }
  };

  const steps: { prose: string; own: TreeFile[]; ids: Map<string, string> }[] = [];
  for (const { after, prose } of numberSteps(outline.steps)) {
    const inStep = await listFiles(objects, after);
    const own: TreeFile[] = [];
    for (const file of inStep) {
      const namesakes = byStepPath.get(file.path) ?? [];
      const twins = namesakes.filter(({ id }) => id === file.id);
      // A draft may have edited it.
      const meant = twins.length > 0 ? twins : namesakes;
      for (const each of meant) each.isInNoStep = false;
      if (twins.length === 0) own.push(file);
    }
    steps.push({ prose, own, ids: new Map(inStep.map(({ path, id }) => [path, id])) });
  }
  for (const { prose, own, ids } of steps) {
    await prefetchFiles(objects, own);
    const mentions = [mentionsIn('prose.md', prose)];
    for (const file of own) mentions.push(await mentionsOf(file));
    // A lesson's own `main.py` hides one beside it, and another chapter's files are out of its reach.
    const reached = beside.filter(({ id, inSteps = '', isInNoStep }) =>
      ids.has(inSteps) ? ids.get(inSteps) === id : isInNoStep,
    );
    await markUsed(mentions, reached);
  }
  for (const readme of files.filter(({ path }) => ABOUT.test(path))) {
    const pictures = beside.filter(({ path }) => /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(path));
    await markUsed([await mentionsOf(readme)], pictures);
  }
  const inLessons = files.filter(({ path }) => isWithin(path, lessons));
  for (const file of beside) {
    if (!file.inSteps) continue;
    const isCopy = inLessons.some(
      ({ id, path }) => id === file.id && path.endsWith(`/${file.inSteps}`),
    );
    // A step cannot tell a lesson's own copy from the one beside it.
    if (isCopy || SETTINGS.test(file.inSteps)) file.isUsed = true;
  }
  return beside;
}

/** A step's files without these. A lesson's own file of the same name stays. */
export async function withoutBeside(
  store: OverlayStore,
  tree: string,
  files: readonly BesideFile[],
): Promise<string> {
  const updates = new Map<string, null>();
  for (const { inSteps, id } of files) {
    if (inSteps && (await findFile(store, tree, inSteps))?.id === id) updates.set(inSteps, null);
  }
  return editTree(store, tree, updates);
}
