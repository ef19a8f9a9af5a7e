import { baseName } from '../../../base/paths.ts';
import { findFile } from '../../../git/files.ts';
import { quoted } from '../../../tera/errors.ts';
import type { Configuration } from './configuration.ts';
import { joinPath } from './paths.ts';
import type { RepositoryData } from './repository-data.ts';
import type { Theme } from './theme.ts';

/** One of `asset_files`. A repository's own is looked for among its files, then beside the configuration. */
export async function readAsset(
  asset: string,
  theme: Theme,
  configuration: Configuration,
  owner?: RepositoryData,
): Promise<{ name: string; bytes: Uint8Array }> {
  const path = joinPath(
    asset.replaceAll('%TEMPLATE%', () => configuration.templateRoot).replaceAll('%REPO%', '.'),
  );
  const mayBeOwn = owner && !asset.includes('%TEMPLATE%');
  const own = mayBeOwn ? await readOwnFile(owner, path) : null;
  const bytes = own ?? (await theme.read(joinPath(configuration.folder, path)));
  if (bytes) return { name: baseName(path), bytes };
  throw configuration.file.error(`The asset ${quoted(path)} is not among the chosen files.`, asset);
}

async function readOwnFile(
  { objects, tree }: RepositoryData,
  path: string,
): Promise<Uint8Array | null> {
  const file = await findFile(objects, tree, path);
  return file && file.kind !== 'submodule' ? objects.blob(file.id) : null;
}
