import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { writeCodeRoad, writePytch } from '../src/testing/guides.ts';
import { staticServer } from '../src/testing/servers.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  paste,
  resultFrame,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';
import { check, write } from './support/learner.ts';

const contents = (page) => page.getByRole('navigation', { name: 'Contents' });

function branchCourse(git) {
  const repo = git.repo('branches');
  const first = repo.commit('Read me', {
    'README.md': '# Sums\n\nA short course.\n',
    LICENSE: 'Free to use\n',
  });
  repo.commit('Add', { 'a.py': 'add\n' }, { branch: 'lesson-2', parents: [first] });
  repo.commit('Divide', { 'a.py': 'divide\n' }, { branch: 'lesson-10', parents: [first] });
  repo.commit('Answers', { 'a.py': 'answers\n' }, { branch: 'exam', parents: [first] });
  return repo;
}

function folderCourse(git) {
  const repo = git.repo('folders');
  const html = (words) => `<link rel=stylesheet href="../common/style.css">\n<p>${words}</p>\n`;
  repo.commit('All of it', {
    'README.md': 'A course.',
    'index.html': 'The list of lessons',
    'marks.csv': 'Ada,9',
    'teacher/answers.md': 'Two',
    'common/style.css': 'p { color: rgb(0, 128, 0) }',
    'lesson1/index.html': html('One'),
    'lesson2/index.html': html('Two'),
    'lesson2/README.md': '# Counting on\n\nTwo comes next.\n',
  });
  return repo;
}

test('a course of branches opens as its lessons, with About, and is shared as it is read', async ({
  page,
  app,
  git,
}) => {
  await page.goto(app.url);
  await paste(page, branchCourse(git).url);
  await expect(contents(page).getByRole('link')).toHaveText([
    'Lesson 2',
    '2.1 Read me',
    '2.2 Add',
    'Lesson 10',
  ]);
  await step(page, 1).getByLabel('Done').check();
  await link(page, 'About').click();
  const about = page.getByRole('article', { name: 'About' });
  await expect(about).toContainText(
    /A short course.*Chapters.*Lesson 10.*Author.*Test.*Free to use/s,
  );
  await expectAccessible(page);
  await page.reload();
  await link(about, 'Lesson 10').click();
  await expect(step(page, 2).locator('del, ins')).toHaveText(['add', 'divide']);
  await expect(step(page, 2).getByLabel('Done')).not.toBeChecked();

  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(
    /to=lesson-10&structure=branches#2$/,
  );
});

test('a classroom pack holds the branches that its courses are read from, and no other @long', async ({
  page,
  app,
  git,
}) => {
  const guide = writeCodeRoad(git.repo('guide'));
  await page.goto(`${app.url}?repo=${guide.url}`);
  await expect(step(page, 1)).toBeVisible();
  await page.goto(`${app.url}?repo=${branchCourse(git).url}&view=export`);
  await page.getByRole('group', { name: 'Lessons' }).getByLabel('guide').check();
  const folder = unzipped(await download(page, 'Download classroom pack'));
  const { lessons } = JSON.parse(readFileSync(`${folder}/classroom.json`, 'utf8'));
  expect(lessons).toHaveLength(2);
  expect(
    guide
      .git('ls-remote', '--heads', `${folder}/${lessons[0].address.repo}`)
      .match(/refs.*/g)
      .sort(),
  ).toEqual(['refs/heads/lesson-10', 'refs/heads/lesson-2']);

  const school = await staticServer(folder);
  await page.goto(school.url);
  await link(page, 'branches').click();
  await button(page, 'Contents').click();
  await expect(page.locator('.about-link').getByText('2 lessons')).toBeVisible();
  await page.goBack();
  await link(page, 'guide').click();
  await button(page, 'Contents').click();
  await link(contents(page), '2 Adding').click();
  await expect(step(page, '2.1')).toContainText('Write add');
  await school.stop();
});

test('a course of folders runs with its shared files, here and in its site', async ({
  page,
  app,
  git,
}) => {
  const expectSecondLesson = async () => {
    await expect(step(page, 2).getByRole('heading')).toHaveText('Lesson 2: Counting on');
    await expect(step(page, 2)).toContainText('Two comes next.');
    await button(page, 'Result').click();
    await expect(resultFrame(page).getByText('Two')).toHaveCSS('color', 'rgb(0, 128, 0)');
  };
  await page.goto(`${app.url}?repo=${folderCourse(git).url}#2`);
  await expectSecondLesson();
  const site = await exportSite(page);
  const { structure, steps } = JSON.parse(readFileSync(`${site}/tutorial.json`, 'utf8'));
  expect([structure, steps[0].label, steps[0].files.map(({ path }) => path)]).toEqual([
    'folders',
    '1',
    ['index.html'],
  ]);
  for (const { commit } of steps) {
    expect(
      existsSync(`${site}/commit-trees/${commit.slice(0, 2)}/${commit.slice(2)}/index.html`),
    ).toBe(true);
  }
  const inSnapshot = (folder) =>
    readdirSync(`${folder}/commit-trees/${steps[0].commit.replace(/^../, '$&/')}`);
  expect(inSnapshot(site)).toEqual(['common', 'index.html']);
  await expect(page.getByText('Staying out:').first()).toContainText(
    'marks.csv, teacher/answers.md',
  );
  await page.getByText('With 1 of 4 files beside the lessons').first().click();
  await page.getByRole('checkbox', { name: 'marks.csv' }).check();
  const withMarks = unzipped(await download(page, 'Download site'));
  expect(inSnapshot(withMarks)).toEqual(['common', 'index.html', 'marks.csv']);
  const epub = unzipSync(readFileSync(await download(page, 'Download EPUB')));
  expect(
    Object.values(epub)
      .map((file) => strFromU8(file))
      .join(),
  ).toMatch(/>About<.*>Lesson 2: Counting on</s);

  await page.goto(`${pathToFileURL(site)}/index.html#2`);
  await expectSecondLesson();
  await button(page, 'Close').click();
  await link(page, 'About').click();
  await link(page.getByRole('article', { name: 'About' }), 'Lesson 1').click();
  await expect(step(page, 1)).toBeVisible();
});

test('a course of folders is edited, and saved as a history', async ({ page, app, git }) => {
  const repo = folderCourse(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=edit`);
  await page.getByRole('textbox', { name: 'Title' }).fill('The first page');
  await expect(page.getByRole('listbox', { name: 'Steps' })).toContainText('The first page');
  await page.reload();
  await button(page, 'Save as a branch').click();
  await page.getByLabel('New branch').fill('story');
  await button(page, 'Save').click();
  await link(page, 'Push or download it').click();
  await button(page, 'Push').click();
  await status(page, 'Pushed');
  expect(repo.git('log', '--format=%s', 'story')).toBe('Lesson 2: Counting on\nThe first page');
  expect(repo.git('show', 'story~1:index.html')).toContain('One');
  repo.git('fsck', '--strict');
});

test('a guide’s hints and solutions wait until asked for', async ({ page, app, git }) => {
  await page.goto(`${app.url}?repo=${writePytch(git.repo()).url}#2`);
  await expect(step(page, '2.3')).toContainText('Give it a costume');
  await button(page, 'Next').click();
  for (const [control, hidden] of [
    ['Hint 1', 'Change its y.'],
    ['Show the solution', 'secret'],
  ]) {
    await expect(page.getByText(hidden)).toBeHidden();
    await page.getByText(control).click();
    await expect(page.getByText(hidden)).toBeVisible();
  }
  await expectAccessible(page);
});

test('a guide’s e-book has the name that was typed, and its drafting only if ticked', async ({
  page,
  app,
  git,
}) => {
  const epubText = async () => {
    const files = unzipSync(readFileSync(await download(page, 'Download EPUB')));
    return Object.values(files)
      .map((bytes) => strFromU8(bytes))
      .join();
  };
  await page.goto(`${app.url}?repo=${writePytch(git.repo()).url}&view=export`);
  await page.getByLabel('Name on the cover').fill('Class 6 & <friends>');
  const chosen = await epubText();
  expect(chosen).toContain('<dc:creator>Class 6 &amp; &lt;friends&gt;</dc:creator>');
  expect(chosen).not.toContain('Write the text');
  await status(page, '“Other changes” is left out.');
  await page.getByLabel('Include “Other changes”').check();
  expect(await epubText()).toContain('Write the text');

  await page.goto(`${app.url}?repo=${branchCourse(git).url}&view=export`);
  await download(page, 'Download EPUB');
  await status(page, 'It holds 2 lessons, from lesson-2, lesson-10');
});

test('a malformed guide names its file and line, and the history opens', async ({
  page,
  app,
  git,
}) => {
  const repo = writeCodeRoad(git.repo(), {
    'coderoad.yaml': 'config:\n  repo:\n    branch: gone\n',
  });
  await page.goto(`${app.url}?repo=${repo.url}`);
  await expect(page.getByRole('alert')).toContainText('coderoad.yaml, line 3');
  await expect(step(page, 1)).toContainText('Write the text');
});

test('a worksheet is imported, edited and given to a class, whose answers its checks judge', async ({
  page,
  app,
  browser,
}) => {
  const sheet =
    '# Sums\n\n## Read\n\nAdd with `+`.\n\n## Write\n\nPrint 2 + 3.\n\n```check\ncontains: 5\n```\n';
  await page.goto(app.url);
  const file = { name: 'Sums.md', mimeType: 'text/markdown', buffer: Buffer.from(sheet) };
  await page.getByLabel('Import', { exact: true }).setInputFiles(file);
  await status(page, 'The worksheet became a new lesson of 2 steps');
  await page.goto(page.url().replace(/#.*|$/, '&view=edit'));
  await page.getByRole('textbox', { name: 'Title' }).fill('Read this');
  await link(page, 'Give it to a class').click();
  const school = await staticServer(unzipped(await download(page, 'Download classroom pack')));

  const pupil = await browser.newPage();
  await pupil.goto(school.url);
  await link(pupil, 'Sums').click();
  await expect(step(pupil, 1)).toContainText('Read this');
  await pupil.goto(pupil.url().replace(/#.*|$/, '#2'));
  await write(pupil, 'main.py', 'print(2 + 2)');
  await check(pupil, 'failed');
  await write(pupil, 'main.py', 'print(2 + 3)');
  await check(pupil, 'passed');
  await pupil.close();
  await school.stop();
});
