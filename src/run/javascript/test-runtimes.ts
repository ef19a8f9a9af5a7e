// Which runtimes a file of tests needs: its framework, and perhaps a page, React and Testing Library.
import { baseName, folderOf, linkedPath } from '../../base/paths.ts';
import { hasJsx, isWebPage } from '../languages.ts';
import { reactRuntime, readManifest, type Manifest } from '../project/manifest.ts';
import { SCRIPT_EXTENSIONS } from '../project/page-scripts.ts';
import type { SourceTree } from '../target.ts';
import { RUNTIME } from './messages.ts';

interface Signs {
  /** In the tests' own text, which counts most. */
  text: RegExp;
  dependency: RegExp;
}

const FRAMEWORKS: (Signs & { runtime: string; file: RegExp })[] = [
  {
    runtime: RUNTIME.vitest,
    text: /['"](vitest|@epic-web\/workshop-utils\/test)['"]|(?<![\w$.])vi\.[a-z]\w+\(/,
    dependency: /^vitest$/,
    file: /(^|\/)vitest\.config\./,
  },
  {
    runtime: RUNTIME.jest,
    text: /['"](@jest\/globals|node:test)['"]|(?<![\w$.])jest\.[a-z]\w+\(/,
    dependency: /^(jest|ts-jest|react-scripts|mocha)$/,
    file: /(^|\/)jest\.config\./,
  },
  {
    runtime: RUNTIME.jasmine,
    text: /(?<![\w$.])(jasmine\.\w|(spyOn|spyOnProperty|expectAsync|pending)\()|\.(toBeTrue|toBeFalse|toHaveSize|withContext)\(/,
    dependency: /^(karma-)?jasmine(-core|-node|-browser-runner)?$/,
    file: /(^|\/)(jasmine[\w.-]*(\/|\.(json|m?js)$)|SpecRunner\.html$)/i,
  },
];
/** Jasmine has no `test`, so in a file with one, its words are another library's or the course's own. */
const NOT_JASMINE = /^\s*x?test[.(]/m;
/** Where a framework's own files are kept, within a project. */
const KEPT_IN = /((?<=^|\/)(lib|js|vendor|specs?|support|tests?)\/)+$/;
/** A name that only a page has, where it is not a property. */
export const USES_PAGE =
  /(?<![\w$.'"/-])(document|window|localStorage|sessionStorage)\s*[.[]\w|\b(DOMParser|HTML\w*Element)\b|\(\s*(document|window)\s*[,)]/;
const PAGE: Signs = {
  text: new RegExp(`${USES_PAGE.source}|['"](global-)?jsdom\\b|-environment (jsdom|happy-dom)`),
  dependency: /^((jest-environment-|global-)?jsdom(-global)?|happy-dom|react-scripts|karma)$/,
};
const TESTING_LIBRARY: Signs = {
  text: /['"]@(testing-library\/|epic-web\/workshop-utils\/test)|\.(toBeInTheDocument|toBeVisible|toHave(TextContent|Attribute|Value|Style))\(/,
  dependency: /^@testing-library\//,
};
const REACT: Signs = {
  text: /['"](@testing-library\/)?react(-dom)?[/'"]/,
  dependency: /^react$/,
};
const PAGE_IN_REACT = /text\/babel|\.[jt]sx['"]|['"/]react(-dom)?[/.@'"]/;
export const CHAI_WORDS = /\)\s*\.to\.\w/;
const CHAI: Signs = { text: new RegExp(`\\bchai\\b|${CHAI_WORDS.source}`), dependency: /^chai$/ };
/** Code that asks whether it has a page can do without one. */
const ASKS_FOR_PAGE = /typeof (document|window|localStorage)\b/;

/** The paths, among `has`, of the files that a script imports. */
export function ownImports(text: string, from: string, has: (path: string) => boolean): string[] {
  const specifiers = text.match(/(?<=\b(?:from|import|require|rewire)\s*\(?['"])\.[^'"\n]*/g) ?? [];
  return specifiers
    .map((specifier) => linkedPath(specifier, from) ?? '')
    .flatMap((stem) => ['', ...SCRIPT_EXTENSIONS].map((ending) => stem + ending).find(has) ?? []);
}

/** The page that the tests in `path` are about. */
export function nearestIndex(path: string, has: (path: string) => boolean): string | undefined {
  const folders = [...path.matchAll(/^|\//g)].map(({ index }) =>
    folderOf(path.slice(0, index + 1)),
  );
  return folders
    .reverse()
    .flatMap((folder) => ['', 'src/', 'public/'].map((inner) => `${folder}${inner}index.html`))
    .find(has);
}

/** Each framework that has a file in the tree, with the folder that the file is for, the deepest first. */
function frameworksByFolder(paths: readonly string[]): { runtime: string; folder: string }[] {
  const found = FRAMEWORKS.flatMap(({ runtime, file }) =>
    paths
      .filter((path) => file.test(path))
      .map((path) => folderOf(path.slice(0, path.search(file) + 1)).replace(KEPT_IN, ''))
      .map((folder) => ({ runtime, folder })),
  );
  return found.sort((a, b) => b.folder.length - a.folder.length);
}

/** The function that it gives reads each file once. */
export function testRuntimes(tree: SourceTree): (path: string) => Promise<string[]> {
  const paths = new Set(tree.paths);
  const has = (path: string): boolean => paths.has(path);
  const packages = tree.paths.filter((path) => baseName(path) === 'package.json').map(folderOf);
  const byFolder = frameworksByFolder(tree.paths);
  const hasWebPage = tree.paths.some(isWebPage);
  const texts = new Map<string, Promise<string>>();

  function read(path: string): Promise<string> {
    const text = texts.get(path) ?? tree.text(path);
    texts.set(path, text);
    return text;
  }

  async function manifestFor(path: string): Promise<Manifest> {
    const folder = packages
      .filter((each) => path.startsWith(each))
      .sort()
      .at(-1);
    const text = folder === undefined ? '' : await read(`${folder}package.json`);
    return readManifest(text, folder ?? '');
  }

  async function importNeedsPage(imported: string[]): Promise<boolean> {
    for (const path of imported) {
      const text = await read(path);
      if (USES_PAGE.test(text) && !ASKS_FOR_PAGE.test(text)) return true;
    }
    return false;
  }

  return async (path) => {
    const manifest = await manifestFor(path);
    const text = await read(path);
    const dependencies = [...manifest.dependencies.keys()];
    const isInText = (signs: Signs): boolean => signs.text.test(text);
    const isListed = (signs: Signs): boolean =>
      dependencies.some((name) => signs.dependency.test(name));
    const uses = (signs: Signs): boolean => isInText(signs) || isListed(signs);
    const imported = ownImports(text, path, has);

    const possible = FRAMEWORKS.filter(
      ({ runtime }) => runtime !== RUNTIME.jasmine || !NOT_JASMINE.test(text),
    );
    const framework =
      possible.find(isInText) ??
      possible.find(isListed) ??
      byFolder.find(({ folder }) => path.startsWith(folder));
    const runtimes = [framework?.runtime ?? RUNTIME.jest];
    if (uses(CHAI) || framework?.runtime === RUNTIME.vitest) runtimes.push(RUNTIME.chai);
    const index = isInText(PAGE) || isInText(TESTING_LIBRARY) ? nearestIndex(path, has) : undefined;
    const isPageInReact = index !== undefined && PAGE_IN_REACT.test(await read(index));
    const drawsJsx = [path, ...imported].some(hasJsx) || isInText(REACT) || isPageInReact;
    const hasPage =
      drawsJsx ||
      uses(PAGE) ||
      uses(TESTING_LIBRARY) ||
      (hasWebPage && (await importNeedsPage(imported)));
    if (hasPage) runtimes.push(RUNTIME.dom);
    if (uses(TESTING_LIBRARY)) runtimes.push(RUNTIME.testingLibrary);
    const isOfAnother = dependencies.some((name) => /^(preact|solid-js|vue)$/.test(name));
    if (hasPage && (isListed(REACT) || (drawsJsx && !isOfAnother))) {
      const code = await Promise.all([path, ...imported, ...(index ? [index] : [])].map(read));
      runtimes.push(reactRuntime(manifest, code.join('\n')), RUNTIME.typescript);
      if (uses(TESTING_LIBRARY)) runtimes.push(RUNTIME.reactTestingLibrary);
    }
    return runtimes;
  };
}
