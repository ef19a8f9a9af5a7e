import { writeMarks } from '../src/exercise/marks.ts';
import { readHandIn } from '../src/exercise/hand-in/read-hand-in.ts';
import { button, expect, expectAccessible, link, status, test } from './support/fixtures.ts';
import { editor, write } from './support/learner.ts';

test('work leaves a frame that allows no downloads, carries on elsewhere, and gets its marks', async ({
  page,
  app,
  browser,
}) => {
  const school = await (await browser.newContext()).newPage();
  const framed = `<iframe sandbox="allow-scripts allow-same-origin" width="1200" height="680"
    src="${app.url}?repo=sample-python&mode=do#2"></iframe>`;
  await school.route('**/platform', (route) =>
    route.fulfill({ contentType: 'text/html', body: framed }),
  );
  await school.goto(`${app.url}platform`);
  const frame = school.frameLocator('iframe').first();
  await editor(frame, 'main.py').fill('print("From school")');
  await frame.getByLabel('Your name').fill('Ada');
  await button(frame, 'Download my work').click();
  await status(frame, 'use Copy my work as text');
  await button(frame, 'Copy my work as text').click();
  const text = await frame.getByLabel('Your work, as text').inputValue();
  await school.context().close();

  await page.goto(app.url);
  await button(page, 'Paste work').click();
  await page.getByRole('dialog').getByRole('textbox').fill(text);
  await button(page, 'Read it').click();
  await expect(button(page, 'Carry on with this work')).toBeVisible();
  await expect(link(page, 'Export')).toHaveCount(0);
  await button(page, 'Carry on with this work').click();
  await expect(editor(page, 'main.py')).toContainText('From school');
  await expect(page.getByLabel('Your name')).toHaveValue('Ada');
  await write(page, 'main.py', 'print("From home")');

  const { learner, lessons } = await readHandIn(Buffer.from(text));
  const giveBack = async (to, comment) => {
    const steps = [{ id: lessons[0].steps[0].id, mark: '7/10', comment }];
    const marks = { learner: to, made: 1, lessons: [{ tutorial: lessons[0].tutorial, steps }] };
    await link(page, 'Treering').click();
    await page.getByLabel('Import').setInputFiles({
      name: 'marks.json',
      mimeType: 'application/json',
      buffer: Buffer.from(writeMarks(marks)),
    });
  };
  await giveBack(learner, 'Use <b>name</b>');
  await expect(page.getByRole('note')).toContainText(/7\/10.*Use <b>name<\/b>/s);
  await expect(editor(page, 'main.py')).toContainText('From home');
  await expectAccessible(page);
  await giveBack({ id: 'ben', name: 'Ben' }, 'For Ben');
  await status(page, 'work by Ben that is not on this computer');
  await link(page, 'Go on where you stopped').click();
  await expect(page.getByRole('note')).toContainText('Use <b>name</b>');
});
