// A learner's work through new editions, other tabs and a full disk.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { scratch } from '../src/testing/test-repo.ts';
import { fileBox, retype } from './support/editor.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  status,
  step,
  test,
} from './support/fixtures.ts';
import { doStep, expectDone, GREETINGS, openDesk, writeLesson } from './support/school.ts';

/** Step 1 is mended, a new step follows it, and the last is gone. */
const MENDED = [['Say hello', 'print("Hello")'], ['Wait', 'pass'], GREETINGS[1]];

async function importLesson(page, app, repo) {
  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles(repo.bundle());
  await expect(step(page, 1)).toBeVisible();
}

/** It answers "not modified" by a file's date, as most static servers do. */
async function pythonServer(folder) {
  const options = ['-u', '-m', 'http.server', '0', '--bind', '127.0.0.1', '--directory', folder];
  const child = spawn('python3', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [printed] = await once(child.stdout, 'data');
  return { url: /http:[^)]+/.exec(printed)[0], stop: () => child.kill() };
}

/** Python's zipfile leaves the dates out, which an ordinary unzip keeps. */
const UNZIP = `import os, sys, time, zipfile
with zipfile.ZipFile(sys.argv[1]) as zip:
    for item in zip.infolist():
        os.utime(zip.extract(item, sys.argv[2]), (time.mktime(item.date_time + (0, 0, -1)),) * 2)`;

test('a mended pack reaches a pupil at the same address and step, with all their work @long', async ({
  page: teacher,
  app,
  browser,
}) => {
  const folder = scratch();
  const publish = async (repo, { isUnlike = false } = {}) => {
    await importLesson(teacher, app, repo);
    if (isUnlike) {
      await button(teacher, 'Replace the earlier edition').click();
      await status(teacher, 'This is a new edition');
    }
    await link(teacher, 'Export').click();
    execFileSync('python3', [
      '-c',
      UNZIP,
      await download(teacher, 'Download classroom pack'),
      folder,
    ]);
  };
  const repo = writeLesson(GREETINGS);
  await publish(repo);
  const school = await pythonServer(folder);
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  try {
    const pupil = await context.newPage();
    await pupil.goto(school.url);
    await status(pupil, 'Ready to work offline');
    const address = await link(pupil, 'greetings').getAttribute('href');
    await link(pupil, 'greetings').click();
    await doStep(pupil, '1', 'print("Hi")');
    await doStep(pupil, '3', 'print("See you")');
    await doStep(pupil, '2', 'print(2)');
    await button(pupil, 'Share').click();
    const shared = await pupil.getByRole('textbox', { name: 'Link' }).inputValue();

    await publish(writeLesson(MENDED, repo), { isUnlike: true });
    await button(pupil.getByRole('dialog'), 'Close').click();
    await openDesk(pupil, '2');
    await pupil.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(button(pupil, 'Update now')).toBeInViewport();
    await Promise.all([pupil.waitForEvent('load'), button(pupil, 'Update now').click()]);
    await expect(step(pupil, 3)).toContainText('Count');
    school.stop();
    await expectDone(pupil, '3', 'print(2)');
    await expectDone(pupil, '1', 'print("Hi")');
    await expect(step(pupil, 1)).toContainText('Say hello');
    await expect(pupil.getByText('2 of 3 done')).toBeVisible();
    await pupil.getByText('Set aside: your code for 1 step').click();
    await expect(pupil.locator('.set-aside')).toContainText(/Say goodbye.*print\("See you"\)/s);
    await expectAccessible(pupil);

    await pupil.goto(school.url);
    await expect(link(pupil, 'greetings')).toHaveAttribute('href', address);
    await expect(link(pupil, 'Continue')).toHaveCount(1);
    await pupil.goto(shared);
    await expect(step(pupil, 3)).toContainText('Count');
  } finally {
    school.stop();
    await context.close();
  }
});

test('over plain http, a lesson’s link also renews an earlier pack’s start page', async ({
  page,
}) => {
  const folder = scratch();
  writeFileSync(`${folder}/index.html`, 'An earlier pack');
  utimesSync(`${folder}/index.html`, new Date('2000'), new Date('2000'));
  const school = await pythonServer(folder);
  const url = school.url.replace('127.0.0.1', 'school.test');
  try {
    await page.goto(url);
    for (const part of ['dist', 'e2e/stored/format-3-pack'])
      cpSync(part, folder, { recursive: true });
    const [{ address }] = JSON.parse(readFileSync(`${folder}/classroom.json`, 'utf8')).lessons;
    await page.goto(`${url}?repo=${address.repo}`);
    await expect(step(page, 1)).toBeVisible();
    await page.goto(url);
    await expect(link(page, 'greetings')).toBeVisible();
  } finally {
    school.stop();
  }
});

test('a site that is replaced keeps its work, whatever another page on file:// clears @long', async ({
  page,
  app,
  browser,
}) => {
  const repo = writeLesson(GREETINGS);
  await importLesson(page, app, repo);
  const folder = await exportSite(page);
  const pupil = await browser.newPage();
  await pupil.goto(pathToFileURL(`${folder}/index.html`).href);
  await doStep(pupil, '2', 'print(2)');
  await pupil.evaluate(() => localStorage.clear());

  await importLesson(page, app, writeLesson(GREETINGS.toSpliced(1, 0, MENDED[1]), repo));
  await status(page, 'This is a new edition');
  renameSync(folder, `${folder}-old`);
  renameSync(await exportSite(page), folder);
  await pupil.reload();
  await expect(step(pupil, 3)).toContainText('Count');
  await expectDone(pupil, '3', 'print(2)');
  await pupil.close();
});

test('work follows a site that is made again on another computer @long', async ({
  app,
  browser,
}) => {
  const folder = scratch();
  const pupil = await browser.newPage();
  const publishAndOpen = async (steps) => {
    const teacher = await browser.newPage();
    await importLesson(teacher, app, writeLesson(steps));
    cpSync(await exportSite(teacher), folder, { recursive: true });
    await teacher.close();
    await pupil.goto('about:blank');
    await pupil.goto(pathToFileURL(`${folder}/index.html`).href);
    await expect(step(pupil, 1)).toBeVisible();
  };

  await publishAndOpen(GREETINGS);
  await doStep(pupil, '2', 'print(2)');
  await publishAndOpen(GREETINGS.toSpliced(1, 0, MENDED[1]));
  await expectDone(pupil, '3', 'print(2)');
  await pupil.close();
});

test('tabs follow each other, and nothing that a learner does at the desk is final', async ({
  page,
  context,
  app,
}) => {
  await importLesson(page, app, writeLesson(GREETINGS));
  const other = await context.newPage();
  await other.goto(page.url());
  await openDesk(other, '1');
  await doStep(page, '1', 'print("Solved")');
  await expect(fileBox(other, 'main.py')).toHaveText('print("Solved")');
  await expect(step(other, 1).getByLabel('Done')).toBeChecked();
  await fileBox(other, 'main.py').press('End');
  await other.keyboard.insertText(' # mine');
  await expect(fileBox(page, 'main.py')).toHaveText('print("Solved") # mine');
  await other.close();

  await fileBox(page, 'main.py').focus();
  await page.keyboard.insertText('x'.repeat(1_000_000));
  await expect(page.getByRole('alert')).toContainText('too long to edit');

  await button(page, 'Reset').click();
  await page.reload();
  await openDesk(page, '1');
  await button(page, 'Undo').click();
  await expect(fileBox(page, 'main.py')).toHaveText('print("Solved") # mine');
  await button(page, 'Earlier versions').click();
  await expectAccessible(page);
  await button(page, 'Go back to this').click();
  await expect(fileBox(page, 'main.py')).toHaveText('print("Solved")');

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await retype(page, 'main.py', 'print("Held")');
  await expect(page.getByRole('alert')).toContainText('no room left');
  await openDesk(page, '2');
  await openDesk(page, '1');
  await expect(fileBox(page, 'main.py')).toHaveText('print("Held")');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
});
