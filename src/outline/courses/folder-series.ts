// Finds numbered folders and files in a tree, and tells a course's from a project's.
import { extension } from '../../base/paths.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { TreeEntry } from '../../git/objects.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { parseAnyName, parseName, roleOfFolder, type Role } from '../numbering/names.ts';
import { findSeries, isPlausible, type Series } from '../numbering/series.ts';

export interface Entry extends TreeEntry {
  /** From the root of the repository. */
  path: string;
  /** That of the folder it is in, where that is `exercises` or `solutions`. */
  role?: Role;
}

export interface FolderSeries extends Series<Entry> {
  /** The folder that holds it, with its slash; empty for the root. */
  home: string;
}

/** What is numbered inside these is data, or the workings of a project. */
const NO_LESSONS_INSIDE =
  /^(\..*|node_modules|vendor|dist|build|api|db|sql|.*migrat.*|versions?|patches|_*tests?_*|specs?|fixtures|testdata|snapshots|data|assets|static|media|images?|img|s?css|styles|levels|maps|locales?|adrs?|decisions|rfcs?|_?posts|.*\.d)$/i;
const DATA =
  /^(png|jpe?g|gif|svg|webp|ico|bmp|mp[34]|wav|ogg|woff2?|[ot]tf|json|csv|txt|xml|ya?ml|pdf|zip|patch|diff|log|conf|lock)$/;
const TEST_MARK = /^test[-_]|[-_.](test|spec)$/i;
const MOST_FORKS = 2;
const DEEPEST = 10;
const MOST_FOLDERS = 100;

export const isFolder = ({ kind }: TreeEntry): boolean => kind === 'folder';
export const isMarkdown = (entry: TreeEntry): boolean =>
  !isFolder(entry) && /\.(md|markdown)$/i.test(entry.name);
const stemOf = (entry: TreeEntry): string =>
  isFolder(entry) ? entry.name : entry.name.replace(/\.\w+$/, '');

export function isAllText({ lessons }: Series<Entry>): boolean {
  return lessons.every(({ end }) => end.every(isMarkdown));
}

function seriesAmong(entries: readonly Entry[], parse = parseName): Series<Entry>[] {
  const stems = new Set(entries.map(stemOf));
  const nameOf = (entry: Entry): string => {
    // `test_lesson1.py` is part of `lesson1.py`.
    const tested = stemOf(entry).replace(TEST_MARK, '');
    const stem = !isFolder(entry) && stems.has(tested) ? tested : stemOf(entry);
    return entry.role ? `${entry.role}/${stem}` : stem;
  };
  const found = findSeries(
    entries.filter(({ kind }) => kind !== 'submodule' && kind !== 'symlink'),
    nameOf,
    parse,
  );
  const taught = found.map((series) => {
    // `001_create_users.sql` is a migration, and `lesson1.sql` a lesson.
    const isCode = (entry: TreeEntry): boolean =>
      !DATA.test(extension(entry.name)) &&
      (extension(entry.name) !== 'sql' || series.certainty !== 'vague');
    return {
      ...series,
      lessons: series.lessons.filter(({ end }) =>
        end.some((entry) => isFolder(entry) || isCode(entry)),
      ),
    };
  });
  return taught.filter((series) => series.lessons.length > 1 && isPlausible(series));
}

async function entriesOf(objects: ObjectStore, id: string, home: string): Promise<Entry[]> {
  return (await objects.tree(id)).map((entry) => ({ ...entry, path: home + entry.name }));
}

/** `solutions/01-loops` ends the lesson that `exercises/01-loops` or `01-loops` starts. */
async function pairedEntries(objects: ObjectStore, entries: readonly Entry[]): Promise<Entry[]> {
  const folders = entries.filter(isFolder);
  if (!folders.some(({ name }) => roleOfFolder(name) === 'end')) return [];
  const paired: Entry[] = [];
  for (const { name, id, path } of folders) {
    const role = roleOfFolder(name);
    if (!role) continue;
    for (const entry of await entriesOf(objects, id, `${path}/`)) paired.push({ ...entry, role });
  }
  return paired;
}

/** Those nearest the root, the longest first. The search goes on past texts, for their code. */
export async function findFolderSeries(
  objects: ObjectStore,
  tree: string,
): Promise<FolderSeries[]> {
  const found: FolderSeries[] = [];
  let level = [{ home: '', id: tree, forks: 0 }];
  for (let depth = 0; depth <= DEEPEST && found.every(isAllText); depth++) {
    const below: typeof level = [];
    for (const { home, id, forks } of level.slice(0, MOST_FOLDERS)) {
      const entries = await entriesOf(objects, id, home);
      const paired = await pairedEntries(objects, entries);
      found.push(...seriesAmong([...entries, ...paired]).map((series) => ({ ...series, home })));
      const folders = entries.filter(
        (entry) => isFolder(entry) && !NO_LESSONS_INSIDE.test(entry.name),
      );
      // A folder with one way on, as in `java/com/example`, brings the lessons no further from the root.
      const forksBelow = folders.length > 1 ? forks + 1 : forks;
      if (forksBelow > MOST_FORKS) continue;
      for (const { path, id: inner } of folders)
        below.push({ home: `${path}/`, id: inner, forks: forksBelow });
    }
    level = below;
  }
  return found.sort((a, b) => b.lessons.length - a.lessons.length);
}

/** Such as `snake1.py` to `snake9.py`: at the root, and with little else beside them. */
export async function findSeriesOfAnyName(
  objects: ObjectStore,
  tree: string,
): Promise<FolderSeries[]> {
  const found = seriesAmong(await entriesOf(objects, tree, ''), parseAnyName).map((series) => ({
    ...series,
    home: '',
  }));
  return found.length > 0 && (await shareInLessons(objects, tree, found)) >= 0.5 ? found : [];
}

/** The series that a course of folders may be read from. */
export async function findCourseSeries(
  objects: ObjectStore,
  tree: string,
): Promise<FolderSeries[]> {
  const all = await findFolderSeries(objects, tree);
  return all.length > 0 ? all : findSeriesOfAnyName(objects, tree);
}

export function pathsOf({ lessons }: Series<Entry>): string[] {
  return lessons.flatMap(({ start, end }) => [...start, ...end].map(({ path }) => path));
}

export function isWithin(path: string, places: ReadonlySet<string>): boolean {
  const parts = path.split('/');
  return parts.some((_, index) => places.has(parts.slice(0, index + 1).join('/')));
}

/** How much of a tree's own code is in its lessons, from 0 to 1. */
export async function shareInLessons(
  objects: ObjectStore,
  tree: string,
  all: readonly FolderSeries[],
): Promise<number> {
  const places = new Set(all.flatMap(pathsOf));
  const code = (await listFiles(objects, tree)).filter(
    ({ path }) =>
      !DATA.test(extension(path)) &&
      !/(^|\/)(\.|node_modules\/|vendor\/)/.test(path) &&
      (path.includes('/') || !HOUSEKEEPING.test(path)),
  );
  return code.filter(({ path }) => isWithin(path, places)).length / Math.max(code.length, 1);
}
