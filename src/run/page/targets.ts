import { isLikelyPage, rank } from '../entry-page.ts';
import { isWebPage } from '../languages.ts';
import type { SourceTree, Target } from '../target.ts';

const depthOf = (path: string): number => path.split('/').length;

export function pageTarget(path: string, isMain = true): Target {
  return { runner: 'page', kind: 'page', path, runtimes: ['page'], isMain };
}

/** The best-named page nearest the root is the main one, unless it is a part of something else. */
export function pageTargets({ paths }: SourceTree): Target[] {
  const pages = paths
    .filter(isWebPage)
    .sort((a, b) => depthOf(a) - depthOf(b) || rank(a) - rank(b));
  const main = pages.find(isLikelyPage);
  return pages.map((path) => pageTarget(path, path === main));
}
