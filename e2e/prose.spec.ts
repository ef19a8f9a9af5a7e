import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expectValidEpub, hasEpubcheck } from './support/epubcheck.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  step,
  test,
} from './support/fixtures.ts';
import { editor, write } from './support/learner.ts';

const LESSON = String.raw`# Averages

<p align="center"><img src="dot.svg" alt="A dot" width="40"></p>
<!-- For teachers only -->

Press <kbd>Enter</kbd> to see a Vec<String>. It is stable[^1].

> [!WARNING]
> The mean $\bar{x}_{n}$ of $\{1, 2\}$ is not $5 and $6.

$$
\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix} \quad
\begin{aligned} a &= \boxed{\sqrt[3]{b}} \\ \sum_{i=1}^n \vec{c} &= \color{red}{\binom{n}{2}} \end{aligned}
$$

<details><summary>Stuck?</summary>

Add them up.

</details>

> [!HINT]
> Then divide.

[^1]: Usually.
`;

function lessons(git) {
  const repo = git.repo();
  const dot =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle cx="4" cy="4" r="4" fill="teal"/></svg>';
  repo.commit('readme: Start', { 'README.md': '# Start\n' });
  repo.commit('section: Sums', { 'README.md': '# Sums\n\nThis is the first part.\n' });
  repo.commit('action: Averages', { 'README.md': LESSON, 'dot.svg': dot, 'a.js': 'mean();\n' });
  repo.commit('action: Averages', { 'README.md': `${LESSON}\n`, 'a.js': 'mean(1);\n' });
  return repo;
}

function arabic(git) {
  const repo = git.repo();
  repo.commit(
    'عرض الأرقام\n\nJavaScript تعرض كل رقم في سطر جديد، ثم تنتقل إلى الرقم التالي حتى تنتهي القائمة.\n\n```\nshow(i);\n```\n\nIn English.',
    { 'a.js': 'show(i);\n' },
  );
  return repo;
}

const directionOf = (locator) => locator.evaluate((node) => getComputedStyle(node).direction);

async function expectDirections(scope) {
  expect(await directionOf(scope.locator('.step-title'))).toBe('rtl');
  expect(await directionOf(scope.locator('.prose p').first())).toBe('rtl');
  for (const selector of ['.prose pre', '.prose p:last-child', '.row', '.byline']) {
    expect(await directionOf(scope.locator(selector).first())).toBe('ltr');
  }
}

async function epubFiles(page) {
  const path = await download(page, 'Download EPUB');
  if (hasEpubcheck) expectValidEpub(path);
  const files = unzipSync(readFileSync(path));
  return (name) => strFromU8(files[`book/${name}`]);
}

for (const where of ['app', 'site']) {
  test(`a lesson reads as on a forge, in the ${where}`, async ({ page, app, git }) => {
    await page.goto(`${app.url}?repo=${lessons(git).url}#2.2`);
    if (where === 'site')
      await page.goto(`${pathToFileURL(await exportSite(page))}/index.html#2.2`);
    const lesson = step(page, '2.2').locator('.prose');
    await expect(lesson).toContainText('Press Enter to see a Vec<String>.');
    await expect(lesson).not.toContainText('For teachers');
    await expect(lesson.getByRole('img', { name: 'A dot' })).toBeVisible();
    await expect(lesson.locator('math')).toHaveCount(3);
    for (const [label, hint] of [
      ['Stuck?', 'Add them up.'],
      ['Hint', 'Then divide.'],
    ]) {
      await expect(lesson.getByText(hint)).toBeHidden();
      await lesson.getByText(label).click();
      await expect(lesson.getByText(hint)).toBeVisible();
    }

    const address = page.url();
    await link(lesson, 'Note 1').click();
    await expect(lesson.locator('.footnotes li')).toBeFocused();
    await link(lesson, 'Back from note 1').click();
    await expect(link(lesson, 'Note 1')).toBeFocused();
    expect(page.url()).toBe(address);
    await page.setViewportSize({ width: 360, height: 700 });
    await expectAccessible(page);
  });
}

test('the EPUB and print have its maths and notes, and its hints open @long', async ({
  page,
  app,
  git,
}) => {
  test.slow();
  await page.goto(`${app.url}?repo=${lessons(git).url}&view=export`);
  const text = await epubFiles(page);
  expect(text('package.opf')).toMatch(
    /<dc:language>en<.*chapter-2\.xhtml"[^>]*properties="mathml"/s,
  );
  expect(text('chapter-2.xhtml')).toMatch(
    /href="chapter-2\.xhtml#c2-note.*<mtable.*"summary">(<span[^>]*>)?Hint</s,
  );

  await button(page, 'Print view').click();
  await expect(button(page, 'Print or save as PDF')).toBeEnabled();
  const printed = page.locator('.paged article').last();
  for (const words of ['Stuck?', 'Add them up.', 'Hint', 'Then divide.', 'Usually.']) {
    await expect(printed.locator('.prose').getByText(words)).toBeVisible();
  }
  await expect(printed.locator('math')).toHaveCount(3);
});

test('Arabic runs right to left and its code does not, in every output @long', async ({
  page,
  app,
  git,
}) => {
  test.slow();
  await page.goto(`${app.url}?repo=${arabic(git).url}`);
  await expectDirections(step(page, '1'));
  const site = await exportSite(page);
  const text = await epubFiles(page);
  expect(text('package.opf')).toMatch(/<dc:language>ar<.*page-progression-direction="rtl"/s);
  expect(text('chapter-1.xhtml')).toMatch(/lang="ar" dir="rtl".*<pre dir="ltr">/s);

  await button(page, 'Print view').click();
  await expect(button(page, 'Print or save as PDF')).toBeEnabled();
  await expectDirections(page.locator('.paged section[lang=ar] article'));

  await page.goto(`${pathToFileURL(site)}/index.html`);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(page.locator('.prose:lang(ar)')).toBeVisible();
  await expect(
    page.getByRole('checkbox', { name: 'Done' }).and(page.locator(':lang(en):dir(ltr)')),
  ).toBeVisible();
  await expectDirections(step(page, '1'));
});

test('a written lesson’s blocks are tried in place, in the app and in its site', async ({
  page,
  app,
  git,
}) => {
  const fenced = (...codes) => codes.map((code) => `\`\`\`py\n${code}\n\`\`\`\n`).join('\n');
  const blocks = fenced('pets = ["cat"]\nprint("above")', ">>> pets[0]\n'cat'\n>>> pets[1]");
  const repo = git.repo();
  repo.commit('Write the course', {
    '01-lists.md': `# Lists\n\n${blocks}\nOn to [loops](02-loops.md).\n`,
    '02-loops.md': `# Loops\n\n${fenced('print(2)')}\n:::hint First\n:::\n:::hint Second\n:::\n`,
    '03-files.md': `# Files\n\n${fenced('print(3)')}`,
  });
  await page.goto(`${app.url}?repo=${repo.url}&structure=text#1`);
  const second = page.getByRole('group', { name: 'block-2.py' });
  const output = second.getByRole('log', { name: 'Output' });
  await button(page, 'Try this code').last().click();
  await expect(second.getByRole('alert')).toContainText('block-2.py, line 2');
  await expect(output).toHaveText(/^\s*'cat'/);

  await button(page, 'Try this code').click();
  await write(page, 'block-1.py', 'pets = ["dog", "hen"]');
  await link(page, 'loops').click();
  await expect(step(page, '2')).toBeVisible();
  await page.goBack();
  await page.reload();
  await expect(editor(page, 'block-1.py')).toContainText('hen');
  await button(page, 'Try this code').click();
  await expect(output).toHaveText("'dog' 'hen'");
  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${pathToFileURL(await exportSite(page))}/index.html#1`);
  await link(page, 'loops').click();
  await button(step(page, '2'), 'Try this code').click();
  await expect(page.getByRole('log', { name: 'Output' })).toHaveText('2');
  await expect(page.getByText('Second')).toBeHidden();
  await page.getByText('First', { exact: true }).click();
  await expect(page.getByText('Second')).toBeVisible();
});
