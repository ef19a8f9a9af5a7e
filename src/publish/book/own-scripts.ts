// The scripts that a book would put into its download, found without building it.
import { extension, folderOf } from '../../base/paths.ts';
import { isRemote, splitAddress } from './addresses.ts';
import { CONFIG, joinPath, readText, type Files } from './book-files.ts';
import { parseConfig } from './config.ts';
import { markdown } from './dialect.ts';
import { runsScripts } from './inert-page.ts';
import { addressesIn } from './markup.ts';
import { thirdPartyNames } from './third-parties.ts';

const MAY_HOLD_SCRIPTS = /^(x?html?|svg)$/;

/** The files that hold one, and the services that the configuration adds. */
export async function ownScripts(files: Files): Promise<string[]> {
  const config = parseConfig((await readText(files, CONFIG)) ?? '', []);
  if (!config) return [];
  const chapters = config.chapters.map(({ path }) => joinPath(path) ?? '');
  const templates = [...files.keys()].filter(
    (path) => config.indexTemplate && extension(path) === 'mustache',
  );
  const found: string[] = [];
  // The files that a page links to join the set while it is being read.
  const published = new Set([...chapters, ...templates]);
  for (const file of published) {
    const text = (await readText(files, file)) ?? '';
    const html = chapters.includes(file) ? markdown.render(text) : text;
    if (runsScripts(html)) found.push(file);
    for (const linked of linkedPages(html, file)) published.add(linked);
  }
  return [...found, ...thirdPartyNames(config.options)];
}

function linkedPages(html: string, file: string): string[] {
  return addressesIn(html)
    .filter(({ value }) => !isRemote(value))
    .map(({ value }) => splitAddress(value).path)
    .filter((path) => MAY_HOLD_SCRIPTS.test(extension(path)))
    .flatMap((path) => [joinPath(path), joinPath(folderOf(file), path)])
    .filter((path) => path !== null);
}
