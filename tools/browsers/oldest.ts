import { createRequire } from 'node:module';
import type { CompatData, Identifier, SupportStatement } from '@mdn/browser-compat-data';

const OLDEST = { chrome: 111, firefox: 115, safari: 16.4 };

/** For Vite, which rewrites newer syntax in scripts and styles. */
export const TARGET = [
  ...Object.entries(OLDEST).map(([browser, version]) => `${browser}${version}`),
  `ios${OLDEST.safari}`,
];

/** MDN's tables of which browser has what. */
export function compatData(): CompatData {
  return createRequire(import.meta.url)('@mdn/browser-compat-data');
}

function isSupported(support: SupportStatement | undefined, version: number): boolean {
  return [support ?? []].flat().some((each) => {
    if (!each.version_added || each.flags || each.prefix || each.alternative_name) return false;
    const isGone = Number(each.version_removed) <= version;
    return Number(each.version_added.replace('≤', '')) <= version && !isGone;
  });
}

/** Those of the oldest browsers that lack a feature. */
export function lacking(feature: Identifier | undefined): string[] {
  const support = feature?.__compat?.support;
  if (!support) return [];
  return Object.entries(OLDEST)
    .filter(([browser, version]) => !isSupported(support[browser as keyof typeof OLDEST], version))
    .map(([browser, version]) => `${browser} ${version}`);
}

export function partsOf(feature: Identifier | undefined): [string, Identifier][] {
  const entries = Object.entries(feature ?? {}).filter(([name]) => name !== '__compat');
  return entries as [string, Identifier][];
}
