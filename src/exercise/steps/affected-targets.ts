// Which of a step's programs, pages and tests its changes can break.
import { baseName, folderOf } from '../../base/paths.ts';
import { chooseTarget } from '../../run/choose-target.ts';
import { isLikelyPage } from '../../run/entry-page.ts';
import { isCode, isWebPage } from '../../run/languages.ts';
import { NOT_SOURCE, type SourceTree, type Target } from '../../run/target.ts';

/** The names by which a file may refer to others. */
interface Mentions {
  /** Every word that could be the name of a file. */
  files: Set<string>;
  /** The words of its import statements. */
  modules: Set<string>;
}

const MOST_READ = 400;
const LARGEST_READ = 200_000;
const MOST_USED = 20;
const MOST_WEIGHED = 40;
const STANDS_FOR_FOLDER = /^(index|__init__)$/;

const mayNameFiles = (path: string): boolean => isCode(path) || /\.s?css$/i.test(path);

function mentionsIn(text: string): Mentions {
  const imports = text.match(/\b(import|from|require)\b.*/g) ?? [];
  return {
    files: new Set(text.split(/[^\p{L}\p{N}_.@+-]+/u)),
    modules: new Set(imports.join(' ').split(/[^\p{L}\p{N}_-]+/u)),
  };
}

function refersTo({ files, modules }: Mentions, path: string): boolean {
  const name = baseName(path);
  const folder = baseName(folderOf(path).slice(0, -1));
  if (files.has(name)) return true;
  // The name of a data file may be put together, as in `levels/${n}.json`.
  if (!isCode(path)) return folder !== '' && files.has(folder);
  const stem = name.replace(/\.\w+$/, '');
  return modules.has(STANDS_FOR_FOLDER.test(stem) && folder ? folder : stem);
}

/** In a large tree, those in the folders of the changed files are read first. */
function filesToRead({ paths }: SourceTree, changed: readonly string[]): string[] {
  const folders = new Set(changed.map(folderOf));
  const isNear = (path: string): number => Number(folders.has(folderOf(path)));
  return paths
    .filter((path) => mayNameFiles(path) && !NOT_SOURCE.test(path))
    .sort((a, b) => isNear(b) - isNear(a))
    .slice(0, MOST_READ);
}

/** The changed paths, the files that name one of them, the files that name those, and so on. */
async function usersOf(tree: SourceTree, changed: readonly string[]): Promise<Set<string>> {
  const files = await Promise.all(
    filesToRead(tree, changed).map(async (path) => ({
      path,
      mentions: mentionsIn((await tree.text(path)).slice(0, LARGEST_READ)),
    })),
  );
  const reached = new Set(changed);
  for (const used of reached) {
    // A link to a page does not run it, but a page that is gone breaks what it was framed in.
    if (isWebPage(used) && tree.paths.includes(used)) continue;
    for (const { path, mentions } of files) if (refersTo(mentions, used)) reached.add(path);
  }
  return reached;
}

/** The file at `path`, the code that it names, the code which that names, and so on. */
export async function codeUsedBy(tree: SourceTree, path: string): Promise<string[]> {
  const candidates = filesToRead(tree, [path]).filter((each) => isCode(each) && !isWebPage(each));
  const used = new Set([path]);
  for (const user of used) {
    if (used.size >= MOST_USED) break;
    const mentions = mentionsIn((await tree.text(user)).slice(0, LARGEST_READ));
    for (const each of candidates) if (refersTo(mentions, each)) used.add(each);
  }
  return [...used].slice(0, MOST_USED);
}

/**
 * What Result starts with, then all that uses a changed file, then the other tests.
 * `changed` has the main files first, and also those that the step deletes or renames.
 */
export async function affectedTargets(
  tree: SourceTree,
  targets: readonly Target[],
  changed: readonly string[],
): Promise<{ affected: Target[]; otherTests: Target[] }> {
  const kept = changed.filter((path) => tree.paths.includes(path));
  const chosen = new Set([await chooseTarget(targets, kept, tree)]);
  const byPath = new Map(targets.map((target) => [target.path, target]));
  const reached = [...(await usersOf(tree, changed))].flatMap((path) => byPath.get(path) ?? []);
  for (const target of reached.slice(0, MOST_WEIGHED)) {
    const isWhole =
      target.kind === 'tests' || (target.kind === 'page' && isLikelyPage(target.path));
    // A module is run through the program that imports it.
    chosen.add(isWhole ? target : await chooseTarget(targets, [target.path], tree));
  }
  return {
    affected: [...chosen].filter((target) => target !== null),
    otherTests: targets.filter((target) => target.kind === 'tests' && !chosen.has(target)),
  };
}
