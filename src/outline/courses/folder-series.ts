// Finds numbered folders and files in a tree, and tells a course's from a project's.
import { baseName, extension, folderOf } from '../../base/paths.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { TreeEntry } from '../../git/objects.ts';
import { parseAnyName, parseName, roleOfFolder, type Role } from '../numbering/names.ts';
import { findSeries, isPlausible, type Series } from '../numbering/series.ts';
import { isAuthored, isData, isMarkdownPath, isProgram } from './file-kinds.ts';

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
/** These say that lessons are inside, and so bring them no further from the root. */
const HOLDS_LESSONS = /^(notebooks|lessons|chapters)$/i;
const TEST_MARK = /^test[-_]|[-_.](test|spec)$/i;
const MOST_FORKS = 2;
const DEEPEST = 10;
const MOST_FOLDERS = 100;

export const isFolder = ({ kind }: TreeEntry): boolean => kind === 'folder';
export const isMarkdown = (entry: TreeEntry): boolean =>
  !isFolder(entry) && isMarkdownPath(entry.name);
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
      !isData(entry.name) && (extension(entry.name) !== 'sql' || series.certainty !== 'vague');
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

/** Whether most of a solution's programs have the names of the lesson's own, or the lesson has none. */
async function solves(objects: ObjectStore, solution: Entry, lesson: Entry): Promise<boolean> {
  if (!isFolder(solution) || !isFolder(lesson)) return true;
  const programsOf = async ({ id }: Entry): Promise<string[]> =>
    (await listFiles(objects, id))
      .filter(({ path }) => isProgram(path))
      .map(({ path }) => baseName(path).replace(/[-_.]?(solution|answer|solved)s?[-_]?/i, ''));
  const own = new Set(await programsOf(lesson));
  const solved = await programsOf(solution);
  const alike = solved.filter((name) => own.has(name));
  return own.size === 0 || alike.length * 2 >= Math.min(solved.length, own.size);
}

/** `solutions/01-loops` ends the lesson that `exercises/01-loops` or `01-loops` starts. */
async function pairedEntries(
  objects: ObjectStore,
  entries: readonly Entry[],
): Promise<{ paired: Entry[]; unrelated: string[] }> {
  const folders = entries.filter((entry) => isFolder(entry) && roleOfFolder(entry.name));
  const paired: Entry[] = [];
  const unrelated: string[] = [];
  if (!folders.some(({ name }) => roleOfFolder(name) === 'end')) return { paired, unrelated };
  await objects.prefetch(
    entries.filter(isFolder).map(({ id }) => id),
    'trees',
  );
  for (const { name, id, path } of folders) {
    const inside = await entriesOf(objects, id, `${path}/`);
    let votes = 0;
    for (const entry of inside) {
      const lesson = parseName(stemOf(entry)) && entries.find((each) => each.name === entry.name);
      if (lesson) votes += (await solves(objects, entry, lesson)) ? 1 : -1;
    }
    const role = roleOfFolder(name) ?? undefined;
    if (votes < 0) unrelated.push(path);
    else paired.push(...inside.map((entry) => ({ ...entry, role })));
  }
  return { paired, unrelated };
}

export interface SearchedFolder {
  /** With its slash; empty for the root. */
  home: string;
  entries: Entry[];
  series: FolderSeries[];
  /** Folders of solutions that are numbered as the lessons are, but solve something else. */
  unrelated: string[];
}

export async function searchFolder(
  objects: ObjectStore,
  id: string,
  home: string,
): Promise<SearchedFolder> {
  const entries = await entriesOf(objects, id, home);
  const { paired, unrelated } = await pairedEntries(objects, entries);
  const series = seriesAmong([...entries, ...paired]).map((each) => {
    // Texts in `exercises/` that no solution is paired with are at home there.
    const [folder = home, ...more] = new Set(pathsOf(each).map(folderOf));
    return { ...each, home: isAllText(each) && more.length === 0 ? folder : home };
  });
  return { home, entries, series, unrelated };
}

/** The folders in which a course may begin, those nearest the root first. It reads no file. */
export async function searchFolders(objects: ObjectStore, tree: string): Promise<SearchedFolder[]> {
  const searched: SearchedFolder[] = [];
  let level = [{ home: '', id: tree, forks: 0 }];
  for (let depth = 0; depth <= DEEPEST && level.length > 0; depth++) {
    const below: typeof level = [];
    // Below a course, two numbered names are more likely a part of it than another series.
    const fewest = searched.some(({ series }) => !series.every(isAllText)) ? 3 : 2;
    await objects.prefetch(
      level.map(({ id }) => id),
      'tree',
    );
    for (const { home, id, forks } of level) {
      const found = await searchFolder(objects, id, home);
      found.series = found.series.filter(({ lessons }) => lessons.length >= fewest);
      searched.push(found);
      const folders = found.entries.filter(
        (entry) => isFolder(entry) && !NO_LESSONS_INSIDE.test(entry.name),
      );
      // A folder with one way on, as in `java/com/example`, brings the lessons no further from the root.
      const forksBelow = folders.length > 1 ? forks + 1 : forks;
      const taken = [...found.series.flatMap(pathsOf), ...found.unrelated];
      const places = new Set(taken.flatMap((path) => [`${path}/`, folderOf(path)]));
      for (const { name, path, id: inner } of folders) {
        const passed = HOLDS_LESSONS.test(name) ? forks : forksBelow;
        if (passed <= MOST_FORKS && !places.has(`${path}/`))
          below.push({ home: `${path}/`, id: inner, forks: passed });
      }
    }
    level = below.slice(0, MOST_FOLDERS);
  }
  return searched;
}

/** The longest first. Those inside a lesson are not among them. */
export async function findFolderSeries(
  objects: ObjectStore,
  tree: string,
): Promise<FolderSeries[]> {
  const found = (await searchFolders(objects, tree)).flatMap(({ series }) => series);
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

export function pathsOf({ lessons }: Series<Entry>): string[] {
  return lessons.flatMap(({ start, end }) => [...start, ...end].map(({ path }) => path));
}

export function isWithin(path: string, places: ReadonlySet<string>): boolean {
  const parts = path.split('/');
  return parts.some((_, index) => places.has(parts.slice(0, index + 1).join('/')));
}

/** How much of a tree's own code is in its lessons, from 0 to 1. `home` is where the tree lies. */
export async function shareInLessons(
  objects: ObjectStore,
  tree: string,
  all: readonly FolderSeries[],
  home = '',
): Promise<number> {
  const places = new Set(all.flatMap(pathsOf).map((path) => path.slice(home.length)));
  const code = (await listFiles(objects, tree)).filter(({ path }) => isAuthored(path));
  return code.filter(({ path }) => isWithin(path, places)).length / Math.max(code.length, 1);
}
