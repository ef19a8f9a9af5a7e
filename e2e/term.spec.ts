// A term in small: a teacher, a computer that two learners share, and one learner's home.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { staticServer } from '../src/testing/servers.ts';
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
import { editor, startAs, write } from './support/learner.ts';
import { writeLesson } from './support/school.ts';

const ASK = 'age = int(input("Age? "))';
const LESSON = [
  ['Ask for an aeg', ASK],
  ['Say next year’s', 'print(age + 1)'],
];
const ADAS = 'years = int(input("Age? "))';

async function doStep(page, number, code) {
  await page.evaluate((hash) => (location.hash = hash), number);
  await expect(step(page, number)).toBeVisible();
  await write(page, 'main.py', code);
}

test('a class is published, worked on anywhere, mended, marked and handed back', async ({
  page: teacher,
  app,
  git,
  browser,
}) => {
  const address = `${app.url}?repo=${writeLesson(LESSON, git.repo('ages')).url}`;
  await teacher.goto(`${address}&view=give`);
  await teacher.getByLabel('Name of the class').fill('Year 7');
  const folder = unzipped(await download(teacher, 'Download classroom pack'));
  const school = await staticServer(folder);
  const [shared, home] = [await browser.newPage(), await browser.newPage()];
  try {
    const adasFirst = await test.step('two learners share a computer', async () => {
      await shared.goto(school.url);
      await link(shared, 'ages').click();
      await button(shared, 'Type my name').click();
      await shared.keyboard.type('Ada');
      await doStep(shared, '1', ADAS);
      const file = await download(shared, 'Download my work');
      await button(shared, 'Switch learner').click();
      await startAs(shared, 'Ben');
      await expect(shared.getByLabel('Your name')).toHaveValue('Ben');
      await expect(editor(shared, 'main.py')).not.toContainText('years');
      await button(shared, 'Next').click();
      await expect(editor(shared, 'main.py')).toContainText(ASK);
      await doStep(shared, '1', ASK);
      await doStep(shared, '2', `${ASK}\nprint(13)`);
      await button(shared, 'Show solution').click();
      return file;
    });

    await test.step('the teacher mends the lesson', async () => {
      await teacher.goto(`${address}&view=edit`);
      await teacher.getByRole('textbox', { name: 'Title' }).fill('Ask for an age');
      await expect(teacher.getByRole('option', { name: /Ask for an age/ })).toBeVisible();
      await link(teacher, 'Treering').click();
      cpSync(unzipped(await download(teacher, 'Publish again')), folder, { recursive: true });
    });

    const adas = await test.step('Ada carries on at home', async () => {
      await home.goto(school.url);
      await home.getByLabel('Import').setInputFiles(adasFirst);
      await button(home, 'Carry on with this work').click();
      await expect(editor(home, 'main.py')).toContainText('years');
      await expect(step(home, 1)).toContainText('Ask for an age');
      await doStep(home, '2', `${ADAS}\nprint(1 + years)`);
      return download(home, 'Download my work');
    });

    await shared.reload();
    await expect(editor(shared, 'main.py')).toContainText('print(13)');
    const bens = await download(shared, 'Download my work');

    const marks = await test.step('the teacher marks', async () => {
      const zip = zipSync({
        'Ada/work.zip': zipSync({ 'work.bundle': readFileSync(adas) }),
        'Ada/earlier.bundle': readFileSync(adasFirst),
        'Ben/work.bundle': readFileSync(bens),
        'Cy/work.bundle': readFileSync(bens).subarray(0, 300),
      });
      const file = { name: 'all.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) };
      await teacher.getByLabel('Import').setInputFiles(file);
      await expect(teacher.getByRole('alert')).toContainText('all.zip/Cy/work.bundle');
      const table = teacher.getByRole('table', { name: 'Class', exact: true });
      await expect(table.getByRole('row')).toHaveText(
        [
          /Ask for an age/,
          /Ada(?!.*seen).*Passed.*Passed/s,
          /Ben.*Passed, solution seen elsewhere.*Not yet, solution seen/s,
        ],
        { timeout: 45_000 },
      );
      await expectAccessible(teacher);

      await button(teacher, 'Remove all').focus();
      for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter'])
        await teacher.keyboard.press(key);
      const dialog = teacher.getByRole('dialog');
      await expect(dialog.locator('ins')).toHaveText('print(13)');
      await dialog.getByLabel('Mark').fill('1');
      await dialog.getByLabel('Comment').fill('=age + 1, not 13');
      await dialog.getByLabel('Input').fill('40');
      await teacher.keyboard.press('Enter');
      await expect(dialog.getByRole('log')).toContainText(/40\s+13/);
      await expectAccessible(teacher);

      await teacher.goto(app.url);
      await button(teacher, 'Mark their work').click();
      await expect(table).toBeVisible();
      await expect(teacher.getByText('so all are shown')).toBeHidden();
      const csv = readFileSync(await download(teacher, 'Download marks'), 'utf8');
      expect(csv).toContain(`"Not yet, solution seen",1,"'=age + 1, not 13"`);
      const files = unzipped(await download(teacher, 'Hand back'));
      await status(teacher, 'a file for 1 learner');
      expect(readdirSync(files)).toEqual(['marks-ben.json']);
      return `${files}/marks-ben.json`;
    });

    await link(shared, 'Treering').click();
    await shared.getByLabel('Import').setInputFiles(marks);
    await expect(shared.getByRole('note')).toContainText('=age + 1, not 13');
    await expect(editor(shared, 'main.py')).toContainText('print(13)');
  } finally {
    await Promise.all([shared.close(), home.close(), school.stop()]);
  }
});
