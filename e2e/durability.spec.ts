import { TestRepo } from '../src/testing/test-repo.ts';
import { button, download, expect, test } from './support/fixtures.ts';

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

test('ending the worker at any point of a write leaves every ref valid', async ({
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
