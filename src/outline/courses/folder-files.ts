// The files beside a course's numbered lessons, and which of them a lesson uses.
import { isBinary } from '../../base/encodings.ts';
import { decodeText } from '../../base/text.ts';
import type { Job } from '../../base/job.ts';
import { editTree } from '../../git/edit-tree.ts';
import { findFile, listFiles, prefetchFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { numberSteps, type Outline } from '../outline.ts';
import { isMentioned, mentionsIn, type Mentions } from './folder-mentions.ts';
import { findCourseSeries, isWithin, pathsOf, type FolderSeries } from './folder-series.ts';
import { chooseSeries } from './lesson-parts.ts';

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
  all: readonly FolderSeries[],
): Map<string, TreeFile> {
  const lessons = new Set([
    ...all.flatMap(pathsOf),
    ...all.filter((other) => !home.startsWith(other.home)).map((other) => other.home.slice(0, -1)),
  ]);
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

/** All in the commit `tip` but the lessons, the README and the licence. `outline` is the course, or its draft. */
export async function besideFiles(
  objects: ObjectStore,
  tip: string,
  outline: Pick<Outline, 'steps'>,
  job: Job,
): Promise<BesideFile[]> {
  const { tree } = await objects.commit(tip);
  const all = await findCourseSeries(objects, tree);
  const chosen = chooseSeries(all);
  if (!chosen) return [];
  const files = await listFiles(objects, tree);
  const lessons = new Set([chosen.series, chosen.texts ?? []].flat().flatMap(pathsOf));
  const shared = sharedFiles(files, chosen.series, all);
  const sharedAt = new Map([...shared].map(([path, file]) => [file, path]));
  const beside = files
    .filter(({ path }) => !isWithin(path, lessons) && !ABOUT.test(path))
    .map((file): BesideFile => ({
      ...file,
      inSteps: sharedAt.get(file),
      isUsed: false,
      isInNoStep: true,
    }));
  if (beside.length === 0) return [];

  const byStepPath = new Map(beside.map((file) => [file.inSteps, file]));
  const read = new Map<string, Mentions>();
  const mentionsOf = async ({ id, path, kind }: TreeFile): Promise<Mentions> => {
    const key = `${id} ${path}`;
    const known = read.get(key);
    if (known) return known;
    await job.step({ phase: 'Looking for the files that lessons use', done: read.size });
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

  for (const { after, prose } of numberSteps(outline.steps)) {
    const own = new Map<string, TreeFile>();
    for (const file of await listFiles(objects, after)) {
      const twin = byStepPath.get(file.path);
      if (twin) twin.isInNoStep = false;
      if (twin?.id !== file.id) own.set(file.path, file);
    }
    await prefetchFiles(objects, [...own.values()]);
    const mentions = [mentionsIn('prose.md', prose)];
    for (const file of own.values()) mentions.push(await mentionsOf(file));
    // A lesson's own `main.py` hides one beside it.
    await markUsed(
      mentions,
      beside.filter(({ inSteps = '' }) => !own.has(inSteps)),
    );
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
