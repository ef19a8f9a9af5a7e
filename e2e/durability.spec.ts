import { TestRepo } from '../src/testing/test-repo.ts';
import { button, download, expect, paste, step, test } from './support/fixtures.ts';

/** Ends the worker just before its nth write to IndexedDB. */
function endWorkerAtWrite(worker, nth) {
  return worker.evaluate((left) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (--left > 0) return put.apply(this, values);
      self.close();
    };
  }, nth);
}

test('ending the worker at any point of a write leaves every ref valid @long', async ({
  browser,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Start\n', { a: '1' });
  repo.commit('<s>One\n', { a: '2' });
  repo.commit('</s>Section\n');
  const outcomes = [];
  for (let nth = 1; !outcomes.includes('finished'); nth++) {
    const page = await browser.newPage();
    await page.goto(`${app.url}?repo=${repo.url}&view=history`);
    await page.getByRole('textbox', { name: 'New branch' }).fill('main');
    await button(page, 'Dendrify').click();
    // lightning-fs saves its directory once more when it goes idle.
    await expect
      .poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length))
      .toBe(0);
    const [worker] = page.workers();
    await endWorkerAtWrite(worker, nth);
    const ended = new Promise((resolve) => worker.on('close', () => resolve(false)));
    await button(page, 'Replace it').click();
    const finished = await Promise.race([
      ended,
      page
        .getByText('Wrote the branch')
        .waitFor()
        .then(
          () => true,
          () => false,
        ),
    ]);

    await page.reload();
    const copy = new TestRepo();
    copy.git('fetch', await download(page, 'Download bundle'), 'main:main');
    copy.git('fsck', '--strict');
    const isOld = copy.git('rev-parse', 'main') === repo.tips.main;
    outcomes.push(finished ? 'finished' : isOld ? 'old' : 'new');
    expect(copy.git('rev-list', '--count', 'main')).toBe('3');
    if (finished) expect(isOld).toBe(false);
    await page.close();
  }
  expect(outcomes.join()).toMatch(/^(old,){4,}(new,)*finished$/);
});

test('ending the worker at any point of a clone leaves a library that works @long', async ({
  browser,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Start\n', { a: '1' });
  const listed = [];
  for (let nth = 1; nth <= 7; nth++) {
    const page = await browser.newPage();
    await page.goto(app.url);
    const [worker] = await Promise.all([
      page.waitForEvent('worker'),
      page.getByRole('textbox').focus(),
    ]);
    await endWorkerAtWrite(worker, nth);
    await Promise.all([worker.waitForEvent('close'), paste(page, repo.url)]);
    await page.goto(app.url);
    if (nth > 1) listed.push(await page.getByRole('listitem').textContent());
    await paste(page, repo.url);
    await expect(step(page, 1)).toContainText('Start');
    await page.close();
  }
  expect(listed).toEqual(Array(6).fill(expect.stringContaining('Unfinished download')));
});
