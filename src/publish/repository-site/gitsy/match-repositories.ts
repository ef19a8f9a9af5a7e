import { baseName } from '../../../base/paths.ts';
import type { SiteSource } from '../source.ts';
import type { Configuration } from './configuration.ts';
import { plainName } from './paths.ts';
import type { RepositorySettings } from './settings.ts';

export interface MatchedRepository {
  source: SiteSource;
  /** The site's, overridden by the repository's own. */
  settings: RepositorySettings & { name: string };
}

type Named = Pick<SiteSource, 'name' | 'url'>;

const keyOf = (address: string): string =>
  address
    .normalize()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/(\/?\.git)?\/?$/, '');

/** Those of `known` that the configuration's sections speak for. The first of two alike is taken. */
export function namedRepositories<Known extends Named>(
  { repositories }: Configuration,
  known: readonly Known[],
): Known[] {
  const named = repositories.map((section) => sourceOf(section, known));
  return known.filter((each) => named.includes(each));
}

/** The chosen repositories, each with the settings of any section that speaks for it. */
export function matchRepositories(
  { site, repositories }: Configuration,
  chosen: readonly SiteSource[],
): { matched: MatchedRepository[]; missing: string[] } {
  // The site's assets are copied once, and not again for each repository.
  const inherited = { ...site, asset_files: [] };
  const matched: MatchedRepository[] = [];
  const missing: string[] = [];
  for (const section of repositories) {
    const source = sourceOf(section, chosen);
    if (source) matched.push({ source, settings: { ...inherited, ...section } });
    else missing.push(section.name);
  }
  for (const source of chosen) {
    if (!matched.some((each) => each.source === source))
      matched.push({ source, settings: { ...inherited, name: source.name } });
  }
  tellNamesApart(matched);
  matched.sort((a, b) => (a.settings.name < b.settings.name ? -1 : 1));
  return { matched, missing };
}

/** A section is matched by its path as an address, then by that path's last part, then by name. */
function sourceOf<Known extends Named>(
  section: MatchedRepository['settings'],
  known: readonly Known[],
): Known | undefined {
  const address = keyOf(section.path ?? '');
  return (
    known.find(({ url }) => url && keyOf(url) === address) ??
    known.find(({ name }) => keyOf(name) === baseName(address)) ??
    known.find(({ name }) => keyOf(name) === keyOf(section.name))
  );
}

/** Names are compared as the folders that they become. */
function tellNamesApart(matched: readonly MatchedRepository[]): void {
  const folderOf = (name: string): string => plainName(name).normalize().toLowerCase();
  const taken = new Set<string>();
  for (const { settings } of matched) {
    const { name } = settings;
    for (let n = 2; taken.has(folderOf(settings.name)); n++) settings.name = `${name}-${n}`;
    taken.add(folderOf(settings.name));
  }
}
