import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test as base, chromium, expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { gitServer, staticServer } from '../../src/testing/servers.ts';
import { scratch } from '../../src/testing/test-repo.ts';
import { launchOptions } from './browser.ts';

export { expectAccessible } from './accessible.ts';
export { expect };

const serving =
  (start) =>
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const server = await start();
    await use(server);
    await server.stop();
  };

export const test = base.extend({
  git: serving(() => gitServer()),
  /** The production build on a plain static host, below a sub-path. */
  app: serving(() => staticServer('dist', '/tools/treering')),
  /** The real `treering` command, allowed to relay to `git`. */
  relayedApp: async ({ git }, use) => {
    const child = spawn(process.execPath, [
      'lib/command/main.js',
      '--port',
      '0',
      '--allow-host',
      git.host,
    ]);
    const [printed] = await once(child.stdout, 'data');
    await use({ url: /http\S+/.exec(printed)[0] });
    child.kill();
  },
  /** Fails the test on an uncaught error or a breach of the policy in any of our own pages. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on(
      'pageerror',
      (error) => error.message.includes('on purpose') || faults.push(error.message),
    );
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const step = (page, number) => page.locator(`[data-step="${number}"]`);
export const button = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' });
export const link = (scope, name) =>
  scope.getByRole('link', { name, exact: typeof name === 'string' });
export const resultFrame = (page) =>
  page.frameLocator('iframe[title=Result]').frameLocator('iframe');
export const shownSteps = (page) =>
  page.locator('[data-step]').evaluateAll((all) => all.map((each) => each.dataset.step));

export async function paste(page, text) {
  await page.getByRole('textbox', { name: 'Repository', exact: true }).fill(text);
  await button(page, 'Open').click();
}

/** Clicks a button, and returns the path of the file that it downloads. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = join(scratch(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export function unzipped(zipPath) {
  const folder = scratch();
  for (const [path, content] of Object.entries(unzipSync(readFileSync(zipPath)))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Downloads the open tutorial as a site, and returns the folder that it unzips to. */
export async function exportSite(page) {
  await link(page, 'Export').click();
  return unzipped(await download(page, 'Download site'));
}

export const status = (page, text) =>
  expect(page.getByRole('status').filter({ hasText: text })).toBeVisible();

/** A browser whose profile is the folder `profile`, and so survives a restart. */
export async function startBrowser(profile, options = {}) {
  const context = await chromium.launchPersistentContext(profile, {
    ...launchOptions,
    serviceWorkers: 'allow',
    ...options,
  });
  return { context, page: context.pages()[0] };
}
