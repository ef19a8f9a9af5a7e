import { baseName } from '../../../base/paths.ts';
import type { SiteSource } from '../source.ts';
import type { Configuration } from './configuration.ts';
import type { RepositorySettings } from './settings.ts';

export interface Matched {
  source: SiteSource;
  /** The site's, overridden by the repository's own. */
  settings: RepositorySettings & { name: string };
}

const keyOf = (address: string): string =>
  address
    .normalize()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/(\/?\.git)?\/?$/, '');

/**
 * The configuration's sections that the library can supply, and the chosen repositories that no
 * section speaks for. A section is matched by its path as an address, then by name.
 */
export function matchRepositories(
  { site, repositories }: Configuration,
  chosen: readonly SiteSource[],
  library: readonly SiteSource[],
): { matched: Matched[]; missing: string[] } {
  // The site's assets are copied once, and not again for each repository.
  const inherited = { ...site, asset_files: [] };
  const known = [...chosen, ...library];
  const matched: Matched[] = [];
  const missing: string[] = [];
  for (const section of repositories) {
    const address = keyOf(section.path ?? '');
    const named = (key: string): SiteSource | undefined =>
      known.find(({ name }) => keyOf(name) === key);
    const source =
      known.find(({ url }) => url && keyOf(url) === address) ??
      named(baseName(address)) ??
      named(keyOf(section.name));
    if (source) matched.push({ source, settings: { ...inherited, ...section } });
    else missing.push(section.name);
  }
  for (const source of chosen) {
    if (!matched.some((each) => each.source === source))
      matched.push({ source, settings: { ...inherited, name: source.name } });
  }
  const taken = new Set<string>();
  for (const { settings } of matched) {
    const { name } = settings;
    for (let n = 2; taken.has(settings.name.toLowerCase()); n++) settings.name = `${name}-${n}`;
    taken.add(settings.name.toLowerCase());
  }
  return { matched: matched.sort((a, b) => (a.settings.name < b.settings.name ? -1 : 1)), missing };
}
