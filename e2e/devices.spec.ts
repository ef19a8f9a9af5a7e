import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gitServer, staticServer } from '../src/testing/servers.ts';
import { scratch } from '../src/testing/test-repo.ts';
import { compatData, lacking, partsOf } from '../tools/browsers/oldest.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  paste,
  step,
  test,
} from './support/fixtures.ts';

/** A script that deletes whatever one of the oldest browsers lacks. */
function ageing() {
  const { api, javascript } = compatData();
  const newer = [];
  for (const [owner, feature] of [...partsOf(javascript.builtins), ...partsOf(api)]) {
    if (owner === 'Iterator' || lacking(feature).length === 0) {
      for (const [member, part] of partsOf(feature))
        if (lacking(part).length > 0) newer.push([owner, member]);
    } else newer.push(['Window', owner]);
  }
  const remove = (names) => {
    for (const [owner, member] of names) {
      const holder = owner === 'Window' ? globalThis : globalThis[owner];
      const key = member.startsWith('@@') ? Symbol[member.slice(2)] : member.replace('_static', '');
      if (holder) Reflect.deleteProperty(holder, key);
      if (holder?.prototype && !member.endsWith('_static'))
        Reflect.deleteProperty(holder.prototype, key);
    }
    globalThis.wasAged = !URL.canParse && !AbortSignal.any && !Promise.withResolvers;
  };
  return `if (!('wasAged' in globalThis)) (${remove})(${JSON.stringify(newer)});\n`;
}

test('the main job needs nothing that the oldest browsers lack', async ({ page }) => {
  const script = ageing();
  const folder = scratch();
  cpSync('dist', folder, { recursive: true });
  const engine = readdirSync('dist/assets').find((name) => /^engine-[\w-]{8}\.js$/.test(name));
  writeFileSync(`${folder}/assets/ageing.js`, script);
  writeFileSync(
    `${folder}/assets/${engine}`,
    `import './ageing.js';${readFileSync(`dist/assets/${engine}`)}`,
  );
  const app = await staticServer(folder);
  const git = await gitServer(scratch(), { filters: true });
  const repo = git.repo();
  repo.commit('Greet', { 'main.py': 'print("Hello")\n' });
  repo.commit('Count', { 'main.py': 'print(6 * 7)\n' });
  await page.addInitScript(script);

  await page.goto(app.url);
  await paste(page, repo.url);
  await expect(step(page, 1)).toBeVisible();
  expect(await page.evaluate('wasAged')).toBe(true);
  expect(await page.workers()[0].evaluate('wasAged')).toBe(true);
  await link(page, 'Edit').click();
  await expect(page.getByRole('listbox', { name: 'Steps' })).toContainText('Count');
  const site = await exportSite(page);
  await page.goto(app.url);
  await expect(page.getByText('Treering uses')).toBeVisible();
  await page.goto(`${pathToFileURL(site)}/index.html#2`);
  await expect(step(page, 2)).toContainText('print(6 * 7)');
  await Promise.all([app.stop(), git.stop()]);
});

test('an older browser is told so', async ({ page, app }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto(app.url);
  await expect(page.getByRole('alert')).toContainText('Safari 16.4');
  await expect(button(page, 'Open')).toHaveCount(0);
  await expectAccessible(page);
});

test('Safari is warned of a hidden history and of its seven days @long', async ({ page, app }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' }),
  );
  const folder = scratch();
  writeFileSync(`${folder}/main.py`, 'print(1)\n');
  await page.goto(app.url);
  await page.getByLabel('Choose a folder').setInputFiles(folder);
  await expect(page.getByText('zip the folder and import the zip')).toBeVisible();

  await link(page, 'Edit').click();
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Only here');
  await expect(page.getByText('seven days')).toBeVisible();
  await expectAccessible(page);
  await download(page, 'Keep a copy of the lesson');
  await page.goto(app.url);
  const copy = await download(page, 'Keep a copy of the lesson');
  expect(basename(copy)).toBe(`${basename(folder).toLowerCase()}.bundle`);
  await page.setViewportSize({ width: 360, height: 740 });
  const notice = await page.locator('.notice', { hasText: 'Keep a copy' }).boundingBox();
  expect(notice.width).toBeGreaterThan(250);
  await expectAccessible(page);
  await page.getByLabel('Import', { exact: true }).setInputFiles(copy);
  await expect(step(page, 1)).toContainText('Only here');
  await expect(step(page, 1)).toContainText('print(1)');
});
