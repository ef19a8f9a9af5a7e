// An Itsy-Gitsy configuration on the disk, with the settings that mean something only there.
import { basename, dirname, join, resolve } from 'node:path';
import { readConfiguration } from '../publish/repository-site/gitsy/configuration.ts';
import { joinPath } from '../publish/repository-site/gitsy/paths.ts';
import { textFrom, Theme } from '../publish/repository-site/gitsy/theme.ts';
import type { GitsyOptions } from '../publish/repository-site/gitsy/write-gitsy-site.ts';
import { authorsFiles } from './authors-files.ts';
import { gitDirectoryAt } from './clone/git-directory.ts';
import { isAddress } from './clone/open-repository.ts';
import { entriesOf, folderAt, readBytes } from './list-files.ts';

const SITE_KEYS = { recursive_repo_dirs: 'texts' } as const;
const OUTPUT_KEYS = { output_root: 'text', path: 'text' } as const;
/** Itsy-Gitsy's own default. */
const DEFAULT_OUT = 'rendered';

export interface Design extends Omit<GitsyOptions, 'isLocal'> {
  out: string;
  /** Each one's path or address, and how the configuration spells that. */
  repos: { repo: string; written?: string }[];
}

/** Its paths start from its own folder. `chosenOut` comes ahead of the one that it names. */
export function readDesign(path: string, chosenOut?: string): Design {
  const folder = dirname(path);
  const configuration = basename(path);
  const { file, site, repositories, templateRoot } = readConfiguration(
    configuration,
    textFrom(path, readBytes(path)),
  );
  const outputs = file.read(site.gitsy_outputs ?? {}, OUTPUT_KEYS, 'gitsy_outputs');
  const out = chosenOut || resolve(folder, outputs.output_root ?? outputs.path ?? DEFAULT_OUT);

  const named = repositories.map(({ name, path: written = name }) => ({
    repo: isAddress(written) ? written : resolve(folder, written),
    written,
  }));
  const holders = file.read(file.root, SITE_KEYS).recursive_repo_dirs ?? [];
  const found = holders
    .map((holder) => resolve(folder, holder))
    .flatMap((holder) => entriesOf(holder).map(({ name }) => join(holder, name)))
    .filter((repo) => gitDirectoryAt(repo) && !named.some((each) => each.repo === repo));

  // The templates may be outside the configuration's folder.
  const templates = authorsFiles(resolve(folder, templateRoot), out).map(
    ([inner, place]) => [joinPath(templateRoot, inner), place] as const,
  );
  const places = new Map([...authorsFiles(folder, out), ...templates, [configuration, path]]);
  return {
    theme: new Theme(folderAt(places)),
    configuration,
    heeded: Object.keys({ ...SITE_KEYS, ...OUTPUT_KEYS }),
    out,
    repos: [...named, ...found.map((repo) => ({ repo }))],
  };
}
