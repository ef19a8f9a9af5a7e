// The scripts that a book would put into its download, found without building it.
import { extension, folderOf } from '../../base/paths.ts';
import { isRemote, splitAddress } from './addresses.ts';
import { addressesInCss } from './assets.ts';
import { CONFIG, joinPath, readText, type Files } from './book-files.ts';
import { option, parseConfig, type BookConfig } from './config.ts';
import { markdown } from './dialect.ts';
import { isScriptAddress, runsScripts } from './inert-page.ts';
import { addressesIn } from './markup.ts';
import { thirdPartyNames } from './third-parties.ts';

const SCRIPT = /^[cm]?js$/;
const MARKUP = /^([sx]?html?|xht|svg|xml|xslt?|mustache)$/;

/** The files that hold one, and the services that the configuration adds. */
export async function ownScripts(files: Files): Promise<string[]> {
  const config = parseConfig((await readText(files, CONFIG)) ?? '', []);
  if (!config) return [];
  const chapters = config.chapters.map(({ path }) => joinPath(path) ?? '');
  const stylesheets = config.stylesheets.map((path) => joinPath(path) ?? '');
  const templates = [...files.keys()].filter(
    (path) => config.indexTemplate && extension(path) === 'mustache',
  );
  const found = hasScriptInOptions(config) ? [CONFIG] : [];
  // The files that one links to join the set while it is being read.
  const published = new Set([...chapters, ...templates, ...stylesheets]);
  for (const file of published) {
    const { hasScript, addresses } = await inspect(files, file, chapters.includes(file));
    if (hasScript) found.push(file);
    for (const linked of pathsOf(addresses, file)) {
      if (files.has(linked)) published.add(linked);
    }
  }
  return [...found, ...thirdPartyNames(config.options)];
}

async function inspect(
  files: Files,
  file: string,
  isChapter: boolean,
): Promise<{ hasScript: boolean; addresses: string[] }> {
  const kind = extension(file);
  if (!isChapter && !MARKUP.test(kind) && kind !== 'css')
    return { hasScript: SCRIPT.test(kind), addresses: [] };
  const text = (await readText(files, file)) ?? '';
  if (kind === 'css') return { hasScript: false, addresses: addressesInCss(text) };
  const html = isChapter ? markdown.render(text) : text;
  // Any other file is copied alone, without what it links to.
  const links = isChapter || kind === 'mustache' ? addressesIn(html) : [];
  return { hasScript: runsScripts(html), addresses: links.map(({ value }) => value) };
}

function pathsOf(addresses: string[], file: string): string[] {
  return addresses
    .filter((address) => !isRemote(address))
    .map((address) => splitAddress(address).path)
    .flatMap((path) => [joinPath(path), joinPath(folderOf(file), path)])
    .filter((path) => path !== null);
}

/** Two options become links on every page, and a template can print any of them unescaped. */
function hasScriptInOptions({ options, indexTemplate }: BookConfig): boolean {
  if ([option(options, 'url'), option(options, 'hype', 'link')].some(isScriptAddress)) return true;
  if (!indexTemplate) return false;
  const values: unknown[] = [options];
  for (const value of values) {
    if (typeof value === 'string' && runsScripts(value)) return true;
    if (typeof value !== 'object' || value === null) continue;
    for (const inner of Object.values(value)) values.push(inner);
  }
  return false;
}
