import 'fake-indexeddb/auto';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { listFiles } from '../git/files.ts';
import { beginLesson } from '../library/lessons.ts';
import { describe, fillRepository } from '../library/library.ts';
import { readRecord } from '../library/records.ts';
import { beginningOf } from '../library/starters.ts';
import { say } from '../messages/messages.ts';
import { writeDraft } from '../rewrite/draft/write-draft.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { importAnything } from './importing.ts';

const folder = (...paths) => paths.map((path) => ({ path, file: new Blob([`${path}\n`]) }));
function zip(...paths) {
  const bytes = zipSync(Object.fromEntries(paths.map((path) => [path, utf8(path)])));
  return [{ path: 'Given.zip', file: new Blob([bytes]) }];
}

async function imported(files) {
  const { repo, report } = await importAnything(files, job);
  const { entry, selected } = await draftOf(repo);
  const steps = [];
  for (const { after } of selected.outline.steps)
    steps.push((await listFiles(selected.evidence.objects, after)).map(({ path }) => path));
  return { name: entry.origin.name, report: report.map(say).join(' '), steps };
}

test('two lessons share no address, and each keeps its name', async () => {
  const first = await beginLesson(beginningOf('empty'), job);
  await describe(first, { name: 'Loops' });
  const second = await beginLesson(beginningOf('empty'), job);
  expect(second.id).not.toBe(first.id);
  await fillRepository({ ...first.origin, name: 'as in the address' }, () => Promise.reject());
  expect((await readRecord(first.id)).name).toBe('Loops');
});

test.each([
  ['empty', () => beginLesson(beginningOf('empty'), job).then(({ origin }) => origin.key), 1],
  ['Python', () => beginLesson(beginningOf('python'), job).then(({ origin }) => origin.key), 1],
  ['imported', async () => (await importAnything(zip('1/a.py', '2/a.py', '3/a.py'), job)).repo, 3],
])('a lesson (%s) is saved as its steps alone, by its author', async (_, begin, steps) => {
  const { open } = await draftOf(await begin());
  const { plan } = await writeDraft(open.context(), 'merges', { name: 'Ada', email: '' });
  expect(plan.commits.map(({ source }) => source)).toEqual(Array(steps).fill(null));
  expect(plan.commits[0].parents).toEqual([]);
});

test('numbered folders or files become steps', async () => {
  expect(await imported(folder('Snake/01/main.py', 'Snake/02/main.py'))).toEqual({
    name: 'Snake',
    report: 'This has no history, so its files became a new lesson of 2 steps.',
    steps: [['main.py'], ['main.py']],
  });
  const files = await imported(zip('part1.py', 'part2.py', 'part3.py'));
  expect(files).toMatchObject({ name: 'Given', report: expect.stringMatching('of 3 steps') });
  expect(files.steps).toHaveLength(3);
});

test('anything else is one step, with nothing of its own left out', async () => {
  const paths = ['a.js', 'b.js', 'c.js', 'examples/1/a.js', 'examples/2/a.js', 'main.bundle'];
  expect((await imported(zip(...paths))).steps).toEqual([paths]);
});

test('what tools leave, and paths that lead outside, are left out by name', async () => {
  const { name, report, steps } = await imported(
    zip(
      '__MACOSX/game-main/._a.js',
      'game-main/.DS_Store',
      'game-main/a.js',
      'game-main/node_modules/x/.git/HEAD',
      'game-main/node_modules/x/.git/config',
      'game-main/../b.js',
    ),
  );
  expect([name, steps]).toEqual(['game', [['a.js']]]);
  expect(report).toContain('Left out: __MACOSX, .DS_Store, node_modules, game-main/../b.js.');
  expect(report).toContain('paste its address');
});

test('a Python environment of any name, and secrets, stay out of a lesson', async () => {
  const environment = ['game/env/pyvenv.cfg', 'game/env/lib/site-packages/pip/a.py'];
  const { report, steps } = await imported(
    zip('game/main.py', 'game/envy.py', 'game/.env', 'game/.env.example', ...environment),
  );
  expect(steps).toEqual([['.env.example', 'envy.py', 'main.py']]);
  expect(report).toContain('Left out: .env, env.');
});

test('one program is enough for a lesson', async () => {
  expect(await imported(folder('hello.py'))).toMatchObject({
    name: 'hello',
    steps: [['hello.py']],
  });
});

test.each([
  [folder('p/a.js', 'p/.git/config'), 'is damaged'],
  [zip('p/a.js', 'p/.git/'), 'is damaged'],
  [zip('objects/pack/a.pack', 'config'), 'is damaged'],
  [folder('p/a.js', 'p/.git'), 'worktree'],
  [folder('p/node_modules/a.js'), 'no files'],
])('what is left of a history does not pass for plain files (%#)', async (files, words) => {
  await expect(importAnything(files, job)).rejects.toThrow(words);
});
