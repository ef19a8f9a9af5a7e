import { isRemote, SITE_ICON } from './addresses.ts';
import type { Assets } from './assets.ts';
import { joinPath } from './book-files.ts';
import type { Book } from './book.ts';
import type { BuildContext } from './build-context.ts';
import { isHomeScreenApp } from './config.ts';

/** The stylesheets, icons and code colours that config.json asks for. */
export async function readDecoration(
  assets: Assets,
  context: BuildContext,
): Promise<Pick<Book, 'stylesheets' | 'icons' | 'theme'>> {
  return {
    stylesheets: await copyStylesheets(assets, context),
    icons: await copyIcons(assets, context),
    theme: await loadTheme(context),
  };
}

async function copyStylesheets(
  assets: Assets,
  { config, report }: BuildContext,
): Promise<string[]> {
  const addresses: string[] = [];
  for (const path of config.stylesheets) {
    const address = isRemote(path) ? path : await assets.add(joinPath(path));
    const message = `There is no stylesheet “${path}” in the book. Check its name and its folder.`;
    if (address) addresses.push(address);
    else report.errors.push({ ...config.placeOf(path), message });
  }
  return addresses;
}

async function copyIcons(assets: Assets, { config }: BuildContext): Promise<Book['icons']> {
  const { options } = config;
  const icons: Book['icons'] = { favicon: null, touch: null };
  if (options.favicon) icons.favicon = (await assets.add('favicon.ico')) ?? SITE_ICON;
  if (isHomeScreenApp(options)) icons.touch = await assets.add('apple-touch-icon.png');
  return icons;
}

async function loadTheme({ config, report }: BuildContext): Promise<string | null> {
  if (!config.theme) return null;
  const theme = (await import('./syntax-themes.ts')).syntaxTheme(config.theme);
  const message = `highlight.js has no theme “${config.theme}”, so Treering’s own colours are used.`;
  if (!theme) report.notes.push({ ...config.placeOf('syntax_theme'), message });
  return theme;
}
