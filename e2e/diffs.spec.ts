// Each test runs twice: in the app, and in the site that it exports, opened from a folder.
import { pathToFileURL } from 'node:url';
import {
  codeCell,
  displayed,
  markdownCell,
  notebook,
  PNG,
  printed,
} from '../src/testing/notebook.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  resultFrame,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

for (const where of ['app', 'site']) {
  test.describe(`in the ${where}`, { tag: where === 'site' ? '@long' : [] }, () => {
    test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

    async function readSecondStep(page, app, repo, { snapshots = false } = {}) {
      await page.goto(`${app.url}?repo=${repo.url}#2`);
      if (where === 'site') {
        await link(page, 'Export').click();
        await page.getByLabel('Include snapshots').setChecked(snapshots);
        const folder = unzipped(await download(page, 'Download site'));
        await app.stop();
        await page.goto(`${pathToFileURL(`${folder}/index.html`)}#2`);
      }
      await expect(page.getByRole('searchbox', { name: 'Search' })).toBeVisible();
      await expect(step(page, 2)).toBeVisible();
    }
    function twoSteps(git, before, after) {
      const repo = git.repo();
      repo.commit('First', before);
      repo.commit('Second', after);
      return repo;
    }
    const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

    test('the list leads to a file that is not shown yet', async ({ page, app, git }) => {
      const packages = Array.from({ length: 220 }, (_, n) => [
        `node_modules/${100 + n}.js`,
        `${n}\n`,
      ]);
      const repo = git.repo();
      repo.commitMany(2, (n) => ({
        message: 'Serve',
        files: n ? { ...Object.fromEntries(packages), 'server.js': 'listen();\n' } : { a: 'a\n' },
      }));
      await readSecondStep(page, app, repo);
      const address = page.url();
      await expect(page.locator('.row')).toHaveText(['listen();']);
      await page.getByText('209 more files').click();
      await link(page, 'node_modules/310.js').click();
      const file = page.locator('[data-path="node_modules/310.js"]');
      await expect(file).toBeInViewport();
      await expect(file).toBeFocused();
      expect(page.url()).toBe(address);
    });

    test('changes that are more than lines of code', async ({ page, app, git }) => {
      const line = 'a = "\u202e" + left + 1\u00a0+ "right";';
      const repo = twoSteps(
        git,
        { 'README.md': '# Course\n', 'a.py': 'one()\ntwo()\n', Makefile: 'all:\n    cc\n' },
        { 'a.js': `${line}\nend\n` },
      );
      repo.commit('Third', { 'a.py': 'if a:\n  one()\n  two()\n', Makefile: 'all:\n\tcc\n' });
      repo.commit('Fourth', { 'README.md': '# Course\n\n## Shaders\n\nA *varying*.\n' });
      const turnTo = async (number) => {
        await page.evaluate((hash) => (location.hash = hash), `#${number}`);
        await expect(step(page, number)).toBeVisible();
      };
      await readSecondStep(page, app, repo);

      await test.step('unseen characters are named, reorder nothing, and are copied', async () => {
        await expect(page.getByText('U+202E')).toBeVisible();
        const [first, second] = [
          await page.locator('.h-number').boundingBox(),
          await page.getByText('"right"').boundingBox(),
        ];
        expect(first.x).toBeLessThan(second.x);
        await button(page, 'Copy').click();
        await expect.poll(() => clipboard(page)).toBe(`${line}\nend\n`);
        for (const [selector, text] of [
          ['.row code', line],
          ['.listing', `${line}\nend`],
        ]) {
          await page
            .locator(selector)
            .first()
            .evaluate((element) => getSelection().selectAllChildren(element));
          await page.keyboard.press('Control+c');
          expect(await clipboard(page)).toBe(text);
        }
      });

      await test.step('appended text is prose that search finds', async () => {
        await turnTo(4);
        await expect(page.getByRole('heading', { name: 'Shaders' })).toBeVisible();
        await page.getByText('Show 4 changed lines').click();
        await expect(page.locator('ins')).toHaveCount(4);
        await page.getByRole('searchbox', { name: 'Search' }).fill('varying');
        await expect(page.locator('.sidebar nav > ol a')).toHaveText([/Fourth/]);
        await page.getByRole('searchbox', { name: 'Search' }).clear();
      });

      await test.step('white space can be ignored, on a phone too', async () => {
        await turnTo(3);
        await expect(page.locator('del:visible')).toHaveCount(3);
        await expectAccessible(page);
        await page.getByLabel('Ignore white space').check();
        await expect(page.locator('.row:visible')).toHaveText(['if a:', 'one()', 'two()']);
        await expect(page.getByText('Only white space changes.')).toBeVisible();
        await page.setViewportSize({ width: 360, height: 700 });
        await page.reload();
        await expect(page.getByLabel('Ignore white space')).toBeChecked();
        await expect(page.getByLabel('Ignore white space')).toBeInViewport();
        await expectAccessible(page);
        await page.getByLabel('Ignore white space').uncheck();
        await expect(page.locator('del:visible')).toHaveCount(3);
      });
    });

    test('a notebook reads as cells, in Source too', async ({ page, app, git }) => {
      const cells = (n) => [
        markdownCell('# Plots'),
        codeCell('import math'),
        codeCell(`plot(${n})`, printed('Drawn\n'), displayed({ 'image/png': PNG })),
      ];
      const repo = twoSteps(
        git,
        { 'a.ipynb': notebook(cells(1)), 'bad.ipynb': '{"cells"\n' },
        { 'a.ipynb': notebook(cells(2), 7) },
      );
      await readSecondStep(page, app, repo, { snapshots: true });
      await expect(page.locator('.row')).toHaveText(['import math', 'plot(1)', 'plot(2)']);
      await expect(page.getByAltText('Picture from cell 3')).toHaveJSProperty('naturalWidth', 1);
      await button(page, 'Source').click();
      const panel = page.getByRole('complementary');
      await button(panel, 'a.ipynb').click();
      await expect(panel.getByRole('heading', { name: 'Plots' })).toBeVisible();
      await expect(panel.locator('samp')).toHaveText('Drawn');
      await expectAccessible(page);
      await button(panel, 'bad.ipynb').click();
      await expect(panel.locator('.row')).toHaveText(['{"cells"']);
    });
  });
}

test('a file’s encoding is chosen once, and holds where it is shown, run, edited and exported @long', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  const inCyrillic = (text) =>
    Buffer.from(text.replaceAll('Привет', '\x8f\xe0\xa8\xa2\xa5\xe2'), 'latin1');
  repo.commit('Greet', { 'INDEX.HTML': inCyrillic('<h1>Привет</h1>\n') });
  const address = `${app.url}?repo=${repo.url}#1`;
  const expectRead = async () => {
    await expect(step(page, 1)).toContainText('Read as ibm866.');
    await expect(step(page, 1)).toContainText('<h1>Привет</h1>');
    await button(page, 'Try it').click();
    await expect(page.getByRole('textbox', { name: 'INDEX.HTML' })).toContainText('Привет');
    await expect(resultFrame(page).locator('h1')).toHaveText('Привет');
  };

  await page.goto(address);
  await button(page, 'Result').click();
  await expect(resultFrame(page).locator('h1')).toHaveText(/^[^П]+$/);
  await page.getByLabel('Encoding').selectOption('Cyrillic (ibm866)');
  await expectAccessible(page);
  await button(page, 'Read it this way').click();
  await expectRead();
  await page.reload();
  await expect(step(page, 1)).toContainText('<h1>Привет</h1>');

  await link(page, 'Export').click();
  const folder = unzipped(await download(page, 'Download site'));
  await page.goto(`${pathToFileURL(`${folder}/index.html`)}#1`);
  await expectRead();
  await expect(page.getByLabel('Encoding')).toHaveCount(0);

  await page.goto(app.url);
  await button(page, 'Remove').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect(page.getByText(/^Removed /)).toBeVisible();
  await page.goto(address);
  await expect(step(page, 1)).toContainText(/Read as (?!ibm866)/);
});
