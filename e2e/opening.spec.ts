import { gitServer, proxyServer } from '../src/testing/servers.ts';
import { numberedLines } from '../src/testing/test-repo.ts';
import { button, expect, link, paste, step, test } from './support/fixtures.ts';

function project(git, name = 'owner/project') {
  const repo = git.repo(name);
  repo.commit('First', { 'a.txt': numberedLines(2000) });
  repo.commit('Second', { 'b.txt': 'b\n' });
  return repo;
}

test('a pasted address opens, and opens again with its server gone', async ({ page, app, git }) => {
  const repo = project(git);
  await page.goto(app.url);
  await expect(button(page, 'Open')).toBeDisabled();
  await paste(page, `  ${repo.url}  `);
  await expect(step(page, 1)).toHaveAttribute('data-commit', repo.git('rev-parse', 'main^'));

  await git.stop();
  await page.goto(`${app.url}?repo=${repo.url.replace('.git', '')}&from=main~1`);
  await expect(step(page, 1)).toContainText('Second');
});

test('a forge’s pages open as just their commits', async ({ page, app, git }) => {
  const repo = project(git);
  repo.commit('Topic', { c: '' }, { branch: 'feature/x', parents: [repo.tips.main] });
  repo.commit('Later', { d: '' });
  const root = repo.url.replace('.git', '');
  const contents = page.getByRole('navigation', { name: 'Contents' }).getByRole('link');
  const expectSteps = async (path, titles) => {
    await page.goto(app.url);
    await paste(page, root + path);
    await expect(contents).toContainText(titles);
    await expect(contents).toHaveCount(titles.length);
  };
  await expectSteps('/tree/feature/x/src', ['First', 'Second', 'Topic']);
  await expectSteps('/-/compare/main...feature/x', ['Topic']);
  // The request is newer than the stored copy, and is on no branch.
  repo.git(
    'update-ref',
    'refs/pull/7/head',
    repo.commit('Fix', { e: '' }, { branch: 'feature/x' }),
  );
  repo.git('branch', '-D', 'feature/x');
  await expectSteps('/pull/7/files', ['Topic', 'Fix']);
});

test('the branch with the tutorial is offered, and the pickers set the address', async ({
  page,
  app,
  git,
}) => {
  const repo = project(git);
  repo.setBranch('lesson', repo.tips.main);
  repo.section(
    'Chapter',
    repo.commit('Inner', { c: '' }, { branch: 'side', parents: [repo.tips.main] }),
    'lesson',
  );
  await page.goto(`${app.url}?repo=${repo.url}`);
  await link(page, 'Read lesson (1 section, 4 steps)').click();
  await expect(page).toHaveURL(/to=lesson/);

  await button(page, 'Choose a branch or range').click();
  await expect(button(page, /^main/)).toContainText('2 steps');
  await page.getByLabel('From', { exact: true }).fill('main');
  await page.getByLabel('Structure').selectOption('flat');
  await button(page, 'Show this range').click();
  await expect(step(page, 1)).toContainText('Inner');
  await page.reload();
  await expect(step(page, 1)).toContainText('Inner');
  await page.goBack();
  await expect(step(page, 1)).toContainText('First');
});

test('a download shows its progress, and can be cancelled and tried again', async ({
  page,
  app,
  git,
}) => {
  Object.assign(git, { afterBytes: 500, onLimit: 'stall' });
  await page.goto(`${app.url}?repo=${project(git).url}`);
  await expect(page.getByRole('status')).toContainText('Downloading');
  await button(page, 'Cancel').click();
  await expect(page.getByRole('status')).toHaveText('Cancelled.');
  git.afterBytes = Infinity;
  await button(page, 'Open').click();
  await expect(step(page, 1)).toBeVisible();
});

test('each failure names its cause, and leaves what is stored alone', async ({
  page,
  app,
  git,
}) => {
  const repo = project(git);
  const stranger = repo.commit('Elsewhere', {}, { branch: 'other', parents: [] });
  const expectAlert = async (query, words) => {
    await page.goto(`${app.url}?repo=${query}`);
    await expect(page.getByRole('alert')).toContainText(words);
  };
  await expectAlert(`${repo.url}&to=nope`, 'no branch, tag or commit called “nope”');
  await expectAlert(`${repo.url}&from=${stranger}`, 'not an ancestor');
  await expectAlert(`${repo.url}&structure=spiral`, 'merges');
  await expectAlert('two words', 'not a repository’s address');
  await expectAlert(`${git.url}/nothing`, 'no git repository');
  await expectAlert(git.repo('empty').url, 'empty');
  const second = project(git, 'second');
  git.afterBytes = 500;
  await expectAlert(second.url, 'connection was cut');
  await git.stop();
  await expectAlert(second.url, 'cannot be reached');
  await page.goto(`${app.url}?repo=${repo.url}#2`);
  await expect(step(page, 2)).toContainText('Second');
});

test('a host without CORS is reached through the relay, if it is allowed', async ({
  page,
  relayedApp,
  git,
}) => {
  const other = await gitServer();
  git.cors = other.cors = false;
  await page.goto(`${relayedApp.url}?repo=${project(git).url}`);
  await expect(step(page, 1)).toContainText('First');
  await page.goto(`${relayedApp.url}?repo=${project(other).url}`);
  await expect(page.getByRole('alert')).toContainText(`--allow-host ${other.host}`);
  await other.stop();
});

test('on a static host the public proxy is offered, and one’s own can be set', async ({
  page,
  app,
  git,
  context,
}) => {
  const hosts = new Set();
  context.on('request', (sent) => hosts.add(new URL(sent.url()).hostname));
  git.cors = false;
  await page.goto(`${app.url}?repo=${project(git).url}`);
  await expect(page.getByRole('alert')).toContainText('blocked by CORS');
  await expect(page.getByRole('alert')).toContainText('Its owners can see');
  await expect(button(page, 'Use the public proxy')).toBeEnabled();

  const proxy = await proxyServer(git);
  await button(page, 'Settings').click();
  await page.getByLabel('Proxy').fill(proxy.url);
  await button(page, 'Save').click();
  await page.reload();
  await expect(step(page, 1)).toContainText('First');
  expect([...hosts]).toEqual(['127.0.0.1']);
  await proxy.stop();
});

test('the sample opens with one click, and the logo leads back from any range and view', async ({
  page,
  app,
}) => {
  await page.goto(app.url);
  await button(page, 'Try the sample').click();
  await expect(step(page, 1)).toContainText('Catch the acorns');
  await expect(page.getByText('4 sections, 26 steps')).toBeVisible();

  for (const rest of [
    'to=main',
    'structure=flat&view=history',
    'to=main~1&view=edit',
    'to=main&view=export',
  ]) {
    await page.goto(`${app.url}?repo=sample&${rest}`);
    await expect(link(page, 'Export')).toBeVisible();
    await link(page, 'Treering').click();
    await expect(button(page, 'Try the sample')).toBeVisible();
  }
});
