import { baseName, folderOf, linkedPath } from '../../base/paths.ts';
import { hasJsx, hasTypes, isScript, isWebPage } from '../languages.ts';
import { hasBundler, obstacleIn, readManifest } from '../project/manifest.ts';
import type { SourceTree, Target } from '../target.ts';
import { RUNTIME } from './messages.ts';
import { testRuntimes } from './test-runtimes.ts';

const NOT_A_PROGRAM = [
  /(^|\/)(dist|build|out|coverage|vendor|third[-_]party|cypress|__mocks__|fixtures)\//,
  /[.-](d|min|bundle|config|conf|setup|stories)\.\w+$/i,
  /(^|\/)(\.[^/]+|(gulpfile|gruntfile|webpack|setupTests)[^/]*)$/i,
];
const FOR_A_BROWSER = /(^|\/)(public|static|assets|wwwroot)\//;
const BUILT_INTO_A_PAGE = /^(src|app|pages|components|client)\//;
const NAMED_AS_TEST = /^(tests?|spec)[._-]|[._-](test|spec)s?\.\w+$|^test[A-Z]|[a-z](Test|Spec)\./;
const IN_TEST_FOLDER = /(^|\/)(tests?|specs?|__tests__)\//;
const HELPS_TESTS = /(^|[/._-])(utils?|support|setup|mocks?|common)[/.]|helpers?[/.]/i;
const NAMED_AS_MAIN = /^(main|index)\./i;
const MOST_MANIFESTS = 30;

const depthOf = (path: string): number => path.split('/').length;

function kindOf(path: string): 'tests' | 'program' | null {
  if (/\.(test|spec)\.\w+$/i.test(path)) return 'tests';
  const inTestFolder = path.search(IN_TEST_FOLDER);
  if (inTestFolder >= 0) return HELPS_TESTS.test(path.slice(inTestFolder)) ? null : 'tests';
  if (NAMED_AS_TEST.test(baseName(path))) return HELPS_TESTS.test(baseName(path)) ? null : 'tests';
  return FOR_A_BROWSER.test(path) || hasJsx(path) ? null : 'program';
}

/** The files that a package.json says to start with, as it spells them. */
function startsOf(manifest: string): string[] {
  try {
    const { main, scripts } = JSON.parse(manifest);
    const command = /\b(?:node|nodemon|tsx|ts-node|bun) +(?:(?:-\S+|watch|run) +)*([^\s&;]+)/;
    return [command.exec(scripts?.start)?.[1], main].filter((name) => typeof name === 'string');
  } catch {
    return [];
  }
}

interface Packages {
  /** The files that they start with. */
  mains: Set<string>;
  /** The folders whose scripts are built into a web page. */
  built: string[];
}

async function readPackages(manifests: string[], tree: SourceTree): Promise<Packages> {
  const packages: Packages = { mains: new Set(), built: [] };
  for (const manifest of manifests.slice(0, MOST_MANIFESTS)) {
    const text = await tree.text(manifest);
    const folder = folderOf(manifest);
    for (const start of startsOf(text)) {
      for (const ending of ['', '.js', '.ts'])
        packages.mains.add(linkedPath(start + ending, manifest) ?? '');
    }
    const project = readManifest(text, folder);
    const hasPage = tree.paths.some((path) => path.startsWith(folder) && isWebPage(path));
    if (obstacleIn(project) || (hasPage && hasBundler(project))) packages.built.push(folder);
  }
  return packages;
}

/** Node programs and tests. Without a package.json, the scripts around a web page are the page's. */
export async function javascriptTargets(tree: SourceTree): Promise<Target[]> {
  const scripts = tree.paths.filter(
    (path) => isScript(path) && !NOT_A_PROGRAM.some((pattern) => pattern.test(path)),
  );
  if (scripts.length === 0) return [];
  const manifests = tree.paths.filter((path) => baseName(path) === 'package.json');
  const packages = manifests.map(folderOf).sort((a, b) => a.length - b.length);
  const pages = [...new Set(tree.paths.filter(isWebPage).map(folderOf))];
  const { mains, built } = await readPackages(manifests, tree);
  const belongsToPage = (path: string): boolean => {
    const own = packages.findLast((folder) => path.startsWith(folder));
    if (own === undefined) return pages.some((folder) => path.startsWith(folder));
    return built.includes(own) && BUILT_INTO_A_PAGE.test(path.slice(own.length));
  };
  const shared = [RUNTIME.runner, RUNTIME.node];
  if (scripts.some((path) => hasTypes(path))) shared.push(RUNTIME.typescript);

  const runtimesForTests = testRuntimes(tree);
  const targetAt = async (path: string): Promise<Target[]> => {
    const kind = tree.tests?.includes(path) ? 'tests' : kindOf(path);
    const target = { runner: RUNTIME.runner, path };
    if (kind === 'tests') {
      const runtimes = [...new Set([...shared, ...(await runtimesForTests(path))])];
      return [{ ...target, kind, runtimes, isMain: false }];
    }
    if (!kind || belongsToPage(path)) return [];
    const isMain = mains.has(path) || NAMED_AS_MAIN.test(baseName(path));
    return [{ ...target, kind, runtimes: shared, isMain }];
  };
  const targets = (await Promise.all(scripts.map(targetAt))).flat();
  const rank = ({ path, isMain }: Target): number => Number(mains.has(path)) + Number(isMain);
  return targets.sort((a, b) => rank(b) - rank(a) || depthOf(a.path) - depthOf(b.path));
}
