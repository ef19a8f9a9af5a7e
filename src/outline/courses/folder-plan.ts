// Which numbered folders and files are a course's chapters, sections and lessons. It reads no file.
import type { ObjectStore } from '../../git/object-store.ts';
import { nameOfSeries, sortSeries } from './chapters.ts';
import {
  findSeriesOfAnyName,
  isAllText,
  isFolder,
  pathsOf,
  searchFolder,
  searchFolders,
  shareInLessons,
  type FolderSeries,
} from './folder-series.ts';

export interface PlannedSeries {
  series: FolderSeries;
  /** Markdown files that are kept apart from it, and are its prose. */
  texts?: FolderSeries;
  /** By the path of each lesson that is itself a folder of lessons. */
  inner: Map<string, PlannedSeries[]>;
}

export interface FolderPlan {
  /** The longest first. */
  chapters: PlannedSeries[];
  /** What is numbered but not shown. A translation has no name, since it is offered in another way. */
  unshown: { name?: string; paths: string[] }[];
  /** Every series near the root, shown or not. */
  all: FolderSeries[];
}

/** How much of a lesson's code has to be in numbered parts for those to be lessons themselves. */
const SHARE_OF_A_SECTION = 0.8;
const DEEPEST_SECTION = 4;

export async function planFolders(objects: ObjectStore, tree: string): Promise<FolderPlan | null> {
  const searched = await searchFolders(objects, tree);
  let all = searched.flatMap(({ series }) => series);
  if (all.length === 0) all = await findSeriesOfAnyName(objects, tree);
  if (all.length === 0) return null;
  all.sort((a, b) => b.lessons.length - a.lessons.length);
  await objects.prefetch([tree], 'trees');

  const { shown, aside, translations } = sortSeries(all);
  const unshown = [
    ...aside.map((series) => ({ name: nameOfSeries(series), paths: pathsOf(series) })),
    ...translations.map((series) => ({ paths: pathsOf(series) })),
    ...searched.flatMap(({ unrelated }) =>
      unrelated.map((path) => ({ name: `${path}/`, paths: [path] })),
    ),
  ];
  return { chapters: await planSeries(objects, shown, 0), unshown, all };
}

/** Whether `texts` has a Markdown file for most lessons of `code`. */
export function isTextOf(texts: FolderSeries, code: FolderSeries): boolean {
  const labels = new Set(code.lessons.map(({ numbering }) => numbering.label));
  const matched = texts.lessons.filter(({ numbering }) => labels.has(numbering.label));
  const most = Math.max(labels.size, texts.lessons.length);
  return isAllText(texts) && !isAllText(code) && matched.length * 2 > most;
}

async function planSeries(
  objects: ObjectStore,
  all: readonly FolderSeries[],
  depth: number,
): Promise<PlannedSeries[]> {
  const halves = new Map<FolderSeries, FolderSeries>();
  for (const code of all) {
    const texts = all.find((each) => isTextOf(each, code) && ![...halves.values()].includes(each));
    if (texts) halves.set(code, texts);
  }
  const planned: PlannedSeries[] = [];
  for (const series of all.filter((each) => ![...halves.values()].includes(each))) {
    const texts = halves.get(series);
    const mayNest = !texts && depth < DEEPEST_SECTION;
    const inner = mayNest ? await planSections(objects, series, depth) : new Map();
    planned.push({ series, texts, inner });
  }
  return planned;
}

async function planSections(
  objects: ObjectStore,
  { lessons }: FolderSeries,
  depth: number,
): Promise<PlannedSeries['inner']> {
  const found = new Map<string, FolderSeries[]>();
  for (const { start, end } of lessons) {
    const [folder] = end;
    if (!folder || !isFolder(folder) || start.length + end.length > 1) continue;
    const { series } = await searchFolder(objects, folder.id, `${folder.path}/`);
    if (series.every(isAllText)) continue;
    const share = await shareInLessons(objects, folder.id, series, `${folder.path}/`);
    if (share >= SHARE_OF_A_SECTION) found.set(folder.path, series);
  }
  // `01_clean.R` and `02_fit.R` in every lesson are the parts of one growing program.
  const titles = [...found.values()]
    .flat()
    .flatMap((series) => series.lessons.map(({ numbering }) => numbering.rest))
    .filter(Boolean);
  const inner: PlannedSeries['inner'] = new Map();
  if (titles.length > 0 && new Set(titles).size <= titles.length * 0.6) return inner;
  for (const [path, series] of found) inner.set(path, await planSeries(objects, series, depth + 1));
  return inner;
}

/** With those inside them, however deep. */
export function everySeries(planned: readonly PlannedSeries[]): PlannedSeries[] {
  return planned.flatMap((each) => [each, ...everySeries([...each.inner.values()].flat())]);
}
