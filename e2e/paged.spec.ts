import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expectValidEpub, hasEpubcheck } from './support/epubcheck.ts';
import { button, download, expect, expectAccessible, test } from './support/fixtures.ts';
import { pagesOfPdf } from './support/pdf.ts';

function awkward(git) {
  const repo = git.repo();
  repo.commit(
    'Vec<T> & \x1b[1m\n\n- [x] [On](#2.1), [off](#9), [file](a.js), <https://example.org/a|b>\n\n![Dot](dot.svg) ![Bad](bad.png)',
    {
      'a.js': 'let a = "\x0c]]>";\n',
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'bad.png': 'no picture',
    },
  );
  repo.commit('<s>Inner\n\n```\ngit://project.git/a.js#main~2\n```', {
    'a.js': `let a = "${'long '.repeat(80)}";\n`,
  });
  repo.commit('</s>Section');
  return repo;
}

const epubOf = async (page, app, git) => {
  await page.goto(`${app.url}?repo=${awkward(git).url}&view=export`);
  return download(page, 'Download EPUB');
};

test('the EPUB is well-formed, and every link in it leads somewhere', async ({
  page,
  app,
  git,
}) => {
  const bytes = readFileSync(await epubOf(page, app, git));
  expect(bytes.subarray(30, 58).toString()).toBe('mimetypeapplication/epub+zip');
  const files = unzipSync(bytes);
  const text = (name) => strFromU8(files[`book/${name}`]);
  const names = Object.keys(files).flatMap(
    (path) => /^book\/(.*\.(xhtml|opf))$/.exec(path)?.[1] ?? [],
  );
  await page.goto('about:blank');
  for (const name of names) {
    const fault = await page.evaluate(
      (xml) =>
        new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror')?.textContent,
      text(name),
    );
    expect(fault).toBeUndefined();
    for (const [, file, id] of text(name).matchAll(/(?:href|src)="(?!https)([^"#]+)#?([^"]*)"/g)) {
      expect(text(file)).toContain(id && `id="${id}"`);
    }
  }
  expect(text('package.opf')).toMatch(/href="cover.jpg"[^>]*properties="cover-image"/);
  expect(text('package.opf')).not.toContain('127.0.0.1');
  const cover = `data:image/jpeg;base64,${Buffer.from(files['book/cover.jpg']).toString('base64')}`;
  await page.setContent(`<img src="${cover}">`);
  await expect(page.locator('img')).toHaveJSProperty('naturalHeight', 2100);
  expect(text('contents.xhtml')).toMatch(/2 Section.*2\.1 Inner/);
  expect(text('chapter-1.xhtml')).toMatch(
    /href="chapter-2\.xhtml#c2-2\.1".*src="picture-1\.svg".*\[Bad\]/s,
  );
  expect(text('chapter-2.xhtml').match(/\]\]&gt;/g)).toHaveLength(2);
});

test('the EPUB passes epubcheck', async ({ page, app, git }) => {
  test.skip(!hasEpubcheck, 'epubcheck is not installed');
  expectValidEpub(await epubOf(page, app, git));
});

test('the print view has every step, wraps long lines, and alone goes to the printer', async ({
  page,
  app,
  git,
}) => {
  await page.goto(`${app.url}?repo=${awkward(git).url}&view=export`);
  await button(page, 'Print view').click();
  await expect(button(page, 'Print or save as PDF')).toBeEnabled();
  await expect(page.getByRole('heading')).toContainText([
    'project',
    'Contents',
    'Vec<T>',
    'Section',
    'Inner',
  ]);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(4);
  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Close').click();
  await expect(button(page, 'Download site')).toBeVisible();
});

const numbered = (length, write) => Array.from({ length }, (_, index) => write(index + 1));

/** Each kind of block runs over a page's end. Every word `w…` is there once, and in order. */
function long(git) {
  let count = 0;
  const words = (length) => numbered(length, () => `w${++count}`).join(' ');
  const repo = git.repo();
  repo.commit(`<s>Paragraph\n\n${words(400)} *${words(900)}*`, { 'a.txt': 'a\n' });
  repo.commit(`List\n\n${numbered(16, (item) => `${item}. ${words(90)}`).join('\n')}`);
  repo.commit('</s>Prose');
  repo.commit(
    `<s>Table\n\n|Left|Right|\n|-|-|\n${numbered(60, () => `|${words(1)}|${words(3)}|`).join('\n')}`,
  );
  const code = (indent) => numbered(130, () => `${indent}${words(30)}\n`).join('');
  repo.commit(`Code\n\n~~~\n${code('        ')}~~~`, { 'b.txt': code('\t\t') });
  repo.commit('Last');
  repo.commit('</s>Listings');
  return { repo, words: numbered(count, (word) => `w${word}`) };
}

test('the contents give the pages of the PDF, on either paper', async ({ page, app, git }) => {
  const { repo, words } = long(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=export`);
  await button(page, 'Print view').click();
  for (const [paper, width] of [
    ['Letter', 612],
    ['A4', 595],
  ]) {
    await page.getByLabel('Paper', { exact: true }).selectOption(paper);
    await expect(button(page, 'Print or save as PDF')).toBeEnabled();
    const pdf = await page.pdf({ preferCSSPageSize: true, displayHeaderFooter: true });
    const pages = await pagesOfPdf(pdf);
    expect(Math.abs(pages[0].width - width)).toBeLessThan(1.5);
    expect(pages).toHaveLength(await page.locator('.sheet').count());

    const lines = pages.flatMap((each) => each.lines);
    const titles = [
      '1 Prose',
      '1.1 Paragraph',
      '1.2 List',
      '2 Listings',
      '2.1 Table',
      '2.2 Code',
      '2.3 Last',
    ];
    const found = titles.map((title) => {
      const start = (each) => each.lines.join('').includes(title.replace(' ', ''));
      return pages.findIndex((each, index) => index > 1 && start(each)) + 1;
    });
    expect(pages[1].lines.slice(1, -1)).toEqual(
      titles.map((title, at) => title.replace(' ', '') + found[at]),
    );
    expect(pages[1].links).toEqual(found);
    expect(pages[3].lines[0]).toBe('project1Prose');
    expect(pages.at(-1).lines[0]).toBe('project2Listings');
    for (const [index, each] of pages.entries())
      expect(each.lines.at(-1)).toBe(index === 0 ? 'Test' : `${index + 1}`);
    expect(lines.join('\n').match(/w\d+/g)).toEqual(words);
    expect(lines.join('\n').match(/^\d+\.(?=w)/gm)).toEqual(numbered(16, (item) => `${item}.`));
    const tables = page.locator('.sheet table');
    expect(await tables.count()).toBeGreaterThan(1);
    expect(lines.filter((line) => line === 'LeftRight')).toHaveLength(await tables.count());
    expect(pdf.toString('latin1')).toContain('/Title (project)');
    expect(pdf.toString('latin1') + lines).not.toMatch(/127\.0\.0\.1|Treering/);
  }

  for (const line of [page.locator('pre .line').first(), page.locator('.row .line').last()]) {
    const [indent, start, wrapped] = await line.evaluate(({ firstChild, lastChild }) => {
      const range = new Range();
      range.selectNode(lastChild);
      const boxes = [firstChild.getBoundingClientRect(), ...range.getClientRects()];
      return boxes.filter(({ width }) => width > 20).map(({ left }) => left);
    });
    expect(start).toBeGreaterThan(indent);
    expect(wrapped).toBeGreaterThan(start);
  }
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await button(page, 'Close').click();
  await expect(page).toHaveTitle('project · Treering');
});
