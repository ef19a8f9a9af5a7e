import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { findFile, listFiles } from '../../git/files.ts';
import { numberSteps } from '../../outline/outline.ts';
import { readSelection } from '../../outline/selection.ts';
import { outlineOf } from '../../testing/load.ts';
import { Device } from '../../testing/partial-copy.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { CodeSearch } from './code-search.ts';
import { followFile } from './follow-file.ts';
import { lineageOf } from './lineage.ts';

const job = new Job();

function asking(selected) {
  const lineage = lineageOf(selected);
  const search = new CodeSearch(lineage);
  const steps = new Map(numberSteps(selected.outline.steps).map((step) => [step.number, step]));
  return {
    steps,
    async find(text) {
      const hits = [];
      for (let next = 0; next !== null;) {
        const found = await search.find(text, next);
        hits.push(...found.hits);
        next = found.next;
      }
      return hits;
    },
    async follow(number, path) {
      const file = await findFile(lineage.objects, steps.get(number).after, path);
      return followFile(lineage, number, file, job);
    },
  };
}

const NAMES = ['alpha', 'beta', 'aa'];

/** Edits, renames, copies and deletions on two branches, with merges that make changes of their own. */
function generate(dice) {
  let thrown = 0;
  const pick = (below) => dice[thrown++ % dice.length] % below;
  let written = 0;
  const line = () => `${NAMES[pick(3)]}${'a'.repeat(pick(3))}(${written++}); // a line of its own`;
  const repo = new TestRepo();
  const files = { main: {} };
  const commit = (branch, next, parents) => {
    const gone = Object.keys(files[branch]).map((path) => [path, null]);
    const text = (path, lines) => `${path.endsWith('.bin') ? '\0' : ''}${lines.join('\n')}\n`;
    const all = Object.entries(next).map(([path, lines]) => [path, text(path, lines)]);
    repo.commit(`Change ${thrown}`, Object.fromEntries([...gone, ...all]), { branch, parents });
    files[branch] = next;
  };
  const edited = (lines) => lines.toSpliced(pick(lines.length), pick(2), line());
  const fresh = () => Array.from({ length: 8 }, line);
  commit('main', { 'a.c': fresh(), 'b.c': fresh(), 'c.bin': fresh() });
  files.side = files.main;
  repo.setBranch('side', repo.tips.main);
  for (let n = 0; n < 24; n++) {
    const [branch, other] = pick(2) ? ['main', 'side'] : ['side', 'main'];
    const {
      [Object.keys(files[branch])[pick(Object.keys(files[branch]).length)]]: lines,
      ...rest
    } = files[branch];
    const path = Object.keys(files[branch]).find((each) => !(each in rest));
    const moved = `dir${pick(2)}/${n}.${path.split('.').at(-1)}`;
    const kind = pick(8);
    if (kind === 0) commit(branch, { ...rest, [moved]: pick(2) ? lines : edited(lines) });
    else if (kind === 1) commit(branch, { ...rest, [`new${n}.c`]: fresh() });
    else if (kind > 3 || repo.tips.main === repo.tips.side)
      commit(branch, { ...rest, [path]: edited(lines) });
    else {
      const theirs = files[other][path] ?? [];
      const joined = [...lines, ...theirs.filter((each) => !lines.includes(each)), line()];
      const next = { ...rest, ...files[other], [path]: kind === 2 ? joined : lines };
      commit(branch, next, [repo.tips[branch], repo.tips[other]]);
    }
  }
  return repo;
}

test('search finds what `git log -S` finds, and each line is from the commit that `git blame` names', async () => {
  const dice = fc.array(fc.nat(999), { minLength: 300, maxLength: 300 });
  const property = fc.asyncProperty(
    fc.noBias(dice),
    fc.constantFrom('flat', 'merges'),
    fc.boolean(),
    async (numbers, structure, isRange) => {
      const repo = generate(numbers);
      const from = isRange ? repo.git('rev-list', '--first-parent', 'main').split('\n').at(-2) : '';
      const range = from ? `${from}..main` : 'main';
      const selected = await outlineOf(repo, { structure, from });
      const { steps, find, follow } = asking(selected);
      for (const name of NAMES) {
        const log = repo.git('log', `-S${name}`, '--format=@%H', '--name-only', range);
        const expected = log.split('@').flatMap((entry) => {
          const [id, ...paths] = entry.split('\n').filter(Boolean);
          return paths.map((path) => `${id} ${path}`);
        });
        const hits = (await find(name)).map((hit) => `${steps.get(hit.number).commit} ${hit.path}`);
        expect(hits.sort()).toEqual(expected.sort());
      }
      const last = [...steps.values()].find(({ commit }) => commit === repo.tips.main);
      const all = await listFiles(selected.objects, last.after);
      for (const { path } of all.filter((file) => file.path.endsWith('.c'))) {
        const blame = repo.git('blame', '-lsfn', '--root', range, '--', path).split('\n');
        const expected = blame.map((row) => (row[0] === '^' ? null : row.split(/ +/, 3).join(' ')));
        const lines = (await follow(last.number, path)).lines.map(
          (origin) => origin && `${steps.get(origin.number).commit} ${origin.path} ${origin.line}`,
        );
        expect(lines).toEqual(expected);
      }
    },
  );
  await fc.assert(property, {
    seed: 27,
    numRuns: Number(process.env.FUZZ_RUNS ?? 8),
    endOnFailure: true,
  });
});

test('a file is followed both ways across a rename, to the step that deletes it', async () => {
  const repo = new TestRepo();
  const text = 'one\ntwo\nthree\nfour\n';
  repo.commit('Begin', { 'a.txt': text });
  repo.commit('Elsewhere', { 'other.txt': 'x\n' });
  repo.commit('Rename', { 'a.txt': null, 'b.txt': text });
  repo.commit('Edit', { 'b.txt': `${text}five\n` });
  repo.commit('Delete', { 'b.txt': null });
  const { follow, find } = asking(await outlineOf(repo));
  const steps = [
    { number: '1', path: 'a.txt', status: 'added' },
    { number: '3', path: 'b.txt', status: 'renamed' },
    { number: '4', path: 'b.txt', status: 'modified' },
    { number: '5', path: 'b.txt', status: 'deleted' },
  ];
  expect(await follow('2', 'a.txt')).toMatchObject({ steps, reached: 1 });
  expect(await follow('4', 'b.txt')).toMatchObject({ steps, reached: 3 });
  expect(await find('two')).toEqual([
    { number: '1', path: 'a.txt', isAdded: true },
    { number: '5', path: 'b.txt', isAdded: false },
  ]);
});

test('neither a hidden solution nor a check block is searched, and lines are counted without the block', async () => {
  const repo = new TestRepo();
  const check = '```check\n- contains: secret\n```\n';
  repo.commit('section: Start', { 'README.md': '# Start\n', 'notes.md': `A\n${check}B\n` });
  repo.commit('template: Task', { 'README.md': '# Task\n', 'a.py': 'todo()\n' });
  repo.commit('solution: Task', { 'README.md': '# secret\n', 'a.py': 'secret()\n' });
  repo.commit('action: More', { 'README.md': '# More\n', 'notes.md': `A\n${check}B\nC\n` });
  const { find, follow, steps } = asking(await outlineOf(repo));
  expect(await find('secret')).toEqual([]);
  expect(await find('todo')).toMatchObject([{ path: 'a.py', isAdded: true }]);
  const last = [...steps.keys()].at(-1);
  const { lines } = await follow(last, 'notes.md');
  expect(lines.map(({ number, line }) => [number === last, line])).toEqual([
    [false, 1],
    [false, 2],
    [true, 3],
  ]);
});

test('a file reads the same however it was saved', async () => {
  const repo = new TestRepo();
  const text = 'déjà vu, à côté de la fenêtre\nété\n';
  repo.commit('Begin', { 'a.txt': text });
  repo.commit('Save on Windows', { 'a.txt': `\ufeff${text.replaceAll('\n', '\r\n')}` });
  repo.commit('Save as UTF-16', { 'a.txt': Buffer.from(`\ufeff${text}déjà\n`, 'utf16le') });
  const { find, follow } = asking(await outlineOf(repo));
  expect((await find('déjà')).map(({ number }) => number)).toEqual(['1', '3']);
  expect((await follow('3', 'a.txt')).lines.map(({ number }) => number)).toEqual(['1', '1', '3']);
});

test('in a course of folders, a program is followed from lesson to lesson', async () => {
  const repo = new TestRepo();
  const lines = ['import sys', 'name = input()', 'print(name)', 'greet(name)', 'sys.exit()'];
  const lesson = (n) => [`part${n}/game${n}.py`, `${lines.slice(0, n + 2).join('\n')}\n`];
  repo.commit('All', Object.fromEntries([1, 2, 3].map(lesson)));
  const { find, follow } = asking(await outlineOf(repo, { structure: 'folders' }));
  expect(await find('greet')).toEqual([{ number: '2', path: 'game2.py', isAdded: true }]);
  const { lines: origins } = await follow('3', 'game3.py');
  expect(origins.map(({ number }) => number).join('')).toBe('11123');
});

test.each(['find', 'follow'])('in a partial copy, %s takes a few requests in all', async (how) => {
  const device = await Device.start();
  const lines = (n) => Array.from({ length: n + 1 }, (_, at) => `step${at}()\n`).join('');
  device.repo.commitMany(60, (n) => ({ message: 'More', files: { 'src/deep/a.js': lines(n) } }));
  await device.fetch();
  const { find, follow } = asking(await readSelection(device.repository, {}, null, job));
  const before = device.server.requests.length;
  const found = how === 'find' ? await find('step') : (await follow('60', 'src/deep/a.js')).lines;
  expect(found.map(({ number }) => Number(number))).toEqual([...Array(61).keys()].slice(1));
  const requests = device.server.requests.length - before;
  await device.stop();
  expect(requests).toBeGreaterThan(0);
  expect(requests).toBeLessThan(8);
});
