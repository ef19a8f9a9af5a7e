// Each test runs twice: in the app, and in the site that it exports, opened from a folder.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { numberedLines } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  exportSite,
  link,
  resultFrame,
  shownSteps,
  step,
  test,
} from './support/fixtures.ts';

for (const where of ['app', 'site']) {
  test.describe(`in the ${where}`, () => {
    test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

    async function read(page, app, repo, hash = '') {
      await page.goto(`${app.url}?repo=${repo}${hash}`);
      if (where === 'site') {
        const folder = await exportSite(page);
        await app.stop();
        await page.goto(pathToFileURL(`${folder}/index.html`) + hash);
      }
      await expect(page.getByRole('searchbox', { name: 'Search' })).toBeVisible();
    }
    async function reopenAt(page, hash) {
      await page.goto(page.url().split('#')[0] + hash);
      await page.reload();
    }
    const expectShown = (page, numbers) => expect.poll(() => shownSteps(page)).toEqual(numbers);
    const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

    test('the sample is read in every way', async ({ page, app }) => {
      await read(page, app, 'sample');
      await test.step('buttons, keys, contents and search all move through it', async () => {
        await expect(button(page, 'Previous')).toBeDisabled();
        await button(page, 'Next').click();
        for (const [key, number] of [
          ['ArrowRight', '3'],
          ['l', '4'],
          ['h', '3'],
          ['ArrowLeft', '2'],
        ]) {
          await page.keyboard.press(key);
          await expectShown(page, [number]);
        }
        await link(
          page.getByRole('navigation', { name: 'Contents' }),
          '7 Make it your own',
        ).click();
        await expect(button(page, 'Next')).toBeDisabled();

        const hits = page.getByRole('navigation', { name: 'Search results' }).locator('> ol a');
        await page.getByRole('searchbox').pressSequentially('style.css');
        await expect(hits.filter({ hasText: 'Give the page some style' })).toBeVisible();
        await expectShown(page, ['7']);
        await page.getByRole('searchbox').fill('little notebook');
        await hits.click();
        await expect(step(page, '6.5')).toBeInViewport();
      });

      await test.step('sections expand and fold, and the address keeps the place', async () => {
        await reopenAt(page, '#3');
        await expect(step(page, 3).locator('.file').first()).toBeVisible();
        await button(page, '+ Show 4 steps').click();
        await expect(step(page, 3).locator('.file')).toHaveCount(0);
        await button(page, '+ Show 3 steps').click();
        const deep = ['3', '3.1', '3.2', '3.3', '3.3.1', '3.3.2', '3.3.3', '3.4'];
        await expectShown(page, deep);
        await page.reload();
        await expectShown(page, deep);
        await button(step(page, 3), '− Fold the steps').click();
        await expectShown(page, ['3']);
        await page.goBack();
        await expectShown(page, deep);

        await page.goto(page.url().replace(/#.*/, '#6.5'));
        await expect(step(page, '6.5').getByRole('heading')).toBeInViewport();
        await expect(page.locator('[aria-current=step]')).toContainText('Remember the best score');
        await page.goto(page.url().replace(/#.*/, '#6.9'));
        await expect(page.getByRole('alert')).toContainText('no step 6.9');
      });

      await test.step('Source browses and downloads the files, and Result follows the step', async () => {
        await reopenAt(page, '#4');
        await button(page, 'Source').click();
        await button(page, 'style.css').click();
        await expect(page.getByRole('complementary').locator('.h-attribute').first()).toBeVisible();
        const files = Object.entries(
          unzipSync(readFileSync(await download(page, 'Download files'))),
        );
        expect(strFromU8(files.find(([path]) => path.endsWith('/index.html'))[1])).toContain(
          'game.js',
        );

        await button(page, 'Result').click();
        await expect(resultFrame(page).locator('canvas')).toBeVisible();
        await link(page, /Read on/).click();
        await expect(page.getByRole('complementary')).toContainText('Result of step 5');
        await expect(resultFrame(page).locator('canvas')).toBeVisible();
        await expect(page.getByRole('alert')).toHaveCount(0);
      });
    });

    test('a diff opens up, goes side by side, and copies clean code', async ({
      page,
      app,
      git,
    }) => {
      const repo = git.repo();
      const before = numberedLines(150, '  let a =');
      const after = before.replace('= 100\n', '= "<&>"\n');
      repo.commit('First', { 'a.js': before });
      repo.commit('Second', { 'a.js': after });
      await read(page, app, repo.url, '#2');
      const rows = page.locator('.row');
      await expect(page.locator('mark')).toHaveText(['100', '"<&>"']);

      await page.locator('[data-new="99"] code').evaluate((first) => {
        const last = document.querySelector('[data-new="101"] code');
        getSelection().setBaseAndExtent(first, 0, last, last.childNodes.length);
      });
      await page.keyboard.press('Control+c');
      expect(await clipboard(page)).toBe('  let a = 99\n  let a = "<&>"\n  let a = 101');
      await button(page, 'Copy').click();
      await expect.poll(() => clipboard(page)).toBe(after);

      await button(page, '↑ Previous 30').click();
      await expect(rows.first()).toHaveText('let a = 67');
      await button(page, 'Show 47 unchanged lines').click();
      await expect(rows.last()).toHaveAttribute('data-old', '150');
      await page.getByLabel('Side by side').check();
      const [left, right] = [
        await page.locator('del').boundingBox(),
        await page.locator('ins').boundingBox(),
      ];
      expect([right.y, right.x > left.x]).toEqual([left.y, true]);
      await button(page, 'Whole file').click();
      await expect(rows).toHaveCount(150);
      await expect(page.locator('del')).toHaveCount(0);
    });

    test('a long history and a huge diff come in pieces @long', async ({ page, app, git }) => {
      const repo = git.repo();
      repo.commitMany(400, (n) => ({
        message: `Step ${n + 1}`,
        files: { a: numberedLines(n === 389 ? 4500 : 30, `${n}`) },
      }));
      await read(page, app, repo.url, '#390');
      await expect(page.locator('[aria-current=step]')).toBeInViewport();
      await expect(step(page, 390)).toContainText('Folded');
      await page.getByText('Show 4,530 changed lines').click();
      await page.getByText('Show part 2 of 3').click();
      await page.getByText('Show part 3 of 3').click();
      await expect(page.locator('ins')).toHaveCount(4500);
    });

    test('a result gets its files every way that it asks, and nothing of the reader’s', async ({
      page,
      app,
      git,
    }) => {
      const repo = git.repo();
      repo.commit('No page', { 'notes.txt': '' });
      repo.commit('Page', {
        'page.html': `<!doctype html><link rel=stylesheet href="css/a.css"><a href="sub/">Onward</a><p></p>
          <script src="gone.js"></script><script type=module src="js/main.js"></script>`,
        'sub/index.html':
          '<p></p><script>document.querySelector("p").append(localStorage.kept)</script>',
        'css/a.css': '@import "b.css"; p { background: url(../dot.svg) }',
        'css/b.css': 'p { color: rgb(1, 2, 3) }',
        'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
        'data.json': '"fetched"',
        'js/word.js': 'export const word = "modülé";',
        'js/main.js': `import { word } from './word.js';
          const image = new Image(); image.src = 'dot' + '.svg'; await image.decode();
          const xhr = new XMLHttpRequest(); xhr.open('GET', '/data.json', false); xhr.send();
          const reaches = (what) => { try { what(); return 'REACHED'; } catch { return 'shut'; } };
          const seen = [word, image.width, await (await fetch('data.json')).json(), xhr.responseText,
            localStorage.length, reaches(() => top.document), reaches(() => parent.localStorage),
            reaches(() => indexedDB.open('treering-library')), document.compatMode];
          localStorage.setItem('kept', 'remembered');
          document.querySelector('p').append(seen.join(' '));`,
      });
      await read(page, app, repo.url);
      await page.getByLabel('Side by side').check();
      await expect(button(page, 'Source')).toBeVisible();
      await expect(button(page, 'Result')).toHaveCount(0);
      await button(page, 'Next').click();
      await button(page, 'Result').click();
      const text = resultFrame(page).locator('p');
      await expect(text).toHaveText('modülé 7 fetched "fetched" 0 shut shut shut CSS1Compat');
      await expect(text).toHaveCSS('color', 'rgb(1, 2, 3)');
      await expect(text).toHaveCSS('background-image', /^url\("data:image\/svg/);
      await expect(page.getByRole('alert')).toHaveText(
        'The page asks for gone.js, which is not among this step’s files.',
      );
      await resultFrame(page).getByText('Onward').click();
      await expect(text).toHaveText('remembered');
      await page.getByRole('combobox', { name: 'Page' }).selectOption('page.html');
      await expect(text).toContainText('modülé');
    });

    test('a beginner’s page works as it would on a server', async ({ page, app, git }) => {
      const repo = git.repo();
      const dot = (size) =>
        `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`;
      repo.commit('Pages', {
        'index.html': `<body onkeydown="out.append(event.key)"><p id=out></p>
          <img src="off.svg" onclick="this.src = this.src.includes('off') ? 'on.svg' : 'off.svg'">
          <iframe src="inner.html"></iframe><script>document.write('<script src="w.js"><\\/script>')</script>
          <form action="two.html"><input name=who value=Al><button>Send</button></form>`,
        'w.js': 'history.pushState({}, "", "#/home"); out.append("written ");',
        'inner.html': '<img src="on.svg">',
        'two.html': `<p></p><button onclick="window.location = 'three.html'">Go</button>
          <script>document.querySelector('p').append(new URLSearchParams(location.search).get('who'))</script>`,
        'three.html': '<meta http-equiv=refresh content="0; url=four.html">',
        'four.html': '<script>(async () => { throw new Error("on purpose") })()</script>',
        'off.svg': dot(10),
        'on.svg': dot(20),
      });
      repo.commit('Next', { a: '' });
      await read(page, app, repo.url);
      await button(page, 'Result').click();
      const frame = resultFrame(page);
      await expect(frame.locator('p')).toHaveText('written');
      await page.keyboard.press('ArrowRight');
      await expect(frame.locator('p')).toHaveText('written ArrowRight');
      await frame.locator('img').click();
      await expect(frame.locator('img')).toHaveJSProperty('naturalWidth', 20);
      await expect(frame.frameLocator('iframe').locator('img')).toHaveJSProperty(
        'naturalWidth',
        20,
      );
      await button(frame, 'Send').click();
      await expect(frame.locator('p')).toHaveText('Al');
      await button(frame, 'Go').click();
      await expect(page.getByRole('alert')).toContainText('on purpose');
    });

    test('a repository’s text is never markup', async ({ page, app, git }) => {
      const evil = `"'><img src=x onerror=alert(1)><script>alert(1)<\\script>`;
      const repo = git.repo();
      repo.commit(`${evil}\n\n${evil}</script>\n\nSigned-off-by: ${evil}`, {
        [`${evil}.js`]: `${evil}</script>\n`,
        link: { mode: '120000', content: evil },
        'index.html': '',
      });
      await read(page, app, repo.url);
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(`1 ${evil}`);
      await page.getByRole('searchbox').fill('onerror');
      await button(page, 'Source').click();
      await button(page, `${evil}.js`).click();
      await expect(page.getByRole('complementary').locator('.row')).toHaveText(`${evil}</script>`);
      await expect(page.locator('body img, body script')).toHaveCount(0);
    });
  });
}
