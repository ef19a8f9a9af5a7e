import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { listen, staticServer } from '../src/testing/servers.ts';
import { scratch } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  exportSite,
  link,
  resultFrame,
  startBrowser,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

test.use({ serviceWorkers: 'allow' });
const READY = 'Ready to work offline';
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => /\.\w+$/.test(path));

function copyOfApp() {
  const folder = scratch();
  cpSync('dist', folder, { recursive: true });
  return folder;
}

function polyglot(git) {
  const repo = git.repo();
  repo.commit('Start\n', { 'notes.txt': 'hello\n' });
  repo.commit('<s>Rust\n', { 'a.rs': 'fn main() {}\n' });
  repo.commit('</s>Section\n');
  repo.commit('More\n', { 'b.txt': '' });
  repo.commit('Haskell\n', { 'a.hs': 'module Main where\n' });
  return repo;
}

test('after one visit everything works with the servers gone, also after a restart', async ({
  app,
  git,
}) => {
  const [profile, repo] = [scratch(), polyglot(git)];
  const first = await startBrowser(profile);
  await first.page.goto(`${app.url}?repo=${repo.url}`);
  await step(first.page, 1).getByLabel('Done').check();
  await status(first.page, READY);
  const { installabilityErrors } = await (
    await first.context.newCDPSession(first.page)
  ).send('Page.getInstallabilityErrors');
  expect(installabilityErrors).toEqual([]);
  await Promise.all([app.stop(), git.stop()]);
  await link(first.page, '4 Haskell').click();
  await expect(first.page.locator('.h-keyword').first()).toHaveText('module');
  await first.context.close();

  const { context, page } = await startBrowser(profile);
  await page.goto(app.url);
  await status(page, READY);
  await link(page, 'Continue').click();
  await expect(step(page, 4)).toBeVisible();
  await expect(page.getByText('1 of 5 done')).toBeVisible();
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await button(page, 'Dendrify').click();
  await status(page, 'Wrote the branch');
  expect(await download(page, 'Download bundle')).toMatch(/\.bundle$/);

  await page.goto(`${app.url}index.html?repo=sample#6.5`);
  await button(step(page, '6.5'), 'Result').click();
  await expect(resultFrame(page).locator('canvas')).toBeVisible();
  expect(filesIn(await exportSite(page))).toContain('site/reader.js');
  const pack = unzipped(await download(page, 'Download classroom pack'));
  const isRuntime = (path) => path.startsWith('site/run/');
  expect(filesIn(pack)).toEqual(
    expect.arrayContaining(filesIn('dist').filter((path) => !isRuntime(path))),
  );
  expect(filesIn(pack).filter(isRuntime)).toContain('site/run/page.js');
  expect(filesIn(pack).filter((path) => isRuntime(path) && /python|react|vue/.test(path))).toEqual(
    [],
  );
  await context.close();
});

test('it does not claim to be ready while a file is missing', async ({ page }) => {
  const folder = copyOfApp();
  rmSync(`${folder}/${filesIn(folder).find((path) => path.includes('haskell'))}`);
  const host = await staticServer(folder);
  await page.goto(host.url);
  await expect(page.getByText('could not be stored for offline use')).toBeVisible();
  await host.stop();
});

/** Turns a copy of the app into a later build, in which no file of the earlier one is left. */
function rebuild(folder) {
  const [, build] = /[`"']([0-9a-f]{12})[`"']/.exec(
    readFileSync(`${folder}/service-worker.js`, 'utf8'),
  );
  for (const path of filesIn(folder).filter((each) => /\.(js|json|html|css)$/.test(each))) {
    const text = readFileSync(`${folder}/${path}`, 'utf8')
      .replaceAll(build, 'later-build')
      .replaceAll('haskell-', 'later-haskell-');
    rmSync(`${folder}/${path}`);
    writeFileSync(
      `${folder}/${path.replace('haskell-', 'later-haskell-')}`,
      text + (path === 'site/reader.css' ? '/* later */' : ''),
    );
  }
}

test('an update waits for consent, and another tab goes on with its own build @long', async ({
  page,
  context,
  git,
}) => {
  const folder = copyOfApp();
  const host = await staticServer(folder);
  await page.goto(host.url);
  await status(page, READY);
  const other = await context.newPage();
  await other.goto(`${host.url}?repo=${polyglot(git).url}`);
  await expect(step(other, 1)).toBeVisible();

  rebuild(folder);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
  await status(page, 'A new version is ready');
  const servedCss = () => page.evaluate(async () => (await fetch('site/reader.css')).text());
  expect(await servedCss()).not.toContain('later');
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await status(page, READY);
  expect(await servedCss()).toContain('later');

  await host.stop();
  await link(other, '4 Haskell').click();
  await expect(other.locator('.h-keyword').first()).toHaveText('module');
  expect(readFileSync(`${await exportSite(other)}/site/reader.css`, 'utf8')).not.toContain('later');
  await other.close();
  await page.reload();
  await expect
    .poll(() => page.evaluate(() => caches.keys()))
    .toEqual([expect.stringContaining('later-build')]);
});

test('a result’s script from a CDN runs when online, and is named when not', async ({
  page,
  app,
  git,
}) => {
  const cdn = await listen(
    createServer((_, response) =>
      response.setHeader('cache-control', 'no-store').end('document.write("From the CDN")'),
    ),
  );
  const repo = git.repo();
  repo.commit('Page', { 'page.html': `<script src="${cdn.url}/library.js"></script>` });
  await page.goto(`${app.url}?repo=${repo.url}`);
  await button(page, 'Result').click();
  await expect(resultFrame(page).getByText('From the CDN')).toBeVisible();
  await cdn.stop();
  await button(page, 'Restart').click();
  await expect(page.getByRole('alert')).toContainText(`${cdn.url}/library.js from the internet`);
});
