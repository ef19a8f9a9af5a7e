// From an address to the first step, and what it costs the network.
import { scratch } from '../../src/testing/test-repo.ts';
import { timeCommand, whenShown } from './measure.ts';

export async function firstStep(page, address) {
  await page.goto('about:blank');
  await page.goto(address, { waitUntil: 'commit' });
  return whenShown(page, '[data-step="1"]');
}

/** The page's clock once it no longer says that the rest is arriving. */
export async function whenWhole(page) {
  const handle = await page.waitForFunction(() => {
    const said = document.querySelector('.masthead').textContent;
    if (said.includes('Needs the network')) throw new Error('The copy did not become whole.');
    return !said.includes('Still downloading…') && performance.now();
  });
  return handle.jsonValue();
}

export async function measureOpening({ git, repo, address, freshPage }, filters) {
  git.filters = filters;
  const page = await freshPage();
  const first = await firstStep(page, address);
  const whole = filters ? await whenWhole(page) : first;
  await page.close();
  const clone = {
    beside: '`git clone --bare`',
    theirs: await timeCommand(`git clone --bare ${repo.url} copy`, scratch()),
  };
  git.filters = false;
  if (!filters) return [{ what: 'First step and whole copy, no filters', ours: first, ...clone }];
  return [
    { what: 'First step, with filters', ours: first, ...clone },
    { what: 'Whole copy, with filters', ours: whole, ...clone },
  ];
}

/** Long enough for the app to store what makes the next opening quick. */
const READING_MS = 2500;

export async function measureStored({ git, address, freshPage }) {
  git.filters = true;
  const page = await freshPage();
  const theirs = await firstStep(page, address);
  await whenWhole(page);
  await page.waitForTimeout(READING_MS);
  const ours = await firstStep(page, address);
  await page.close();
  git.filters = false;
  return [
    { what: 'First step, when stored', ours, beside: 'The first visit, with filters', theirs },
  ];
}

const PULL_REF = 'refs/pull/1/head';
const PULL_COMMITS = 3;
/** As a real one does, it starts from a commit that the default branch has since left behind. */
const COMMITS_BEHIND = 10;

/** Each commit adds a line to one source file. Returns the commits. */
function addPullRequest(repo) {
  const line = repo.git('rev-list', '--first-parent', `-${COMMITS_BEHIND + 1}`, 'HEAD');
  let parent = line.split('\n').at(-1);
  const all = repo.git('ls-tree', '-rz', '--name-only', parent).split('\0');
  const paths = all.filter((path) => /\.(js|ts|py|c|rs|go|java|rb|md)$/.test(path));
  if (paths.length === 0) throw new Error('There is no source file for a pull request to change.');
  const commits = [];
  for (let index = 0; index < PULL_COMMITS; index++) {
    const path = paths[Math.floor(((index + 0.5) * paths.length) / PULL_COMMITS)];
    const files = { [path]: `${repo.git('show', `${parent}:${path}`)}\nOne more line\n` };
    parent = repo.commit(`Change ${path}\n`, files, { branch: 'treering-pull', parents: [parent] });
    commits.push(parent);
  }
  repo.git('update-ref', PULL_REF, parent);
  repo.git('update-ref', '-d', 'refs/heads/treering-pull');
  return commits;
}

/** The size of a pack of the commits, and both sides of the files and folders that they change. */
function ownBytes(repo, commits) {
  const ids = commits.flatMap((commit) => [
    commit,
    ...repo.git('rev-parse', `${commit}^{tree}`, `${commit}~^{tree}`).split('\n'),
    ...repo.git('diff-tree', '-r', '-t', `${commit}~`, commit).match(/\b[\da-f]{40}\b/g),
  ]);
  return repo.bytes(['pack-objects', '--stdout', '-q'], `${ids.join('\n')}\n`).length;
}

export async function measurePullRequest({ git, repo, app, freshPage }) {
  const commits = addPullRequest(repo);
  git.filters = true;
  git.sent = 0;
  const page = await freshPage();
  await firstStep(page, `${app.url}?repo=${repo.url}/pull/1`);
  for (const commit of commits.slice(1)) {
    await page.keyboard.press('ArrowRight');
    await whenShown(page, `[data-commit="${commit}"]`);
  }
  // Whatever the app fetches unasked counts too.
  await page.waitForTimeout(2000);
  await page.close();
  git.filters = false;
  repo.git('update-ref', '-d', PULL_REF);
  return [
    {
      what: `Bytes to read a pull request of ${PULL_COMMITS} commits`,
      unit: 'bytes',
      ours: git.sent,
      beside: 'Its own files and their trees, packed',
      theirs: ownBytes(repo, commits),
    },
  ];
}
