// Nothing leaves the device unchosen, and nothing stays on it once removed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';
import { dumpStoredData } from './support/stored-data.ts';

const SECRET = 'forty-two-is-the-answer';

function filesHolding(folder, pattern) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => pattern.test(path + readFileSync(path, 'latin1')));
}

test('a teacher’s unpushed answers and private address go nowhere unless chosen', async ({
  page,
  app,
  git,
}) => {
  const origin = git.repo('exam');
  origin.commit('Exercises\n\n```\ngit://marks.git/all.csv#main\n```', { 'main.py': 'print(1)\n' });
  const clone = join(scratch(), 'exam');
  origin.git('clone', '--quiet', origin.path, clone);
  const inClone = (...args) => origin.git('-C', clone, ...args);
  inClone('remote', 'set-url', 'origin', 'https://me:s3cr3t-token@gitlab.school.lan/exam.git');
  inClone('switch', '--quiet', '-c', 'exam-answers');
  writeFileSync(join(clone, 'main.py'), `print("${SECRET}")\n`);
  inClone('commit', '--quiet', '-am', 'Solve it');
  inClone('tag', 'solved');
  inClone('switch', '--quiet', 'main');
  inClone('tag', '-a', '-m', SECRET, 'marking');
  const unchosen = new RegExp(`${SECRET}|exam-answers|tags/solved|s3cr3t|school\\.lan`);

  const marks = git.repo('marks');
  marks.commit('Marks', { 'all.csv': SECRET });
  await page.goto(`${app.url}?repo=${marks.url}`);
  await expect(step(page, 1)).toBeVisible();

  await page.goto(app.url);
  await page.locator('input[webkitdirectory]').setInputFiles(clone);
  await link(page, 'Export').click();
  const answers = page.getByRole('checkbox', { name: 'exam-answers' });
  await expect(answers).not.toBeChecked();
  await expect(answers).toHaveAccessibleDescription('branch, not pushed');
  await expect(page.getByRole('checkbox', { name: 'marking' })).toHaveAccessibleDescription(
    'tag, perhaps not pushed',
  );
  await expect(page.getByText('With 0 of 1 optional tag')).toBeVisible();
  await expect(page.getByText('Staying out: marks.git/all.csv#main.')).toBeVisible();
  await expect(page.getByText('work that is not pushed')).toBeHidden();
  await expectAccessible(page);
  for (const name of ['Download repository site', 'Download site', 'Download EPUB']) {
    expect(filesHolding(unzipped(await download(page, name)), unchosen)).toEqual([]);
  }
  await status(page, 'exam went in with 1 branch (main). Left out: 1 branch (exam-answers)');
  await page.getByText('With 0 of 1 quotation').click();
  await page.getByRole('checkbox', { name: 'marks.git/all.csv#main' }).check();
  expect(filesHolding(unzipped(await download(page, 'Download site')), unchosen)).toHaveLength(1);

  const pack = unzipped(await download(page, 'Download classroom pack'));
  await status(page, /address\. exam went in with 1 branch \(main\)\. Left out: 1 tag \(marking\)/);
  expect(readFileSync(`${pack}/classroom.json`, 'utf8')).not.toMatch(unchosen);
  const [lesson] = readdirSync(`${pack}/lessons`);
  await link(page, 'History').click();
  await expect(page.getByRole('checkbox', { name: 'marking' })).not.toBeChecked();
  await expectAccessible(page);
  const bundle = await download(page, 'Download bundle');
  await status(page, 'It holds 1 branch (main). Left out: 1 tag (marking).');
  for (const path of [`${pack}/lessons/${lesson}`, bundle]) {
    const copy = scratch();
    origin.git('clone', '--quiet', '--mirror', path, copy);
    const all = origin.git('-C', copy, 'cat-file', '--batch-all-objects', '--batch');
    expect(all).toContain('print(1)');
    expect(all).not.toMatch(unchosen);
  }

  await link(page, 'Export').click();
  await answers.check();
  await page.getByLabel('Clone address').fill('https://me:s3cr3t@example.org/exam.git');
  const site = unzipped(await download(page, 'Download repository site'));
  await status(page, 'Not pushed, and published here: 1 branch (exam-answers).');
  expect(filesHolding(site, new RegExp(SECRET))).toHaveLength(1);
  expect(readFileSync(`${site}/exam/index.html`, 'utf8')).toContain('https://example.org/exam.git');

  await page.goto(`${page.url().split('#')[0]}&to=exam-answers`.replace('to=main&', ''));
  for (const warning of ['work that is not pushed', 'Not pushed, and part of this lesson'])
    await expect(page.getByText(warning).locator('..')).toContainText('1 branch (exam-answers).');

  await link(page, 'Edit').click();
  await page.getByRole('option', { name: 'Solve it' }).click();
  await button(page, 'Drop').click();
  await page.goto(page.url().split('#')[0].replace('view=edit', 'view=export&draft=1'));
  await expect(page.getByText('Steps that you dropped stay out')).toHaveCount(2);
  const drafted = unzipped(await download(page, 'Download classroom pack'));
  await status(page, /1 step, and none that you dropped\. The draft began from .*exam-answers/);
  const copy = scratch();
  const [file] = readdirSync(`${drafted}/lessons`);
  origin.git('clone', '--quiet', '--mirror', `${drafted}/lessons/${file}`, copy);
  expect(origin.git('-C', copy, 'cat-file', '--batch-all-objects', '--batch')).not.toContain(
    SECRET,
  );
});

test('a push to a backup publishes nothing, and a push to the origin does', async ({
  page,
  app,
  git,
}) => {
  const [origin, backup] = ['exam', 'backup'].map((name) => git.repo(name));
  origin.commit('Exercises', {
    'main.py': 'print(1)\n',
    'config.json': '{ "main_matter": "one.md" }',
    'one.md': '# One\n\n    git://exam.git/main.py#main\n',
  });
  origin.git('tag', 'v1', 'main');
  const clone = join(scratch(), 'exam');
  origin.git('clone', '--quiet', origin.path, clone);
  const inClone = (...args) => origin.git('-C', clone, ...args);
  inClone('remote', 'set-url', 'origin', origin.url);
  inClone('tag', '-a', '-m', SECRET, 'marking');
  writeFileSync(join(clone, 'main.py'), `print("${SECRET}")\n`);
  inClone('commit', '--quiet', '-am', 'Solve it');
  const box = (name) => page.getByRole('checkbox', { name, exact: true });

  await page.goto(app.url);
  await page.locator('input[webkitdirectory]').setInputFiles(clone);
  await link(page, 'Export').click();
  await box('v1').check();
  await box('v1').uncheck();
  await link(page, 'History').click();
  await expect(box('v1')).not.toBeChecked();
  await button(page, 'Tick all').click();
  await page.getByLabel('Remote', { exact: true }).fill(backup.url);
  await button(page, 'Push').click();
  await status(page, /With it went (marking, v1|v1, marking)\./);
  await link(page, 'Export').click();
  await expect(box('main')).toHaveAccessibleDescription('branch, only on another remote');
  await expect(box('v1')).not.toBeChecked();
  const site = unzipped(await download(page, 'Download repository site'));
  expect(filesHolding(site, new RegExp(SECRET))).toEqual([]);
  await download(page, 'Download book');
  await status(page, 'Not pushed, and quoted: exam at main.');

  await link(page, 'History').click();
  await page.getByLabel('With its tags').uncheck();
  await page.getByLabel('Remote', { exact: true }).fill(origin.url);
  await button(page, 'Push').click();
  await status(page, 'Kept back: marking, v1.');
  expect(origin.git('tag')).toBe('v1');
  await link(page, 'Export').click();
  await expect(box('main')).toBeChecked();
  await expect(box('marking')).not.toBeChecked();
});

test('an import’s origin may be private, even on the open web', async ({ page, app, git }) => {
  const origin = git.repo('exam');
  origin.commit('Exercises', { 'main.py': 'print(1)\n' });
  const clone = join(scratch(), 'exam');
  origin.git('clone', '--quiet', origin.path, clone);
  origin.git(
    '-C',
    clone,
    'remote',
    'set-url',
    'origin',
    'https://gitlab.example.org/staff/exam.git',
  );
  await page.goto(app.url);
  await page.locator('input[webkitdirectory]').setInputFiles(clone);
  await link(page, 'Export').click();
  await expect(page.getByLabel('Link each step to gitlab.example.org')).not.toBeChecked();
  await expect(page.getByLabel('Clone address')).toHaveValue('');
});

test('one tab keeps what another has unticked', async ({ page, context, app, git }) => {
  const repo = git.repo();
  repo.commit('One', { 'a.txt': 'a\n' });
  for (const name of ['marking', 'v1']) repo.git('tag', name, 'main');
  const box = (tab, name) => tab.getByRole('checkbox', { name, exact: true });
  await page.goto(`${app.url}?repo=${repo.url}&view=export`);
  await box(page, 'v1').uncheck();
  const other = await context.newPage();
  await other.goto(page.url());
  await box(other, 'marking').uncheck();
  await expect.poll(() => dumpStoredData(page)).toContain('tag marking');
  await box(page, 'v1').check();
  await page.reload();
  await expect(box(page, 'v1')).toBeChecked();
  await expect(box(page, 'marking')).not.toBeChecked();
});

test('a copy holds only the tags that are ticked', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.git('tag', 'marking', repo.commit('One', { 'a.txt': 'a\n' }));
  await page.goto(app.url);
  await page.getByLabel('Import', { exact: true }).setInputFiles(repo.bundle());
  await link(page, 'Edit').click();
  const tagsInCopy = async () =>
    repo.git('bundle', 'list-heads', await download(page, 'Download a copy')).match(/tags\/.*/g);
  expect(await tagsInCopy()).toBeNull();
  await status(page, 'Left out: 1 tag (marking).');
  await button(page, 'What a copy holds').click();
  await page.getByText('With 0 of 1 optional tag').click();
  await page.getByRole('checkbox', { name: 'marking' }).check();
  await expectAccessible(page);
  await button(page, 'Close').click();
  expect(await tagsInCopy()).toEqual(['tags/marking']);
});

test('Remove takes all that was kept for a repository, and nothing of its twin’s', async ({
  page,
  app,
  git,
}) => {
  const [repo, twin] = ['project', 'twin'].map((name) => git.repo(name));
  const [shared] = [repo, twin].map((each) => each.commit('Shared', { 'main.py': 'print(1)\n' }));
  const own = repo.commit('Own', { 'main.py': 'print(2)\n' });
  await page.goto(`${app.url}?repo=${twin.url}`);
  await step(page, '1').getByLabel('Done').check();
  await page.goto(`${app.url}?repo=${repo.url}#2`);
  await step(page, '2').getByLabel('Done').check();
  await button(step(page, '2'), 'Try it').click();
  await page.getByRole('textbox', { name: 'main.py', exact: true }).pressSequentially('# mine');
  await expect.poll(() => dumpStoredData(page)).toContain('# mine');
  await page.goto(`${app.url}?repo=${repo.url}&view=edit`);
  await page.getByRole('textbox', { name: 'Prose' }).fill('Drafted words');
  await expect(button(page, 'Undo')).toBeEnabled();
  await page.goto(app.url);
  const { databases } = JSON.parse(await dumpStoredData(page));
  const [id] = databases['treering-library'].stores.repositories.find(
    ([, { name }]) => name === 'project',
  );
  await page.evaluate(
    (records) => {
      for (const [key, value] of Object.entries(records))
        localStorage[`treering.${key}`] = JSON.stringify({ format: 1, value });
    },
    {
      [`book.${id}`]: { transcripts: { 'sh://.#ls': 'a' } },
      [`typed.${id} other `]: { all: [] },
      'book.folder.Notes': { transcripts: { 'sh://.#ls': 'pasted words' } },
      [`left-out.${id}`]: { tags: ['branch'] },
      'conflict-answers': { entries: [[`${own}/main.py`, { typed: 'print(3)' }]] },
      'sign-ins': { [git.url]: { username: 'me', token: 's3cr3t' } },
    },
  );
  // What an earlier release left is taken over as the app starts.
  await page.reload();

  const remove = async (name) => {
    await button(page.getByRole('listitem').filter({ hasText: name }), 'Remove').click();
    const warning = await page.getByRole('dialog').innerText();
    await button(page, 'Remove it').click();
    await status(page, `Removed ${name}`);
    return { warning, left: await dumpStoredData(page) };
  };
  const first = await remove('project');
  expect(first.warning).toContain('The code that you wrote in 1 step goes too.');
  expect(first.left).not.toMatch(new RegExp(`${id}|${own}|# mine|Drafted words`));
  expect(JSON.parse(first.left).databases.treering.stores.ticks).toHaveLength(1);
  expect(first.left).toContain('s3cr3t');
  const second = await remove('twin');
  expect(second.warning).toContain('is forgotten');
  expect(Object.values(JSON.parse(second.left).databases.treering.stores).flat()).toEqual([]);
  expect(second.left).not.toMatch(new RegExp(`${shared}|s3cr3t|pasted words`));
});

test('a design’s repositories are ticked in plain sight, and its templates see only what is ticked @long', async ({
  page,
  app,
  git,
}) => {
  const [marks, exam] = ['marks', 'exam'].map((name) => git.repo(name));
  marks.commit('Marks', { 'all.csv': 'Pupil,9\n' });
  const outputs = 'templates = [{ template = "all.txt", output = "%REPO%.txt", kind = "summary" }]';
  exam.commit('Exercises', {
    'config.toml': `[marks]\npath = "marks"\n[gitsy_outputs]\ntemplate_root = "t"\n${outputs}\n`,
    't/all.txt': '{{ __tera_context }}',
  });
  exam.git('tag', '-a', '-m', SECRET, 'hint', 'main');
  exam.git('tag', 'v1', 'main');
  exam.commit(SECRET, {}, { branch: 'exam-answers', parents: [exam.tips.main] });
  await page.goto(`${app.url}?repo=${marks.url}`);
  await expect(step(page, 1)).toBeVisible();
  await page.goto(`${app.url}?repo=${exam.url}&view=export&result=https://me:s3cr3t@school.lan/`);
  for (const name of ['exam-answers', 'hint'])
    await page.getByRole('checkbox', { name, exact: true }).uncheck();
  await page.reload();
  await expect(page.getByText('With 1 of 2 optional tags')).toBeVisible();
  await page.getByText('More repositories').click();
  await page.getByLabel('Design').selectOption('config.toml, from this repository');
  await status(page, /design asks for it:\s+marks/);
  await expect(page.getByRole('group', { name: 'Branches and tags of marks' })).toBeVisible();
  const both = unzipped(await download(page, 'Download repository site'));
  expect(readdirSync(both)).toEqual(['.nojekyll', 'exam.txt', 'marks.txt']);
  expect(filesHolding(both, /Exercises/)).toHaveLength(1);
  expect(filesHolding(both, new RegExp(`${SECRET}|exam-answers|${git.host}`))).toEqual([]);

  await page.getByRole('group', { name: 'Repositories in the site' }).getByLabel('marks').uncheck();
  const one = unzipped(await download(page, 'Download repository site'));
  expect(readdirSync(one)).toEqual(['.nojekyll', 'exam.txt']);
  await expect(page.getByText('marks is left out')).toBeVisible();
  expect(filesHolding(unzipped(await download(page, 'Download site')), /s3cr3t/)).toEqual([]);

  await link(page, 'History').click();
  await expect(page.getByRole('checkbox', { name: 'hint' })).not.toBeChecked();
  const bundle = await download(page, 'Download bundle');
  expect(exam.git('bundle', 'list-heads', bundle).match(/tags\/.*/g)).toEqual(['tags/v1']);
  const fork = git.repo('fork');
  await page.getByRole('textbox', { name: 'Remote' }).fill(fork.url);
  await button(page, 'Push').click();
  await status(page, 'Pushed main and 1 tag to');
  expect(fork.git('cat-file', '--batch-all-objects', '--batch')).not.toContain(SECRET);
});
