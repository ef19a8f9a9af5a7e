import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import makeScratchFolder from '../../src/testing/scratch-folder.ts';
import { gitServer, staticServer } from '../../src/testing/servers.ts';
import { launchOptions } from '../support/browser.ts';
import { generateCourse, generateHistory } from './histories.ts';
import { JOBS } from './jobs.ts';
import { median, printTable } from './measure.ts';
import { measureRunning } from './running.ts';
import { measureVersions } from './versions.ts';

const { values: flags } = parseArgs({
  options: {
    repo: { type: 'string' },
    from: { type: 'string', default: '' },
    to: { type: 'string', default: 'HEAD' },
    fix: { type: 'string' },
    only: { type: 'string' },
    runs: { type: 'string', default: '5' },
  },
});

function generated(git) {
  const history = (commits, jobs, options = {}) => {
    const name = `${commits.toLocaleString('en')} commits${options.noiseBytes ? ', 40 MB' : ''}`;
    return {
      name,
      jobs,
      from: '',
      to: 'main',
      repo: generateHistory(git.repo(`r${commits}`), commits, options),
    };
  };
  return [
    history(100, ['clone', 'stored']),
    history(1000, ['clone', 'site']),
    history(2000, ['clone', 'dendrify']),
    history(4000, ['clone'], { noiseBytes: 10_500 }),
    history(10_000, ['clone', 'stored', 'site', 'turning']),
  ];
}

function given(git) {
  const source = resolve(process.env.INIT_CWD ?? '.', flags.repo);
  const repo = git.repo('given');
  repo.git('fetch', '--quiet', source, '+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*');
  const id = (revision) => revision && repo.git('-C', source, 'rev-parse', `${revision}^{commit}`);
  repo.git('fetch', '--quiet', source, `+${id(flags.to)}:refs/heads/treering-bench`);
  repo.git('repack', '-adq');
  const name = basename(source, '.git');
  return [
    {
      name,
      jobs: ['clone', 'stored', 'site', 'turning', ...(flags.fix ? ['replay'] : [])],
      repo,
      from: id(flags.from),
      to: id(flags.to),
    },
  ];
}

async function measure({ name, jobs, repo, from, to }, browser, app) {
  const times = jobs.map(() => ({ ours: [], theirs: [] }));
  for (let run = 0; run < Number(flags.runs); run++) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    page.setDefaultTimeout(300_000);
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await page.addInitScript('window.__name = (value) => value');
    const address = `${app.url}?repo=${repo.url}&from=${from}&to=${to}`;
    const context = { page, repo, address, fix: flags.fix, range: from ? `${from}..${to}` : to };
    for (const [index, job] of jobs.entries())
      times[index].ours.push(await JOBS[job].ours(context));
    await page.close();
    for (const [index, job] of jobs.entries())
      times[index].theirs.push(await JOBS[job].theirs?.(context));
  }
  return jobs.map((job, index) => {
    const { ours, theirs } = times[index];
    return { ...JOBS[job], history: name, ours: median(ours), theirs: median(theirs) };
  });
}

/** A course of branches, beside the same commits on one branch. */
async function measureBranches(git, browser, app) {
  const open = (repo) =>
    measure(
      { name: '200 branches', jobs: ['clone', 'stored'], repo, from: '', to: '' },
      browser,
      app,
    );
  const plain = await open(generateCourse(git.repo('one-branch'), 0));
  const course = await open(generateCourse(git.repo('course'), 200));
  return course.map((row, index) => ({ ...row, beside: 'one branch', theirs: plain[index].ours }));
}

const removeScratchFolder = makeScratchFolder();
const [git, app, browser] = [
  await gitServer(),
  await staticServer('dist'),
  await chromium.launch(launchOptions),
];
try {
  const runs = Number(flags.runs);
  const groups = {
    async histories() {
      const histories = flags.repo ? given(git) : generated(git);
      const measured = [];
      for (const history of histories) measured.push(...(await measure(history, browser, app)));
      return measured;
    },
    branches: () => measureBranches(git, browser, app),
    running: () => measureRunning(git, browser, app, runs),
    versions: () => measureVersions(runs),
  };
  const wanted = flags.repo ? ['histories'] : (flags.only?.split(',') ?? Object.keys(groups));
  const rows = [];
  for (const name of wanted) {
    if (!groups[name]) throw new Error(`--only takes ${Object.keys(groups).join(', ')}.`);
    rows.push(...(await groups[name]()));
  }
  console.log(`Medians of ${flags.runs} runs, in Chromium ${browser.version()}.\n`);
  printTable(rows);
} finally {
  await Promise.all([browser.close(), git.stop(), app.stop()]);
  removeScratchFolder();
}
