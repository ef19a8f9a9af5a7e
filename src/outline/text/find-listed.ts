// A course whose lessons its README lists.
import { folderOf } from '../../base/paths.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message } from '../../messages/messages.ts';
import { isHidden, isText } from '../courses/file-kinds.ts';
import type { SearchedFolder } from '../courses/folder-series.ts';
import { readReadme, speaksOfTeaching } from '../courses/lesson-steps.ts';
import { splitLanguage } from '../courses/translated.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import {
  countOtherCode,
  FEWEST_LISTED,
  hasManifest,
  MANUAL,
  type FoundTexts,
} from './found-texts.ts';
import { listedLessons } from './readme-contents.ts';
import { everyLesson } from './text-lesson.ts';

export async function findListed(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
): Promise<FoundTexts | null> {
  // Numbered names are read by their numbers.
  if (searched.some(({ series }) => series.length > 0)) return null;
  if (!(await speaksOfTeaching(objects, tree))) return null;
  const readme = await readReadme(objects, tree);
  const files = await listFiles(objects, tree);
  const counted = listedLessons(readme?.text ?? '', files, true);
  const isCounted = everyLesson(counted).filter(({ own }) => own).length >= FEWEST_LISTED;
  const lessons = isCounted ? counted : listedLessons(readme?.text ?? '', files, false);
  const listed = everyLesson(lessons).filter(({ own }) => own);
  if (listed.length < FEWEST_LISTED) return null;
  const paths = listed.map(({ path }) => path);
  const places = new Set(paths);
  const homes = new Set(paths.map(folderOf));
  const unshown = searched
    .filter(({ home }) => homes.has(home))
    .flatMap(({ entries }) => entries)
    .filter(({ path, name }) => !places.has(path) && !isHidden(path) && !HOUSEKEEPING.test(name))
    .filter(({ kind, path }) => isText(path) || (kind === 'folder' && !homes.has(`${path}/`)))
    .map(({ path }) => path)
    .filter((path) => !splitLanguage(path).language);
  const code = countOtherCode(files, paths);
  const isManual = hasManifest(files) || paths.every((path) => MANUAL.test(path));
  const isSure = (code === 0 && !hasManifest(files)) || (!isManual && listed.length >= code * 4);
  if (!isSure && !isCounted) return null;
  return {
    plan: { lessons, unshown, faults: [] },
    reason: message('{path} lists {n, plural, one {# lesson} other {# lessons}}', {
      path: readme?.path ?? '',
      n: listed.length,
    }),
    isSure,
  };
}
