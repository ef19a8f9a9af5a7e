// Finds numbered folders and files in a tree, and tells a course's from a project's.
import { extension } from '../../base/paths.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { TreeEntry } from '../../git/objects.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { findSeries, isPlausible, type Series } from '../numbering/series.ts';

export interface FolderSeries extends Series<TreeEntry> {
  /** The folder that holds it, with its slash; empty for the root. */
  home: string;
}

/** What is numbered inside these is data, or the workings of a project. */
const NO_LESSONS_INSIDE =
  /^(\..*|node_modules|vendor|dist|build|api|db|sql|.*migrat.*|versions?|patches|_*tests?_*|specs?|fixtures|testdata|snapshots|data|assets|static|media|images?|img|levels|maps|locales?|adrs?|decisions|rfcs?|_?posts|.*\.d)$/i;
const DATA =
  /^(png|jpe?g|gif|svg|webp|ico|bmp|mp[34]|wav|ogg|woff2?|[ot]tf|json|csv|txt|xml|ya?ml|pdf|zip|patch|diff|log|conf|lock)$/;
const DEEPEST = 2;
const MOST_FOLDERS = 100;

const isFolder = ({ kind }: TreeEntry): boolean => kind === 'folder';
const stemOf = (entry: TreeEntry): string =>
  isFolder(entry) ? entry.name : entry.name.replace(/\.\w+$/, '');

function seriesAmong(entries: readonly TreeEntry[]): Series<TreeEntry>[] {
  const found = findSeries(
    entries.filter(({ kind }) => kind !== 'submodule' && kind !== 'symlink'),
    stemOf,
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

/** Those nearest the root, the longest first. */
export async function findFolderSeries(
  objects: ObjectStore,
  tree: string,
): Promise<FolderSeries[]> {
  const found: FolderSeries[] = [];
  let level = [{ home: '', id: tree }];
  for (let depth = 0; depth <= DEEPEST && found.length === 0; depth++) {
    const below: typeof level = [];
    for (const { home, id } of level.slice(0, MOST_FOLDERS)) {
      const entries = await objects.tree(id);
      found.push(...seriesAmong(entries).map((series) => ({ ...series, home })));
      const folders = entries.filter(
        (entry) => isFolder(entry) && !NO_LESSONS_INSIDE.test(entry.name),
      );
      below.push(...folders.map((entry) => ({ home: `${home}${entry.name}/`, id: entry.id })));
    }
    level = below;
  }
  return found.sort((a, b) => b.lessons.length - a.lessons.length);
}

export function pathsOf({ home, lessons }: FolderSeries): string[] {
  return lessons.flatMap(({ start, end }) => [...start, ...end].map(({ name }) => home + name));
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
