// npm gives a package that needs another the project's own copy of it, where the versions allow.
// A package host builds a second copy, which then shares no state with the first.
import { baseName } from '../../base/paths.ts';
import { andRanges } from '../../version/operations/range-algebra.ts';
import { parseRange } from '../../version/syntaxes/parse-range.ts';
import type { PackageModule, WantedPackage } from './wanted.ts';

const PACKAGE_PATH = /\/((?:@[^/@]+\/)?[^/@]+)@([^/]+)(\/.*)?$/;
/** Such as `/X-ZXJlYWN0/es2022/react-router.mjs`, where the first folder holds the build's options. */
const BUILT_FILE = /^(?:\/X-[^/]+)?\/es\w+(\/.+)\.mjs$/;

function packageAt(url: string): WantedPackage | null {
  const [, name, version, path = ''] = PACKAGE_PATH.exec(decodeURI(new URL(url).pathname)) ?? [];
  if (!name || !version) return null;
  const built = BUILT_FILE.exec(path)?.[1];
  const isMain = built === `/${baseName(name).replace(/\.js$/, '')}`;
  return { name, version, subpath: isMain ? '' : (built ?? path) };
}

function canShare(projects: string, needed: string): boolean {
  if (projects === needed || needed === 'latest') return true;
  try {
    andRanges([parseRange(projects, 'npm'), parseRange(needed, 'npm')]);
    return true;
  } catch {
    return false;
  }
}

/** The module, with each import of a package that the project also wants turned into that one's name. */
export function sharingWanted(
  module: PackageModule,
  wanted: readonly WantedPackage[],
): PackageModule {
  const own = packageAt(module.url)?.name;
  const imports = module.imports.map((each) => {
    const needed = each.url && packageAt(each.url);
    if (!needed || needed.name === own) return each;
    const projects = wanted.find(({ name }) => name === needed.name);
    if (!projects || !canShare(projects.version, needed.version)) return each;
    return { start: each.start, end: each.end, specifier: needed.name + needed.subpath };
  });
  return { ...module, imports };
}
