import { baseName } from '../../../base/paths.ts';
import { findFile } from '../../../git/files.ts';
import syntax from '../../../render/styles/syntax.css?inline';
import palette from '../../../render/styles/theme.css?inline';
import { quoted } from '../../../tera/errors.ts';
import type { Configuration } from './configuration.ts';
import type { RepositoryData } from './repository-data.ts';
import { joinPath, type Theme } from './theme.ts';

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
  const file =
    owner && !asset.includes('%TEMPLATE%') && (await findFile(owner.objects, owner.tree, path));
  const bytes =
    file && file.kind !== 'submodule'
      ? await owner.objects.blob(file.id)
      : await theme.read(joinPath(configuration.folder, path));
  if (!bytes)
    throw configuration.file.error(
      `The asset ${quoted(path)} is not among the chosen files.`,
      asset,
    );
  return { name: baseName(path), bytes };
}

/** The reader's own code colours: those for a dark page if the theme is a dark one, as the default is. */
export function syntaxStyles(themeName = 'dark'): string {
  const colours = new Map<string, string>();
  const declarations = [...palette.matchAll(/(--[\w-]+):\s*(#\w+)/g)];
  for (const [, name = '', colour = ''] of /dark/i.test(themeName)
    ? declarations
    : declarations.reverse()) {
    colours.set(name, colour);
  }
  return syntax.replace(/var\((--[\w-]+)\)/g, (_, name: string) => colours.get(name) ?? 'inherit');
}
