import { timeCommand, whenShown } from './measure.ts';

/**
 * Runs in the page before the app does. Export starts to read the repository as soon as it opens, so
 * the clock starts then, and the choice and the click come the moment that they can.
 */
function downloadAtOnce() {
  const wanted = new URLSearchParams(location.search).get('view') === 'export';
  if (!wanted) return;
  const observer = new MutationObserver(async () => {
    if (!document.querySelector('#snapshots-help')) return;
    window.exportOpened ??= performance.now();
    const choice = document.querySelector('[aria-describedby=snapshots-help]');
    if (!choice) return;
    observer.disconnect();
    if (choice.checked !== (sessionStorage.benchSnapshots === 'true')) choice.click();
    await Promise.resolve();
    const buttons = [...document.querySelectorAll('button')];
    buttons.find((button) => button.textContent.trim() === 'Download site').click();
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });
}

const prepared = new WeakSet();

/** The page and its worker are new, and have shown no step. */
export async function measureSite({ storedPage, address, repo, range }, snapshots) {
  const page = await storedPage();
  if (!prepared.has(page)) await page.addInitScript(downloadAtOnce);
  prepared.add(page);
  await page.evaluate((wanted) => (sessionStorage.benchSnapshots = wanted), snapshots);
  const download = page.waitForEvent('download');
  download.catch(() => {});
  await page.goto(`${address}&view=export`, { waitUntil: 'commit' });
  const saved = await whenShown(page, '[role=status]', 'Saved');
  const opened = await page.evaluate(() => window.exportOpened);
  if ((await page.getByLabel('Include snapshots').isChecked()) !== snapshots)
    throw new Error('Include snapshots was not set as asked.');
  await (await download).delete();
  // Export goes on measuring, which would slow git down.
  await page.goto(new URL('icon.svg', address).href);
  return [
    {
      what: `Download site, cold, ${snapshots ? 'with' : 'without'} snapshots`,
      ours: saved - opened,
      beside: '`git log -p`',
      theirs: await timeCommand(`git log -p --diff-merges=first-parent '${range}'`, repo.path),
    },
  ];
}
