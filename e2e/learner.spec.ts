import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { scratch } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  resultFrame,
  startBrowser,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';
import { check, editor, startAs, write } from './support/learner.ts';
import { SCHOOL, serveAtSchool } from './support/school.ts';

const DESCRIBE =
  'def describe(age):\n    return ["a sapling", "a grown tree", "an ancient tree"][len(str(age)) - 1]\n';

test('a pupil does a step offline, wrongly and then rightly, and the teacher reads it', async ({
  app,
  page: teacher,
}) => {
  const profile = scratch();
  const first = await startBrowser(profile);
  await first.page.goto(app.url);
  await button(first.page, 'Learn some Python').click();
  await status(first.page, 'Ready to work offline');
  await first.context.close();

  const { context, page } = await startBrowser(profile, { offline: true });
  await page.goto(`${app.url}?repo=sample-python#3.2`);
  await button(step(page, '3.2'), 'Do it myself').click();
  await write(page, 'trees.py', 'def describe(age):\n    return "a sapling"\n');
  await expect(page.locator('ins')).toHaveCount(0);
  await check(page, 'failed', /2 of 3 tests failed.*ancient/s);
  await expect(step(page, '3.2').getByLabel('Done')).not.toBeChecked();

  await write(page, 'trees.py', DESCRIBE);
  await page.reload();
  await expect(editor(page, 'trees.py')).toContainText('len(str(age))');
  await expect(page.locator('ins')).toHaveCount(0);
  await check(page, 'passed', 'All 3 tests passed');
  await expect(step(page, '3.2').getByLabel('Done')).toBeChecked();
  await page.getByLabel('Your name').fill('Pupil');
  const bundle = await download(page, 'Download my work');
  await context.close();

  await teacher.goto(app.url);
  await teacher.getByLabel('Import').setInputFiles(bundle);
  await link(
    teacher.getByRole('navigation', { name: 'Contents' }),
    /Young or old\? \(step 3\.2\)$/,
  ).click();
  await expect(step(teacher, 2)).toContainText(/Pupil.*Check passed it.*len\(str\(age\)\)/s);
});

test('a program is judged by what it prints and draws, in a site on file:// too', async ({
  page,
  app,
}) => {
  await page.goto(`${app.url}?repo=sample-python`);
  const site = await exportSite(page);
  expect(readdirSync(`${site}/site/run`).filter((name) => !name.startsWith('python'))).toEqual([]);
  await page.goto(`${pathToFileURL(site)}/index.html#2`);
  await button(page, 'Do it myself').click();
  const hello = 'print("Hello from the forest!")\n';
  await write(page, 'main.py', `${hello}print("Nice to meet you,", nmae)\n`);
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('Python does not know “nmae”');
  await button(page, 'main.py, line 2').click();
  await expect(editor(page, 'main.py')).toBeFocused();

  await write(page, 'main.py', `${hello}print("Hi,", input("What is your tree called? "))\n`);
  await button(page, 'Run').click();
  await page.getByRole('textbox', { name: 'Input' }).fill('Olive');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('log', { name: 'Output' })).toContainText('Hi, Olive');
  await check(page, 'failed', 'asks for words such as “Nice to meet you,”');
  await write(page, 'main.py', `${hello}input("Name? ")\nprint("Nice to meet you, Olive")\n`);
  await check(page, 'failed', /Given “Robin”.*you, Olive.*you, Robin/s);
  await write(
    page,
    'main.py',
    `${hello}print("Nice to meet you,", input("What is your tree called? "))\n`,
  );
  await check(page, 'passed', 'did what the step asks for');

  await link(page, 'On to step 3.1').click();
  await expect(editor(page, 'main.py')).toContainText('"Nice to meet you,", input');

  await page.goto(`${pathToFileURL(site)}/index.html#4.2`);
  await expect(editor(page, 'drawing.py')).toBeVisible();
  await check(page, 'failed', 'Your drawing has fewer');
  await expect(page.locator('[data-check] img')).toHaveCount(2);
});

function webLesson(git) {
  const repo = git.repo();
  repo.commit('A page', {
    'index.html': '<p></p><script src="a.js"></script>',
    'a.js': 'let words = "One";\ndocument.querySelector("p").append(words);\n',
  });
  repo.commit('Count on', {
    'a.js': 'let words = "One, two";\ndocument.querySelector("p").append(words);\n',
  });
  return repo;
}

test('hints come one at a time, the solution overwrites nothing, and Reset can be undone', async ({
  page,
  app,
  git,
}) => {
  await page.goto(`${app.url}?repo=${webLesson(git).url}#2`);
  await button(page, 'Do it myself').click();
  await expect(resultFrame(page).locator('p')).toHaveText('One');
  await write(page, 'a.js', "// Mine\nlet words='hjkl'\ndocument.querySelector('p').append(words)");
  await expect(resultFrame(page).locator('p')).toHaveText('hjkl');
  await check(page, 'unsure', 'compare it');

  const advice = page.locator('.advice > [role=status]:not([data-check])');
  for (const [shown, later] of [
    ['The next change, of 1 line, is in a.js', 'Look around'],
    ['Look around a.js, line 2', 'One, two'],
    ['One, two', 'nothing more'],
  ]) {
    await button(page, 'Hint').click();
    await expect(advice).toContainText(shown);
    await expect(advice).not.toContainText(later);
    await expect(advice.getByText('Hint again')).toHaveCount(shown === 'One, two' ? 0 : 1);
  }
  await button(page, 'Show solution').click();
  await expect(
    page.getByRole('region', { name: 'The author’s solution' }).locator('ins'),
  ).toContainText('One, two');
  await expect(editor(page, 'a.js')).toContainText('hjkl');
  await expectAccessible(page);

  await button(page, 'Reset').click();
  await expect(editor(page, 'a.js')).not.toContainText('Mine');
  await write(page, 'a.js', '// Afresh');
  for (const words of ['Mine', 'Afresh']) {
    await button(page, 'Undo').click();
    await expect(editor(page, 'a.js')).toContainText(words);
  }
  await write(
    page,
    'a.js',
    "let words='One, two' // Mine\ndocument.querySelector('p').append(words)",
  );
  await check(page, 'passed');
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });

  test('Try it works by touch, Stop ends an endless flood, and nothing typed is lost @long', async ({
    page,
    app,
  }) => {
    await page.goto(`${app.url}?repo=sample-python`);
    await button(page, 'Try it').tap();
    await expect(page.getByRole('log', { name: 'Output' })).toContainText('Hello from the forest!');
    await editor(page, 'main.py').tap();
    await write(page, 'main.py', 'while True:\n    print("again and again")\n');
    await button(page, 'Run').tap();
    await status(page, 'the rest is left out');
    await button(page, 'Stop').tap();
    await status(page, 'Stopped');
    await expectAccessible(page);
    await page.reload();
    await button(page, 'Try it').tap();
    await expect(editor(page, 'main.py')).toContainText('again and again');
  });
});

test('on a phone Check stays in reach, each answer comes into view, and the desk is there next time', async ({
  page,
  app,
  git,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(`${app.url}?repo=${webLesson(git).url}#2`);
  await button(page, 'Do it myself').click();
  await button(page, 'Download my work').scrollIntoViewIfNeeded();
  await expect(button(page, 'Check')).toBeInViewport({ ratio: 1 });
  await check(page, 'failed');
  await expect(page.locator('[data-check]')).toBeInViewport({ ratio: 1 });

  await page.getByText('What to do').click();
  await button(page, 'Show solution').click();
  await expect(page.locator('.authors-code ins')).toBeInViewport({ ratio: 1 });
  await write(page, 'a.js', '// Mine');
  await button(page, 'Download my work').click();
  await expect(page.getByText('Your teacher opens it')).toBeInViewport({ ratio: 0.9 });
  await status(page, 'fill in Your name');

  for (const name of ['Go on where you stopped', 'Continue']) {
    await page.goto(app.url);
    await expect(link(page, 'Go on where you stopped')).toBeInViewport();
    await link(page, name).click();
    await expect(editor(page, 'a.js')).toContainText('// Mine');
  }
  await button(page, 'Close').click();

  await page.evaluate(() => scrollTo(0, 300));
  const before = await button(page, 'Previous').boundingBox();
  await button(page, 'Previous').click();
  await expect(page.locator('[data-step="1"]')).toBeFocused();
  expect((await button(page, 'Previous').boundingBox()).y).toBeCloseTo(before.y, 0);
});

test('on a phone, a section offers its first step, and a long answer is shown whole @long', async ({
  page,
  app,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(`${app.url}?repo=sample-python#3`);
  await button(page, 'Contents').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Contents')).toHaveAttribute('aria-expanded', 'false');

  await button(page, 'Do it myself').first().click();
  await status(page, 'Waiting for you to type a line');
  await expect(page.getByText('What to do')).toBeInViewport();
  await link(page, 'begin with step 3.1').click();
  await expect(page.getByRole('heading', { name: 'Your turn at step 3.1' })).toBeVisible();
  await expect(page.getByText('This is a whole section')).toHaveCount(0);
  await expect(page.locator('.instructions').getByText('How many years old')).toBeVisible();

  await page.goto(`${app.url}?repo=sample-python&view=export`);
  await button(page, 'Download classroom pack').evaluate((it) => it.scrollIntoView(false));
  await download(page, 'Download classroom pack');
  await expect(page.getByText('Unzip it onto a web server')).toBeInViewport({ ratio: 0.95 });
});

test('a program that reads to the end of its input is given one', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.commit('Count', { 'main.py': 'import sys\nprint(len(sys.stdin.readlines()), "lines")\n' });
  await page.goto(`${app.url}?repo=${repo.url}`);
  await button(page, 'Result').click();
  for (const line of ['a', 'b']) {
    await page.getByRole('textbox', { name: 'Input' }).fill(line);
    await button(page, 'Send').click();
  }
  await button(page, 'End input').click();
  await expect(page.getByRole('log', { name: 'Output' })).toContainText('2 lines');
});

test('code that cannot run here says so', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.commit('Start', { 'main.c': 'int main() {}\n' });
  await page.goto(`${app.url}?repo=${repo.url}`);
  await button(page, 'Result').click();
  await status(page, /cannot run C.*cc main\.c/s);
});

test('two learners share a pack, each with their own code, files, ticks and place', async ({
  page,
  context,
  app,
  git,
}) => {
  await page.goto(`${app.url}?repo=${webLesson(git).url}&title=Counting&view=export`);
  const folder = unzipped(await download(page, 'Download classroom pack'));
  await serveAtSchool(context, () => folder);
  await page.goto(SCHOOL);
  await expect(button(page, 'Learn some Python')).toHaveCount(0);
  await startAs(page, 'Ana');
  await link(page, 'Counting').click();

  const goal = page.frameLocator('iframe[title="The finished page"]').frameLocator('iframe');
  await expect(goal.locator('p')).toHaveText('One');
  await page.getByLabel('File', { exact: true }).selectOption('index.html');
  await write(page, 'index.html', '<p></p><img src="my-dot.png"><script src="a.js"></script>');
  await button(page, 'Add a file').click();
  await page.getByLabel('from this device').setInputFiles({
    name: 'my dot.png',
    mimeType: 'image/png',
    buffer: await page.screenshot({ clip: { x: 0, y: 0, width: 7, height: 7 } }),
  });
  await step(page, 1).getByLabel('Done').check();
  await button(page, 'Next').click();
  await expect(goal.locator('p')).toHaveText('One, two');
  await expect(resultFrame(page).locator('img')).toHaveJSProperty('naturalWidth', 7);
  await write(page, 'a.js', '// By Ana');
  await page.reload();
  await expect(editor(page, 'a.js')).toHaveText('// By Ana');
  const commit = await step(page, 2).getAttribute('data-commit');
  await expect(page.locator('body')).not.toContainText(
    new RegExp(`One, two|Source|Try it|History|${commit.slice(0, 7)}`),
  );
  await expectAccessible(page);

  await page.getByLabel('Your name').fill('Ben');
  await page.keyboard.press('Enter');
  await button(page, /^Another person/).click();
  await expect(step(page, 1).getByLabel('Done')).not.toBeChecked();
  await write(page, 'a.js', '// By Ben');

  // A new tab is a new visit. The first one follows whoever is there.
  const other = await context.newPage();
  await other.goto(SCHOOL);
  await expect(button(other, 'Ben')).toBeVisible();
  await expect(other.getByRole('link', { name: /Go on|Continue/ })).toHaveCount(0);
  await button(other, 'Ana').click();
  await expect(other.getByText('1 of 2 done')).toBeVisible();
  await expect(link(other, 'Go on')).toHaveAttribute('href', /#2$/);
  await other.close();
  await expect(editor(page, 'a.js')).toHaveText('// By Ana');
  await button(page, 'Switch learner').click();
  await startAs(page, 'Ben');
  await button(page, 'No: I am another Ben').click();
  await expect(step(page, 1)).toBeVisible();
  await expect(page.locator('body')).not.toContainText('By Ben');
  await button(page, 'Switch learner').click();
  await button(page, 'Remove me from this computer').click();
  await button(page, 'Remove Ben (2)').click();
  await expect(page.getByRole('region', { name: 'Who is here?' })).toBeVisible();
  await startAs(page, 'Ben');
  await button(page, 'Yes: I am Ben').click();
  await expect(editor(page, 'a.js')).toHaveText('// By Ben');
});
