import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** The browser named by CHROMIUM or found on PATH; undefined means Playwright's own. */
export function findBrowser() {
  const named = process.env.CHROMIUM;
  if (named && existsSync(named)) return named;
  const found = onPath(named ? [named] : NAMES);
  if (named && !found) throw new Error(`CHROMIUM is set to "${named}", which does not exist.`);
  return found;
}

/** Chromium without its windows and settings, which opens a page for less. Else as `findBrowser`. */
export function findHeadlessShell() {
  if (process.env.CHROMIUM) return findBrowser();
  return onPath(['chromium-headless-shell', 'chrome-headless-shell']) ?? findBrowser();
}
