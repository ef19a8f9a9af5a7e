import { baseName, folderOf, linkedPath } from '../../base/paths.ts';
import { isLikelyPage, rank } from '../entry-page.ts';
import { hasJsx, isScript, isWebPage, needsCompiling } from '../languages.ts';
import type { SourceTree, Target } from '../target.ts';
import { hasBundler, obstacleIn, reactRuntime, readManifest, type Manifest } from './manifest.ts';
import {
  bundledFrom,
  BUNDLER_CONFIG,
  compiledFrom,
  isBare,
  mainEntry,
  scriptTags,
  servedFile,
} from './page-scripts.ts';

/** A folder, with paths from there. */
interface Folder extends SourceTree {
  root: string;
  manifest: Manifest;
  has(path: string): boolean;
}

/** What a page's modules say, where no manifest does. */
interface Modules {
  /** The packages that they import. */
  imported: string[];
  code?: string;
}

const MOST_PROJECTS = 200;
const MOST_PAGES = 20;
const MOST_MODULES = 30;
const USUAL_PAGES = ['index.html', 'public/index.html', 'src/index.html', 'src/app.html'];
const IMPORT = /^[ \t]*(?:import\s*|(?:import|export)\b[\w\s{},*$]*?\bfrom\s*)["']([^"'\n]+)["']/gm;

const depthOf = (path: string): number => path.split('/').length;

/** The pages that a static server could not show as they are. */
export async function projectTargets(tree: SourceTree): Promise<Target[]> {
  const roots = tree.paths
    .filter((path) => baseName(path) === 'package.json' && isLikelyPage(path))
    .map(folderOf)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, MOST_PROJECTS);
  const pages = tree.paths
    .filter((path) => isWebPage(path) && isLikelyPage(path))
    .sort((a, b) => depthOf(a) - depthOf(b) || rank(a) - rank(b));
  const rootOf = (path: string): string | undefined =>
    roots.findLast((root) => path.startsWith(root));

  const targets: Target[] = [];
  for (const root of roots) {
    const own = pages.filter((page) => rootOf(page) === root);
    const folder = await openFolder(tree, root);
    const found = await targetsIn(folder, own.slice(0, MOST_PAGES));
    // A library's own website, say, is not what its steps are about.
    const isNested = roots.some((other) => other !== root && root.startsWith(other));
    const isAside = isNested && obstacleIn(folder.manifest) !== undefined;
    const main = found.find(({ path }) => path === own[0]) ?? found.find(isUsualPage);
    if (main && !isAside) main.isMain = true;
    targets.push(...found);
  }
  for (const page of pages.filter((each) => rootOf(each) === undefined).slice(0, MOST_PAGES)) {
    const folder = await openFolder(tree, rootWithoutManifest(page, tree));
    for (const target of await targetsIn(folder, [page]))
      targets.push({ ...target, isMain: page === pages[0] });
  }
  return targets;
}

/** The scripts in a project's `src` are parts of its page, and not programs to choose from. */
export function withoutBundled(targets: readonly Target[]): Target[] {
  const folders = targets
    .filter(({ runner }) => runner === 'project')
    .map(({ root }) => `${root}src/`);
  const isBundled = ({ kind, path }: Target): boolean =>
    kind === 'program' && isScript(path) && folders.some((each) => path.startsWith(each));
  return targets.filter((target) => !isBundled(target));
}

/** A page with no `src` of its own may well use files from the folders above it. */
function rootWithoutManifest(page: string, { paths }: SourceTree): string {
  const root = folderOf(page).replace(/(^|\/)(public|dist|src)\/$/, '$1');
  return paths.some((path) => path.startsWith(`${root}src/`)) ? root : '';
}

function isUsualPage({ path, root = '' }: Target): boolean {
  return [...USUAL_PAGES, 'package.json'].includes(path.slice(root.length));
}

async function openFolder(tree: SourceTree, root: string): Promise<Folder> {
  const paths = tree.paths
    .filter((path) => path.startsWith(root))
    .map((path) => path.slice(root.length));
  const known = new Set(paths);
  const text = (path: string): Promise<string> => tree.text(root + path);
  const manifest = readManifest(known.has('package.json') ? await text('package.json') : '', root);
  return { root, paths, text, manifest, has: (path) => known.has(path) };
}

async function targetsIn(folder: Folder, pages: readonly string[]): Promise<Target[]> {
  const { root } = folder;
  const target = (path: string, runtimes: string[]): Target => ({
    runner: 'project',
    kind: 'page',
    path,
    runtimes,
    isMain: false,
    root,
  });
  if (obstacleIn(folder.manifest))
    return [target(root + (USUAL_PAGES.find(folder.has) ?? 'package.json'), ['project'])];
  const targets: Target[] = [];
  for (const page of pages) {
    const { needsBuild, ...modules } = await examine(page.slice(root.length), folder);
    if (needsBuild) targets.push(target(page, runtimesFor(folder, modules)));
  }
  return targets;
}

async function examine(page: string, folder: Folder): Promise<Modules & { needsBuild: boolean }> {
  const { has, manifest } = folder;
  const tags = scriptTags(await folder.text(page));
  const configs = folder.paths.filter((path) => BUNDLER_CONFIG.test(path));
  const isBundled = hasBundler(manifest) || configs.length > 0;
  const config = (await Promise.all(configs.map(folder.text))).join('\n');
  const modules = new Map<string, string | undefined>();
  let needsBuild = false;
  let hasOwnScript = false;

  for (const { link, type, text } of tags) {
    if (type !== '' && type !== 'module') continue;
    const path = linkedPath(link, page);
    const served = servedFile(link, page, has);
    if (!link && type === 'module') modules.set(page, (modules.get(page) ?? '') + `\n${text}`);
    if (path === null) continue;
    if (served && !/^(public|static)\//.test(served)) hasOwnScript = true;
    let source = served ?? compiledFrom(path, has);
    if (isBundled) source ??= bundledFrom(path, config, has);
    if (!source) continue;
    if (!served || needsCompiling(source)) needsBuild = true;
    // Parcel 1 bundles classic scripts too.
    if (type === 'module' || isBundled || !served) modules.set(source, undefined);
    if (isBundled && type === 'module') needsBuild = true;
  }
  const isTemplate = isBundled && !hasOwnScript && USUAL_PAGES.includes(page);
  if (isTemplate && mainEntry(config, has)) needsBuild = true;
  if (needsBuild && has('package.json')) return { needsBuild, imported: [] };
  if (tags.some(({ type }) => type === 'importmap')) return { needsBuild, imported: [] };

  const { imported, code, importsSource } = await followImports(modules, folder, isBundled);
  return { needsBuild: needsBuild || importsSource || imported.length > 0, imported, code };
}

/** `modules` has the text of those that are inline. */
async function followImports(
  modules: Map<string, string | undefined>,
  { has, text }: Folder,
  isBundled: boolean,
): Promise<Modules & { importsSource: boolean }> {
  const imported: string[] = [];
  let importsSource = false;
  let code = '';
  for (const [path, inline] of modules) {
    const source = inline ?? (await text(path));
    code += `${source}\n`;
    for (const [, specifier = ''] of source.matchAll(IMPORT)) {
      if (isBare(specifier)) imported.push(specifier.split('/')[0] ?? '');
      const linked = isBare(specifier) ? null : linkedPath(specifier, path);
      if (linked === null) continue;
      const found = [linked, `${linked}.js`].find(has) ?? compiledFrom(linked, has);
      if (isBundled || needsCompiling(found ?? '')) importsSource = true;
      if (found && !modules.has(found) && modules.size < MOST_MODULES)
        modules.set(found, undefined);
    }
  }
  return { imported, code, importsSource };
}

function runtimesFor({ manifest, paths }: Folder, { imported, code }: Modules): string[] {
  const uses = (name: string): boolean =>
    manifest.dependencies.has(name) || imported.includes(name);
  const hasFile = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  const runtimes = ['project', 'page'];
  if (hasFile(/\.svelte(\.[jt]s)?$/i)) runtimes.push('svelte-compiler', 'svelte');
  else if (uses('svelte')) runtimes.push('svelte');
  if (hasFile(/\.vue$/i)) runtimes.push('vue-compiler', 'vue');
  else if (uses('vue')) runtimes.push('vue');
  if (uses('preact')) runtimes.push('preact');
  else if (uses('react') || (paths.some(hasJsx) && !uses('vue')))
    runtimes.push(reactRuntime(manifest, code));
  return runtimes;
}
