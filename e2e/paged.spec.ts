import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { button, download, expect, expectAccessible, test } from './support/fixtures.ts';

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
  expect(text('contents.xhtml')).toMatch(/2 Section.*2\.1 Inner/);
  expect(text('chapter-1.xhtml')).toMatch(
    /href="chapter-2\.xhtml#c2-2\.1".*src="picture-1\.svg".*\[Bad\]/s,
  );
  expect(text('chapter-2.xhtml').match(/\]\]&gt;/g)).toHaveLength(2);
});

test('the EPUB passes epubcheck', async ({ page, app, git }) => {
  const jar = '/usr/share/java/epubcheck.jar';
  test.skip(!existsSync(jar), 'epubcheck is not installed');
  const { stdout, stderr } = spawnSync('java', ['-jar', jar, await epubOf(page, app, git)], {
    encoding: 'utf8',
  });
  expect(stderr + stdout).toContain('No errors or warnings detected');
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
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(4);
  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Close').click();
  await expect(button(page, 'Download site')).toBeVisible();
});
