import { button, expect, expectAccessible, resultFrame, step, test } from './support/fixtures.ts';
import { check, write } from './support/learner.ts';
import { PAGE_STEPS } from './support/page-answers.ts';

async function open(tab, app, repo, { prose, given, path, after }) {
  repo.commit('Start', given);
  repo.commit(`Go on\n\n${prose}`, { [path]: after });
  await tab.goto(`${app.url}?repo=${repo.url}#2`);
  await button(tab, 'Do it myself').click();
}

for (const each of PAGE_STEPS) {
  test(`Check judges ${each.title}`, async ({ context, app, git }) => {
    // Some answers throw, which the usual page takes for a fault of the app's.
    const tab = await context.newPage();
    await open(tab, app, git.repo(), each);
    for (const outcome of ['failed', 'unsure', 'passed']) {
      for (const text of each[outcome] ?? []) {
        await write(tab, each.path, text);
        await expect(tab.locator('[data-check]')).toHaveCount(0);
        await check(tab, outcome);
        if (process.env.LOUD)
          console.log(
            each.title,
            outcome,
            (await tab.locator('[data-check]').innerText()).slice(0, 300).replace(/\n+/g, ' / '),
          );
        if (text.includes('color: blue'))
          await expect(resultFrame(tab).locator('[data-marked]')).toHaveText('Trees');
      }
    }
  });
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
