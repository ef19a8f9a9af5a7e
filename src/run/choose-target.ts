import { baseName, folderOf } from '../base/paths.ts';
import { isLikelyPage } from './entry-page.ts';
import { isPython } from './languages.ts';
import type { SourceTree, Target } from './target.ts';

const MOST_READ = 60;
/** At the left margin, or behind Python's guard. */
const DOES_SOMETHING =
  /^(if __name__|(for|while|with) |[\w.]+\(|\w+ *=.*\binput\(|await |try:\s+(?!import|from)\w|@app\.(route|cli)\b)/m;
/** Result starts a program with no arguments, so one of these could only complain. */
const NEEDS_ARGUMENTS = /\bsys\.argv\[1\]|\.add_argument\(\s*['"]\w/;
const MOST_WEIGHED = 12;
const IS_FOR_NODE = /\brequire\(|\bprocess\.|from ['"](node:|fs|path|readline|assert)/;
const IS_NOT_SHOWN = /(\.md|package(-lock)?\.json)$/i;

/**
 * What Result starts with: the program that the step changed, or else the one that uses its changes.
 * A step that changes only tests starts with those.
 * Among equals the first in `changed` wins, and that lists new files first.
 */
export async function chooseTarget(
  targets: readonly Target[],
  changed: readonly string[],
  tree: SourceTree,
): Promise<Target | null> {
  const byPath = new Map(targets.map((target) => [target.path, target]));
  const touched = changed.map((path) => byPath.get(path)).filter((target) => target !== undefined);
  const mains = targets.filter(({ isMain }) => isMain);
  const page = nearest(
    mains.filter(({ kind }) => kind === 'page'),
    changed[0],
  );

  // A page is also made of files that are no targets, such as its styles.
  const mayChangePage =
    page !== undefined && changed.some((path) => !byPath.has(path) && !IS_NOT_SHOWN.test(path));
  const [firstTouched] = touched;
  if (firstTouched && touched.every(({ kind }) => kind === 'tests') && !mayChangePage)
    return firstTouched;

  const programs = touched
    .filter((target) => target.kind === 'program' && !isOutranked(target, touched, mains))
    .sort((a, b) => Number(b.isMain) - Number(a.isMain));
  const alone: Target[] = [];
  for (const program of programs.slice(0, MOST_WEIGHED)) {
    if (await standsAlone(program, page !== undefined, targets, tree)) alone.push(program);
  }
  const likeliest = await likeliestOf(alone, touched, tree);
  if (likeliest) return likeliest;
  const likelyPages = touched.filter(({ kind, path }) => kind === 'page' && isLikelyPage(path));
  // A page that is not linked from the main one is a lesson of its own.
  const [touchedPage] = likelyPages;
  const isApart =
    touchedPage &&
    page &&
    !likelyPages.includes(page) &&
    !(await tree.text(page.path)).includes(baseName(touchedPage.path));
  if (isApart && page.runner === touchedPage.runner) return touchedPage;

  const language = (firstTouched ?? page)?.runner;
  const ofLanguage = targets.filter(({ runner }) => runner === language);
  const main = nearest(
    ofLanguage.filter(({ isMain }) => isMain),
    changed[0],
  );
  const mayBelongToPage = !isPython(firstTouched?.path ?? '');
  return (
    (mayBelongToPage ? page : undefined) ??
    main ??
    touched.find(({ kind }) => kind === 'tests') ??
    (await importerOf(programs[0], targets, tree)) ??
    touched.find(({ kind, path }) => kind === 'program' && !isInPackage(path, tree)) ??
    mains[0] ??
    (await firstBusy(targets, tree)) ??
    targets.find(({ kind }) => kind === 'tests') ??
    targets.find(({ kind }) => kind !== 'page') ??
    null
  );
}

/** As `game.py` is where the `main.py` beside it has changed too. `mains` has the likelier first. */
function isOutranked(
  program: Target,
  touched: readonly Target[],
  mains: readonly Target[],
): boolean {
  if (!program.isMain || !isPython(program.path)) return false;
  const isRival = (main: Target): boolean =>
    touched.includes(main) && isPython(main.path) && folderOf(main.path) === folderOf(program.path);
  return mains.find(isRival) !== program;
}

/** The one whose folder shares most of its way with `path`. */
function nearest(targets: readonly Target[], path = ''): Target | undefined {
  const above = targets.filter((target) => path.startsWith(target.root ?? folderOf(target.path)));
  return above.sort((a, b) => folderOf(b.path).length - folderOf(a.path).length)[0] ?? targets[0];
}

/** Of several programs, the one that the step's tests are about. Its tests stand in for one that needs arguments. */
async function likeliestOf(
  programs: readonly Target[],
  touched: readonly Target[],
  tree: SourceTree,
): Promise<Target | undefined> {
  const tests = touched.filter(({ kind }) => kind === 'tests');
  const ready: Target[] = [];
  for (const program of programs) {
    const isReady = !needsArguments(await tree.text(program.path));
    const itsTests = await importerOf(program, tests, tree);
    if (isReady && (program.isMain || itsTests)) return program;
    if (itsTests) return itsTests;
    if (isReady) ready.push(program);
  }
  return ready[0] ?? programs[0];
}

function needsArguments(text: string): boolean {
  return NEEDS_ARGUMENTS.test(text) && !/len\(sys\.argv\)|nargs=['"][?*]/.test(text);
}

/** Such a module is a part of something else. */
function isInPackage(path: string, { paths }: SourceTree): boolean {
  return isPython(path) && paths.includes(`${folderOf(path)}__init__.py`);
}

async function firstBusy(
  targets: readonly Target[],
  tree: SourceTree,
): Promise<Target | undefined> {
  for (const target of targets.filter(({ kind }) => kind === 'program').slice(0, MOST_READ)) {
    if (DOES_SOMETHING.test(await tree.text(target.path))) return target;
  }
  return undefined;
}

async function standsAlone(
  program: Target,
  hasPage: boolean,
  targets: readonly Target[],
  tree: SourceTree,
): Promise<boolean> {
  const text = await tree.text(program.path);
  // Beside a page, a script is the page's unless it asks for Node.
  if (hasPage && !isPython(program.path) && !IS_FOR_NODE.test(text)) return false;
  if (program.isMain) return true;
  if (!DOES_SOMETHING.test(text)) return false;
  const importer = await importerOf(program, targets, tree);
  return importer?.kind !== 'program' || (text.includes('__main__') && !importer.isMain);
}

/** A program that imports this one; failing that, tests that do. */
async function importerOf(
  module: Target | undefined,
  targets: readonly Target[],
  tree: SourceTree,
): Promise<Target | undefined> {
  if (!module) return undefined;
  const name = baseName(module.path)
    .replace(/\.\w+$/, '')
    .replace(/\W/g, '\\$&');
  const imports = new RegExp(
    `(\\b(import|from) [\\w., ]*\\b${name}\\b|['"]\\.[./\\w-]*/${name}(\\.\\w+)?['"])`,
  );
  const others = targets
    .filter((target) => target.runner === module.runner && target !== module)
    .slice(0, MOST_READ);
  const importers: Target[] = [];
  for (const other of others) {
    const text = await tree.text(other.path);
    const runs = other.kind === 'tests' || other.isMain || DOES_SOMETHING.test(text);
    if (runs && imports.test(text)) importers.push(other);
  }
  return (
    importers.find(({ isMain }) => isMain) ??
    importers.find(({ kind }) => kind === 'program') ??
    importers[0]
  );
}
