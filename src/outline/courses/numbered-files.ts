import type { ObjectStore } from '../../git/object-store.ts';
import { findCourseSeries, isAllText, shareInLessons, type FolderSeries } from './folder-series.ts';
import { chooseSeries } from './lesson-parts.ts';

/** The numbered folders or files that a tree is mostly made of, where no history speaks against them. */
export async function mainSeries(objects: ObjectStore, tree: string): Promise<FolderSeries | null> {
  const all = await findCourseSeries(objects, tree);
  const series = chooseSeries(all)?.series;
  if (!series) return null;
  // Numbered texts beside some code are its manual.
  const needed = isAllText(series) ? 1 : 0.5;
  return (await shareInLessons(objects, tree, all)) >= needed ? series : null;
}
