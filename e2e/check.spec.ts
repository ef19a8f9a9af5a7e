import { button, expect, expectAccessible, resultFrame, step, test } from './support/fixtures.ts';
import { check, write } from './support/learner.ts';
import { PAGE_STEPS } from './support/page-answers.ts';

async function open(tab, app, repo, { prose, given, path, after }) {
  repo.commit('Start', given);
  repo.commit(`Go on\n\n${prose}`, { [path]: after });
  await tab.goto(`${app.url}?repo=${repo.url}#2`);
  await button(tab, 'Do it myself').click();
}

/** Loading the app costs more than a verdict, so several steps share a page. */
const STEPS_IN_A_TEST = 5;

for (let first = 0; first < PAGE_STEPS.length; first += STEPS_IN_A_TEST) {
  const steps = PAGE_STEPS.slice(first, first + STEPS_IN_A_TEST);
  const tag = first > 0 ? ' @long' : '';
  test(`Check judges ${steps.map(({ title }) => title).join('; ')}${tag}`, async ({
    context,
    app,
    git,
  }) => {
    test.slow();
    const repo = git.repo();
    let before = [];
    for (const { prose, given, path, after } of steps) {
      const removed = Object.fromEntries(before.map((each) => [each, null]));
      repo.commit('Start', { ...removed, ...given });
      repo.commit(`Go on\n\n${prose}`, { [path]: after });
      before = [...Object.keys(given), path];
    }
    // Some answers throw, which the usual page takes for a fault of the app's.
    const tab = await context.newPage();
    await tab.goto(`${app.url}?repo=${repo.url}&structure=flat#2`);
    await button(tab, 'Do it myself').click();
    for (const [at, each] of steps.entries()) {
      await tab.evaluate((hash) => (location.hash = hash), `#${at * 2 + 2}`);
      await expect(tab.getByText(`Your turn at step ${at * 2 + 2}`)).toBeVisible();
      await expect(tab.locator('[data-check]')).toHaveCount(0);
      await test.step(each.title, () => judgeAnswers(tab, each));
    }
  });
}

async function judgeAnswers(tab, answers) {
  for (const outcome of ['failed', 'unsure', 'passed']) {
    for (const text of answers[outcome] ?? []) {
      await write(tab, answers.path, text);
      await expect(tab.locator('[data-check]')).toHaveCount(0);
      await check(tab, outcome);
      if (text.includes('color: blue'))
        await expect(resultFrame(tab).locator('[data-marked]')).toHaveText('Trees');
    }
  }
}

test('a failure is shown, can be run again, and the author’s own check is hidden and has a hint', async ({
  page: tab,
  app,
  git,
}) => {
  const voting = (test) =>
    `age = int(input("Age? "))\nif ${test}:\n    print("You can vote")\nelse:\n    print("Too young")\n`;
  const prose =
    'Who can vote?\n\n```check\n- input: [17]\n  contains: too young\n  hint: Try just below.\n- input: [18]\n  lacks: young\n```';
  const given = { 'main.py': '' };
  await open(tab, app, git.repo(), { prose, given, path: 'main.py', after: voting('age >= 18') });
  await expect(tab.locator('body')).not.toContainText('Try just below.');
  await write(tab, 'main.py', voting('age >= 17'));
  await check(tab, 'failed', /Given “17”.*too young.*You can vote/s);
  await expectAccessible(tab);
  await button(tab, 'Run mine with this').click();
  await expect(tab.getByRole('log', { name: 'Output' })).toContainText(/Age\? 17\s*You can vote/);
  await button(tab, 'Hint').click();
  await expect(tab.locator('.advice')).toContainText('Try just below.');
  await expect(step(tab, 2).getByLabel('Done')).not.toBeChecked();
  await write(tab, 'main.py', voting('age > 17'));
  await check(tab, 'passed', 'All 2 of the author’s checks');
  await expect(step(tab, 2).getByLabel('Done')).toBeChecked();
});
