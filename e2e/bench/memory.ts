// How far Chromium's resident memory rises. It is read from /proc, so this needs Linux.
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { chromium } from '@playwright/test';
import { staticServer } from '../../src/testing/servers.ts';
import { scratch } from '../../src/testing/test-repo.ts';
import { fullBrowser } from '../support/browser.ts';
import { generateHistory } from './histories.ts';
import { whenShown } from './measure.ts';

const MB = 1024 * 1024;
const SAMPLE_MS = 25;
const FIRST_STEP = '[data-step="1"]';

/** Megabytes that a process holds, without the program's own files, which all of them share. */
function residentIn(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const sizes = [...status.matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm)];
    return sizes.reduce((sum, [, kilobytes]) => sum + kilobytes / 1024, 0);
  } catch {
    return 0;
  }
}

/** The most that `work` adds to all the browser's processes, and to those of its tabs alone. */
export async function peakDuring(page, work) {
  const session = await page.context().browser().newBrowserCDPSession();
  const list = async () => (await session.send('SystemInfo.getProcessInfo')).processInfo;
  const total = (some) => some.reduce((sum, { id }) => sum + residentIn(id), 0);
  let processes = await list();
  const sample = () => ({
    all: total(processes),
    tab: total(processes.filter(({ type }) => type === 'renderer')),
  });
  const before = sample();
  const peak = { all: 0, tab: 0 };
  const sampling = setInterval(() => {
    const now = sample();
    for (const key of ['all', 'tab']) peak[key] = Math.max(peak[key], now[key] - before[key]);
  }, SAMPLE_MS);
  const listing = setInterval(async () => (processes = await list().catch(() => processes)), 500);
  try {
    await work();
  } finally {
    clearInterval(sampling);
    clearInterval(listing);
  }
  return peak;
}

/** On the start page, with a profile on disk: a private one keeps its storage in memory. */
export async function inBrowser(app, profile, use) {
  const options = { ...fullBrowser, serviceWorkers: 'block' };
  const context = await chromium.launchPersistentContext(profile, options);
  try {
    const [page] = context.pages();
    page.setDefaultTimeout(600_000);
    await page.addInitScript('window.__name = (value) => value');
    await page.goto(app.url);
    await page.getByLabel('Repository', { exact: true }).waitFor();
    await page.waitForTimeout(1500);
    return await use(page);
  } finally {
    await context.close();
  }
}

export async function open(page, url) {
  await page.getByLabel('Repository', { exact: true }).fill(url);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await whenShown(page, FIRST_STEP);
}

/** A short lesson, and a branch of files that do not compress, a megabyte each. */
function addNoise(repo, megabytes) {
  repo.git('config', 'core.compression', '0');
  repo.git('config', 'pack.window', '0');
  repo.git('config', 'fastimport.unpackLimit', '0');
  repo.commitMany(3, (n) => ({ message: `Step ${n + 1}`, files: { 'a.txt': `${n}\n` } }));
  for (let done = 0; done < megabytes; done += 10) {
    const files = Array.from({ length: Math.min(10, megabytes - done) }, (_, n) => [
      Buffer.from(`M 100644 inline ${n}.bin\ndata ${MB}\n`),
      randomBytes(MB),
    ]);
    const commit = `commit refs/heads/noise-${done}\ncommitter Test <test@example.invalid> 1 +0000\ndata 0\nfrom refs/heads/main\n`;
    repo.bytes(['fast-import', '--quiet'], Buffer.concat([Buffer.from(commit), ...files.flat()]));
  }
  return repo;
}

/** Each ends when all of the repository is stored. */
function waysIn(git, repo, bundle, files) {
  return {
    async 'from a server with filters'(page, size) {
      git.filters = true;
      await open(page, repo.url);
      await untilWhole(page, size);
    },
    async 'from a server without filters'(page) {
      git.filters = false;
      await open(page, repo.url);
    },
    'from a bundle’s address': (page) => open(page, files.url + basename(bundle)),
    async 'from an imported bundle'(page) {
      await page.getByLabel('Import', { exact: true }).setInputFiles(bundle);
      await whenShown(page, FIRST_STEP);
    },
  };
}

/** The rest comes behind the reader, and nothing on the page says when it is done. */
async function untilWhole(page, size) {
  const stored = () => page.evaluate(async () => (await navigator.storage.estimate()).usage);
  const keep = page.getByRole('button', { name: 'Keep it offline' });
  let before;
  do {
    before = await stored();
    await page.waitForTimeout(1000);
    if (await keep.isVisible()) await keep.click();
  } while (before < size * 0.9 || (await stored()) !== before);
}

const rowOf = (history, what, { all, tab }, size, beside) => ({
  history,
  what: `${what} (${Math.round(tab)} MB in the tab)`,
  ours: all * MB,
  beside,
  theirs: size,
  unit: 'bytes',
});

/** Takes a repository in by each way whose name matches `ways`, and then opens the stored copy. */
export async function measureIntake(git, app, name, repo, ways = /./) {
  const bundle = repo.bundle();
  const { size } = statSync(bundle);
  const files = await staticServer(dirname(bundle), '', { cors: true });
  const chosen = Object.entries(waysIn(git, repo, bundle, files)).filter(([way]) => ways.test(way));
  const rows = [];
  const add = (what, peak) =>
    rows.push(rowOf(name, `Peak memory, ${what}`, peak, size, 'the pack'));
  try {
    for (const [way, takeIn] of chosen) {
      const profile = scratch();
      const address = await inBrowser(app, profile, async (page) => {
        add(way, await peakDuring(page, () => takeIn(page, size)));
        return page.url();
      });
      if (way === chosen.at(-1)[0]) {
        const reopen = (page) => page.goto(address).then(() => whenShown(page, FIRST_STEP));
        add(
          'reopened',
          await inBrowser(app, profile, (page) => peakDuring(page, () => reopen(page))),
        );
      }
      rmSync(profile, { recursive: true });
    }
  } finally {
    git.filters = false;
    await files.stop();
    rmSync(bundle);
  }
  return rows;
}

/** A pack just under the limit opens and reopens, and one just over it is refused. */
export async function measureLimit(git, app) {
  const under = addNoise(git.repo('under'), 495);
  const rows = await measureIntake(git, app, '495 MB of noise', under, /without/);
  const over = addNoise(git.repo('over'), 505);
  await inBrowser(app, scratch(), async (page) => {
    let refusal = '';
    const peak = await peakDuring(page, () =>
      open(page, over.url).catch(({ message }) => (refusal = message)),
    );
    if (!refusal.includes('500 MB')) throw new Error(`505 MB was not refused. ${refusal}`);
    rows.push(rowOf('505 MB of noise', 'Peak memory, until refused', peak, 505 * MB, 'the pack'));
  });
  return rows;
}

const EXPORTS = {
  'Download site': 'export',
  'Download EPUB': 'export',
  'Download bundle': 'history',
};

export async function measureExports(git, app, commits) {
  const repo = generateHistory(git.repo(`exported-${commits}`), commits);
  const rows = [];
  for (const [name, view] of Object.entries(EXPORTS)) {
    await inBrowser(app, scratch(), async (page) => {
      await page.goto(`${app.url}?repo=${repo.url}&view=${view}`);
      const button = page.getByRole('button', { name, exact: true });
      await button.click({ trial: true });
      if (name === 'Download site') await page.getByLabel('Include snapshots').uncheck();
      let size;
      const peak = await peakDuring(page, async () => {
        const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
        size = statSync(await download.path()).size;
      });
      const history = `${commits.toLocaleString('en')} commits`;
      rows.push(rowOf(history, `Peak memory, ${name}`, peak, size, 'the file'));
    });
  }
  return rows;
}

export const measureNoise = (git, app, megabytes, ways) =>
  measureIntake(
    git,
    app,
    `${megabytes} MB of noise`,
    addNoise(git.repo(`noise-${megabytes}`), megabytes),
    ways,
  );

/** Of the `given` history alone, if there is one. */
export async function measureMemory(git, app, given) {
  if (!existsSync('/proc/self/status')) throw new Error('Memory can be measured only on Linux.');
  if (given) return measureIntake(git, app, given.name, given.repo);
  return [
    ...(await measureNoise(git, app, 1, /without/)),
    ...(await measureNoise(git, app, 100)),
    ...(await measureLimit(git, app)),
    ...(await measureExports(git, app, 300)),
    ...(await measureExports(git, app, 3000)),
  ];
}
