import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { describe, readEntry } from '../../library/library.ts';
import { idOf, listRecords } from '../../library/records.ts';
import { gatherWork } from '../../library/tutorial-work.ts';
import { draftOf, idsOf, job } from '../../testing/lessons.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { textIn, typeIn } from '../../testing/work.ts';
import { importAnything } from '../importing.ts';
import { absorbEditions } from './earlier-editions.ts';

/** Each step is its title and the line that it adds to main.py, or to the file that it names. */
function history(steps, repo = new TestRepo(), branch = 'main') {
  const files = {};
  repo.tips[branch] = undefined;
  for (const [title, line, path = 'main.py'] of steps) {
    files[path] = `${files[path] ?? ''}${line}\n`;
    repo.commit(title, files, { branch });
  }
  return repo;
}

const importBundle = (name, repo) =>
  importAnything([{ path: `${name}.bundle`, file: new Blob([repo.bundleBytes()]) }], job);
const importFolder = (name, files) =>
  importAnything(
    Object.entries(files).map(([path, text]) => ({
      path: `${name}/${path}`,
      file: new Blob([text]),
    })),
    job,
  );
const entriesNamed = async (name) => (await listRecords()).filter((each) => each.name === name);

const STEPS = [
  ['Greet', 'print("Helo")'],
  ['Ask', 'name = input()'],
  ['Answer', 'print(name)'],
  ['Count', 'print(len(name))'],
  ['Shout', 'print(name.upper())'],
  ['Part', 'print("Bye")'],
];

/** For each step of the second edition, the title that its id had in the first; null for a new one. */
async function formerTitles(name, edition, first = STEPS) {
  const repo = history(first);
  const { repo: key } = await importBundle(name, repo);
  const before = await idsOf(key);
  const again = await importBundle(name, history(edition, repo));
  expect(again).toMatchObject({ repo: key, earlier: 'replaced' });
  const after = await idsOf(key);
  expect(after.tutorial).toBe(before.tutorial);
  return after.steps.map(({ id }) => before.steps.find((step) => step.id === id)?.title ?? null);
}

const TITLES = STEPS.map(([title]) => title);

test.each([
  ['a word in a title', STEPS.with(0, ['Say hello', STEPS[0][1]]), TITLES],
  ['a word in the code', STEPS.with(0, ['Greet', 'print("Hello")']), TITLES],
  ['both at once', STEPS.with(1, ['Ask a name', 'name = input("Who? ")']), TITLES],
  ['a new step', STEPS.toSpliced(1, 0, ['Wait', 'wait()']), TITLES.toSpliced(1, 0, null)],
  [
    'both at once, beside a new step',
    STEPS.toSpliced(0, 1, ['Wait', 'wait()'], ['Greet!', 'print("Hello")']),
    [null, ...TITLES],
  ],
  ['a step less', STEPS.toSpliced(2, 1), TITLES.toSpliced(2, 1)],
  ['another order', STEPS.toReversed(), TITLES.toReversed()],
  ['another step in its place', STEPS.with(2, ['Style', 'h1 {}', 'a.css']), TITLES.with(2, null)],
  [
    'two titles swapped',
    STEPS.with(2, ['Count', STEPS[2][1]]).with(3, ['Answer', STEPS[3][1]]),
    TITLES,
  ],
])('ids outlive a history that was rewritten elsewhere: %s', async (name, edition, titles) => {
  expect(await formerTitles(name, edition)).toEqual(titles);
});

test('steps that are only numbered are told apart by their changes', async () => {
  const numbered = (steps) => steps.map(([, line], at) => [`Step ${at + 1}`, line]);
  const longer = numbered(STEPS.toSpliced(1, 0, ['', 'wait()']));
  const former = await formerTitles('numbered', longer, numbered(STEPS));
  expect(former).toEqual(['Step 1', null, 'Step 2', 'Step 3', 'Step 4', 'Step 5', 'Step 6']);
});

test('a step has one id in every range, and in a later edition on another branch', async () => {
  const repo = history(STEPS);
  history(STEPS.with(0, ['Greet', 'print("Hello")']), repo, 'second');
  history(
    TITLES.map((title) => [`Not ${title}`, `# ${title}`]),
    repo,
    'other',
  );
  const { repo: key } = await importBundle('branches', repo);
  const ids = async (selection) => (await idsOf(key, selection)).steps.map(({ id }) => id);
  const all = await ids({ to: 'main' });
  expect(await ids({ to: 'main', from: 'main~2' })).toEqual(all.slice(-2));
  expect(await ids({ to: 'second' })).toEqual(all);
  expect((await ids({ to: 'other' })).filter((id) => all.includes(id))).toEqual([]);
});

test.each([
  ['other titles', ['Draw', 'draw()'], ['Move', 'move()']],
  ['the same title', ['Solution', 'draw()'], ['Solution', 'move()']],
])('branches that part ways share only the steps before that: %s', async (name, ours, theirs) => {
  const repo = history([...STEPS, ours]);
  repo.tips.theirs = repo.git('rev-parse', 'main~1');
  const [title, line] = theirs;
  repo.commit(title, { 'main.py': `${program(STEPS)}${line}\n` }, { branch: 'theirs' });
  const { repo: key } = await importBundle(`parting with ${name}`, repo);
  const ids = async (to) => (await idsOf(key, { to })).steps.map(({ id }) => id);
  const [main, other] = [await ids('main'), await ids('theirs')];
  expect(other.filter((id) => main.includes(id))).toEqual(main.slice(0, -1));
});

test('a range that has moved on takes no earlier id', async () => {
  const repo = history(STEPS.slice(0, 5));
  const { repo: key } = await importBundle('moving', repo);
  const last = { to: 'main', from: 'main~1' };
  const [before] = (await idsOf(key, last)).steps;
  repo.commit('Later', { 'main.py': 'later()\n' });
  await importBundle('moving', repo);
  expect((await idsOf(key, last)).steps[0].id).not.toBe(before.id);
});

test('another project of the same name is another tutorial', async () => {
  const first = await importBundle('project', history(STEPS));
  const other = [STEPS[0], ['Draw', 'draw()'], ['Move', 'move()']];
  const second = await importBundle('project', history(other));
  expect(second.earlier).toBeUndefined();
  expect((await idsOf(second.repo)).tutorial).not.toBe((await idsOf(first.repo)).tutorial);
});

test('an older edition, or one that lacks a branch, goes beside the one that is here', async () => {
  const repo = history(STEPS.slice(0, -1));
  const older = new Blob([repo.bundleBytes()]);
  const importOlder = () => importAnything([{ path: 'beside.bundle', file: older }], job);
  const { repo: key } = await importOlder();
  repo.commit('One more', { 'b.py': 'b' });
  await importBundle('beside', repo);
  const again = await importOlder();
  expect(again.earlier).toBe('kept');
  expect((await idsOf(key)).steps).toHaveLength(6);
  expect((await idsOf(again.repo)).steps).toEqual((await idsOf(key)).steps.slice(0, 5));
  expect((await importOlder()).repo).toBe(again.repo);
  expect(await entriesNamed('beside')).toHaveLength(2);
});

test.each([
  ['a mended lesson', STEPS.with(0, ['Greet', 'print("Hello")']), 'mine'],
  ['no other lesson', [STEPS[0], ['Draw', 'draw()'], ['Move', 'move()']], undefined],
])('in a pack, work under another id goes to %s of the same title', async (name, steps, text) => {
  const older = (await importBundle(`before ${name}`, history(STEPS))).repo;
  const before = await idsOf(older);
  await describe(await readEntry(idOf({ key: older })), { tutorial: before.tutorial });
  await typeIn(before.tutorial, before.steps[0].id, 'mine');
  const newer = (await importBundle(`after ${name}`, history(steps))).repo;
  const earlier = [{ id: idOf({ key: older }), selection: {} }];
  await absorbEditions(await readEntry(idOf({ key: newer })), earlier, job);
  for (const [key, expected] of [
    [newer, text],
    [older, 'mine'],
  ]) {
    const now = await idsOf(key);
    await gatherWork(now.tutorial);
    expect(await textIn(now.tutorial, now.steps[0].id)).toBe(expected);
  }
});

const program = (steps) => steps.map(([, line]) => `${line}\n`).join('');
const course = (names, steps = STEPS) =>
  Object.fromEntries(
    names.map((name, at) => [`${name}/main.py`, program(steps.slice(0, at * 2 + 2))]),
  );
const LESSONS = ['lesson-1', 'lesson-2', 'lesson-3'];

test('a folder course keeps its ids when a word is mended and a folder is renamed', async () => {
  const { repo } = await importFolder('renamed', course(LESSONS));
  const before = (await idsOf(repo)).steps.map(({ id }) => id);
  const mended = STEPS.with(0, ['', 'print("Hello")']);
  const again = await importFolder('renamed', course(LESSONS.with(1, 'lesson-2-names'), mended));
  expect(again).toMatchObject({ repo, earlier: 'replaced' });
  expect((await idsOf(repo)).steps.map(({ id }) => id)).toEqual(before);
});

test('a lesson keeps its id, and not its folder, when folders are numbered anew', async () => {
  const repo = new TestRepo();
  repo.commit('Start', { 'README.md': 'A tutorial' });
  const files = course(LESSONS);
  repo.commit('Lessons', files);
  const { repo: key } = await importBundle('renumbered', repo);
  const [one, two, three] = (await idsOf(key, { structure: 'folders' })).steps.map(({ id }) => id);
  repo.commit('One in between', {
    'lesson-2/main.py': `${files['lesson-1/main.py']}wait()\n`,
    'lesson-3/main.py': files['lesson-2/main.py'],
    'lesson-4/main.py': files['lesson-3/main.py'],
  });
  await importBundle('renumbered', repo);
  const ids = (await idsOf(key, { structure: 'folders' })).steps.map(({ id }) => id);
  expect(ids).toEqual([one, expect.any(String), two, three]);
  expect(new Set(ids).size).toBe(4);
});

test('a folder course that has been edited here is not replaced', async () => {
  const { repo } = await importFolder('edited', course(LESSONS));
  await (await draftOf(repo)).retitle('Lesson 1', 'Mine');
  const again = await importFolder('edited', course(LESSONS.with(1, 'lesson-2-names')));
  expect(again.earlier).toBe('kept');
  expect((await (await draftOf(repo)).read()).steps[0].title).toBe('Mine');
  expect((await idsOf(again.repo)).tutorial).toBe((await idsOf(repo)).tutorial);
});

test('two folder courses that share a first commit are two tutorials', async () => {
  const tutorials = [];
  for (const steps of [STEPS, TITLES.map((title) => ['', `# ${title}`])]) {
    const repo = new TestRepo();
    repo.commit('Start', { 'README.md': 'A tutorial' });
    repo.commit('Lessons', course(LESSONS, steps));
    tutorials.push((await idsOf((await importBundle('twins', repo)).repo)).tutorial);
  }
  expect(tutorials[0]).not.toBe(tutorials[1]);
});

test('one program can begin two lessons', async () => {
  const first = await importFolder('one', { 'main.py': 'print(1)' });
  expect((await importFolder('one', { 'main.py': 'print(1)' })).repo).not.toBe(first.repo);
});
