import { baseName, linkedPath } from '../../base/paths.ts';
import { isWebPage } from '../entry-page.ts';
import type { SourceTree, Target } from '../target.ts';
import { RUNTIME } from './messages.ts';

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const TYPESCRIPT = /(?<!\.d)\.([cm]?ts|tsx)$/;
const NOT_A_PROGRAM = [
  /(^|\/)(dist|build|out|coverage|vendor|third[-_]party|cypress|__mocks__|fixtures)\//,
  /[.-](d|min|bundle|config|conf|setup|stories)\.\w+$/,
  /(^|\/)(\.[^/]+|(gulpfile|gruntfile|webpack|setupTests)[^/]*)$/i,
];
const FOR_A_BROWSER = /(^|\/)(public|static|assets|wwwroot)\/|x$/;
const NAMED_AS_TEST = /^(tests?|spec)[._-]|[._-](test|spec)s?\.\w+$|^test[A-Z]|[a-z](Test|Spec)\./;
const IN_TEST_FOLDER = /(^|\/)(tests?|specs?|__tests__)\//;
const HELPS_TESTS = /(^|[/._-])(utils?|helpers?|support|setup|mocks?|common)[/.]/i;
const NAMED_AS_MAIN = /^(main|index)\./;
const MOST_MANIFESTS = 30;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const depthOf = (path: string): number => path.split('/').length;
const isInAny = (path: string, folders: string[]): boolean =>
  folders.some((folder) => path.startsWith(folder));

function kindOf(path: string): 'tests' | 'program' | null {
  if (/\.(test|spec)\.\w+$/.test(path)) return 'tests';
  const inTestFolder = path.search(IN_TEST_FOLDER);
  if (inTestFolder >= 0) return HELPS_TESTS.test(path.slice(inTestFolder)) ? null : 'tests';
  if (NAMED_AS_TEST.test(baseName(path))) return HELPS_TESTS.test(baseName(path)) ? null : 'tests';
  return FOR_A_BROWSER.test(path) ? null : 'program';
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

async function declaredMains(manifests: string[], tree: SourceTree): Promise<Set<string>> {
  const mains = new Set<string>();
  for (const manifest of manifests.slice(0, MOST_MANIFESTS)) {
    for (const start of startsOf(await tree.text(manifest))) {
      for (const ending of ['', '.js', '.ts'])
        mains.add(linkedPath(start + ending, manifest) ?? '');
    }
  }
  return mains;
}

/** Node programs and tests. Without a package.json, the scripts around a web page are the page's. */
export async function javascriptTargets(tree: SourceTree): Promise<Target[]> {
  const scripts = tree.paths.filter(
    (path) => SCRIPT.test(path) && !NOT_A_PROGRAM.some((pattern) => pattern.test(path)),
  );
  if (scripts.length === 0) return [];
  const manifests = tree.paths.filter((path) => baseName(path) === 'package.json');
  const packages = manifests.map(folderOf);
  const pages = [...new Set(tree.paths.filter(isWebPage).map(folderOf))];
  const mains = await declaredMains(manifests, tree);
  const shared = [RUNTIME.runner, RUNTIME.node];
  if (scripts.some((path) => TYPESCRIPT.test(path))) shared.push(RUNTIME.typescript);

  const targets: Target[] = [];
  for (const path of scripts) {
    const kind = kindOf(path);
    const target = { runner: RUNTIME.runner, path };
    if (kind === 'tests') {
      targets.push({ ...target, kind, runtimes: [...shared, RUNTIME.tests], isMain: false });
    } else if (kind && (isInAny(path, packages) || !isInAny(path, pages))) {
      const isMain = mains.has(path) || NAMED_AS_MAIN.test(baseName(path));
      targets.push({ ...target, kind, runtimes: shared, isMain });
    }
  }
  const rank = ({ path, isMain }: Target): number => Number(mains.has(path)) + Number(isMain);
  return targets.sort((a, b) => rank(b) - rank(a) || depthOf(a.path) - depthOf(b.path));
}
