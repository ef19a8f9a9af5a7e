// A course that is built into a site or a book, whose tool has its contents.
import { folderOf } from '../../base/paths.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message } from '../../messages/messages.ts';
import { nameOfSeries } from '../courses/chapters.ts';
import { isWithin, pathsOf, type SearchedFolder } from '../courses/folder-series.ts';
import { speaksOfTeaching } from '../courses/lesson-steps.ts';
import { readText } from '../evidence.ts';
import { GuideFault } from '../guides/guide.ts';
import { countOtherCode, FEWEST_LISTED, hasManifest, type FoundTexts } from './found-texts.ts';
import { SITE_SETTINGS, siteContents } from './site-contents.ts';
import { readToctrees } from './sphinx-contents.ts';
import { readSummary } from './summary.ts';
import { textsOf } from './text-lesson.ts';

interface SiteSettings {
  path: string;
  text: string;
  fault?: GuideFault;
}

/** Most such sites are a project's manual, so the README has to speak of teaching. */
export async function readSiteSettings(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
): Promise<SiteSettings | null> {
  const entries = searched.flatMap((folder) => folder.entries);
  const path = entries.find(({ name }) => SITE_SETTINGS.test(name))?.path;
  if (!path || !(await speaksOfTeaching(objects, tree))) return null;
  const text = (await readText(objects, tree, path)) ?? '';
  const { dataIn } = await import('../exercises/manifest.ts');
  try {
    dataIn(path, text);
    return { path, text };
  } catch (fault) {
    if (!(fault instanceof GuideFault)) throw fault;
    return { path, text, fault };
  }
}

/** A package's Sphinx site is its manual, whatever its README says. */
async function findSphinxIndex(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
): Promise<TreeFile | undefined> {
  const site = searched.find(({ entries }) => entries.some(({ name }) => name === 'conf.py'));
  if (!site || !(await speaksOfTeaching(objects, tree))) return undefined;
  const files = await listFiles(objects, tree);
  if (hasManifest(files)) return undefined;
  return files.find(({ path }) => [`${site.home}index.rst`, `${site.home}index.md`].includes(path));
}

export async function findSite(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
  settings: SiteSettings | null,
): Promise<FoundTexts | null> {
  const contents = settings ?? (await findSphinxIndex(objects, tree, searched));
  if (!contents) return null;
  const { path } = contents;
  const files = await listFiles(objects, tree);
  const plan =
    'text' in contents
      ? readSummary(path, siteContents(contents.text), files)
      : await readToctrees(objects, contents, files);
  const texts = textsOf(plan.lessons);
  if (texts.length < FEWEST_LISTED) return null;
  const allSeries = searched.flatMap(({ series }) => series);
  const numbered = new Set(allSeries.flatMap(pathsOf));
  for (const series of allSeries) {
    const places = new Set(pathsOf(series));
    if (!texts.some((text) => isWithin(text.path, places))) plan.unshown.push(nameOfSeries(series));
  }
  const isNumbered =
    texts.filter((text) => isWithin(text.path, numbered)).length * 2 > texts.length;
  const code = countOtherCode(
    files,
    texts.map((text) => folderOf(text.path).slice(0, -1)),
  );
  return {
    plan,
    reason: message('{path} lists {n, plural, one {# text} other {# texts}}', {
      path,
      n: texts.length,
    }),
    isSure: code === 0 || (!hasManifest(files) && (isNumbered || texts.length >= code * 4)),
  };
}
