import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import makeScratchFolder from '../../src/testing/scratch-folder.ts';
import { gitServer, staticServer } from '../../src/testing/servers.ts';
import { fullBrowser } from '../support/browser.ts';
import { measureCommand } from './command.ts';
import { measureCourses } from './courses.ts';
import { generateCourse, generateHistory } from './histories.ts';
import { JOBS } from './jobs.ts';
import { measureMarking } from './marking.ts';
import { median, printRows, TABLE_HEAD } from './measure.ts';
import { measureMemory } from './memory.ts';
import { firstStep } from './opening.ts';
import { measureRunning } from './running.ts';
import { measureStepping } from './stepping.ts';
import { measureVersions } from './versions.ts';

const { values: flags } = parseArgs({
  options: {
    repo: { type: 'string' },
    from: { type: 'string', default: '' },
    to: { type: 'string', default: 'HEAD' },
    fix: { type: 'string' },
    search: { type: 'string' },
    peer: { type: 'string' },
    only: { type: 'string' },
    rows: { type: 'string' },
    'hand-ins': { type: 'string', default: '30' },
    runs: { type: 'string', default: '5' },
  },
});

const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number, from 1.');
const chosenJobs = flags.rows?.split(',');
if (chosenJobs?.some((job) => !Object.hasOwn(JOBS, job)))
  throw new Error(`--rows takes ${Object.keys(JOBS).join(', ')}.`);
if (chosenJobs?.includes('replay') && !flags.fix)
  throw new Error('The replay row needs --fix FILE.');
if (chosenJobs?.includes('search') && !(flags.search && flags.repo))
  throw new Error('The search row needs --repo PATH and --search NAME.');

const GENERATED = [
  { commits: 100, jobs: ['open', 'open-plain', 'stored'] },
  { commits: 1000, jobs: ['open', 'open-plain', 'site', 'snapshots'] },
  { commits: 2000, jobs: ['dendrify'] },
  { commits: 4000, noiseBytes: 10_500, jobs: ['open', 'open-plain', 'pull-request'] },
  { commits: 5000, jobs: ['open', 'open-plain'] },
  { commits: 10_000, jobs: ['open', 'open-plain', 'stored', 'site', 'turning'] },
];
const USUAL_JOBS = ['open', 'open-plain', 'stored', 'site', 'snapshots', 'turning'];

function* generated(git) {
  for (const { commits, noiseBytes, jobs: all } of GENERATED) {
    const jobs = all.filter((job) => chosenJobs?.includes(job) ?? true);
    if (jobs.length === 0) continue;
    const name = `${commits.toLocaleString('en')} commits${noiseBytes ? ', 40 MB' : ''}`;
    const repo = generateHistory(git.repo(`r${commits}`), commits, { noiseBytes });
    yield { name, jobs, from: '', to: 'main', repo };
  }
}

/** A copy of the repository's branches and tags, with the same default branch. */
function given(git) {
  const source = resolve(process.env.INIT_CWD ?? '.', flags.repo);
  const repo = git.repo('given');
  const inSource = (...args) => repo.git('-C', source, ...args);
  const id = (revision) => inSource('rev-parse', `${revision}^{commit}`);
  repo.git('fetch', '--quiet', source, '+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*');
  /** By name, as a person would type it. A commit without one gets a branch. */
  const nameOf = (revision, branch) => {
    const ref = inSource('rev-parse', '--symbolic-full-name', revision);
    if (/^refs\/(heads|tags)\//.test(ref)) return ref.split('/').slice(2).join('/');
    repo.git('fetch', '--quiet', source, `+${id(revision)}:refs/heads/${branch}`);
    return branch;
  };
  const to = nameOf(flags.to, 'treering-bench');
  const from = flags.from && nameOf(flags.from, 'treering-bench-start');
  const head = inSource('branch', '--show-current');
  const hasHead = head && repo.git('branch', '--list', head);
  repo.git(
    'symbolic-ref',
    'HEAD',
    `refs/heads/${hasHead ? head : nameOf(id(flags.to), 'treering-bench')}`,
  );
  repo.git('repack', '-adq');
  const jobs = chosenJobs ?? [
    ...USUAL_JOBS,
    ...(flags.fix ? ['replay'] : []),
    ...(flags.search ? ['search'] : []),
  ];
  return [{ name: basename(source, '.git'), jobs, repo, from, to }];
}

/** A page in a browser profile of its own. */
async function freshPage() {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  page.setDefaultTimeout(300_000);
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript('window.__name = (value) => value');
  return page;
}

async function runOnce({ jobs, repo, from, to }) {
  const address = `${app.url}?${new URLSearchParams({ repo: repo.url, from, to })}`;
  let stored;
  /** A page whose profile has the whole repository: the server has no filters unless a job says so. */
  const storedPage = async () => {
    if (stored) return stored;
    stored = await freshPage();
    await firstStep(stored, address);
    return stored;
  };
  const range = from ? `${from}..${to}` : to;
  const context = {
    git,
    app,
    repo,
    address,
    range,
    fix: flags.fix,
    name: flags.search,
    freshPage,
    storedPage,
  };
  const rows = [];
  for (const job of jobs) rows.push(...(await JOBS[job](context)));
  await stored?.close();
  return rows;
}

async function measure(history) {
  const all = [];
  for (let run = 0; run < runs; run++) all.push(await runOnce(history));
  return all[0].map((row, index) => ({
    ...row,
    history: history.name,
    ours: median(all.map((rows) => rows[index].ours)),
    theirs: median(all.map((rows) => rows[index].theirs)),
  }));
}

/** A course of branches, beside the same commits on one branch. */
async function measureBranches() {
  const open = (repo) =>
    measure({ name: '200 branches', jobs: ['open-plain', 'stored'], repo, from: '', to: '' });
  const plain = await open(generateCourse(git.repo('one-branch'), 0));
  const course = await open(generateCourse(git.repo('course'), 200));
  const beside = 'The same commits on one branch';
  return course.map((row, index) => ({ ...row, beside, theirs: plain[index].ours }));
}

const GROUPS = {
  async histories() {
    for (const history of flags.repo ? given(git) : generated(git))
      printRows(await measure(history));
  },
  branches: async () => printRows(await measureBranches()),
  async command() {
    if (!flags.repo) throw new Error('The command row needs --repo PATH.');
    printRows(await measureCommand(given(git)[0], flags.peer, runs));
  },
  courses: async () => printRows(await measureCourses({ git, app, freshPage }, runs)),
  stepping: async () => printRows(await measureStepping(git, browser, app, runs)),
  running: async () => printRows(await measureRunning(git, browser, app, runs)),
  versions: () => printRows(measureVersions(runs)),
  marking: async () => printRows(await measureMarking(git, app, Number(flags['hand-ins']))),
  memory: async () => printRows(await measureMemory(git, app, flags.repo && given(git)[0])),
};
// Memory and marking take minutes, and memory 2 GB of disk, so they are measured only when asked for.
const timedGroups = Object.keys(GROUPS).filter(
  (name) => !['memory', 'marking', 'command'].includes(name),
);
const allGroups = flags.repo || chosenJobs ? ['histories'] : timedGroups;
const groups = flags.only?.split(',') ?? allGroups;
if (groups.some((name) => !Object.hasOwn(GROUPS, name)))
  throw new Error(`--only takes ${Object.keys(GROUPS).join(', ')}.`);

const removeScratchFolder = makeScratchFolder();
const git = await gitServer();
const app = await staticServer('dist');
const browser = await chromium.launch(fullBrowser);
try {
  console.log(`Medians of ${runs} runs, in Chromium ${browser.version()}.\n\n${TABLE_HEAD}`);
  for (const name of groups) await GROUPS[name]();
} finally {
  await Promise.all([browser.close(), git.stop(), app.stop()]);
  removeScratchFolder();
}
