import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { handInBytes, handInOf } from '../../testing/hand-ins.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { asText } from './as-text.ts';
import { readHandIn } from './read-hand-in.ts';

const ZOE = handInOf('Zoë', [
  { title: 'Één', label: '1', edits: { 'src/a.py': 'one\n' }, isPassed: true },
  { title: 'Two', earlier: { 'src/a.py': 'one\n' }, edits: { 'src/a.py': 'one\ntwo\n' } },
  { title: 'Three', sawSolution: true },
  { title: 'Four', earlier: { 'b.py': 'b\n' }, edits: { 'b.py': 'c\n' }, sawSolution: true },
]);

test('a hand-in comes back as it was written', async () => {
  expect(await readHandIn(await handInBytes(ZOE))).toEqual(ZOE);
});

test('git reads a hand-in, and each step’s diff is the learner’s own', async () => {
  const path = `${scratch()}/work.bundle`;
  writeFileSync(path, await handInBytes(ZOE));
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:handed-in');
  repo.git('fsck', '--strict');
  expect(repo.git('log', '--reverse', '--format=%an: %s', 'handed-in').split('\n')).toEqual([
    'Treering: Zoë: 3 steps written, 1 passed',
    'Zoë: Één (step 1)',
    'Zoë: Two',
    'Treering: Given for “Four”',
    'Zoë: Four',
  ]);
  expect(repo.git('log', '--max-parents=0', '--format=%b', 'handed-in')).toContain(
    '- Één (step 1): passed\n- Two: not passed\n- Four: not passed, and the solution was shown',
  );
  expect(repo.git('show', '--format=', '-U0', 'handed-in')).toMatch(/-b\n\+c$/);
});

test.each([
  ['as it is', (text) => utf8(text)],
  ['from Notepad', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['in an email', (text) => utf8(`Hello,\n${text.replace(/^/gm, '> ')}\nZoë`)],
  [
    'as a page',
    (text) => utf8(`<p>${text.replaceAll('\n', '&nbsp;<br />').replaceAll('+', '&#43;')}</p>`),
  ],
])('work that was copied as text is read %s', async (_, saved) => {
  expect(await readHandIn(saved(asText(await handInBytes(ZOE))))).toEqual(ZOE);
});

test('a hand-in of format 2 gives its name, titles and code', async () => {
  const { learner, lessons } = await readHandIn(readFileSync('e2e/stored/format-2-hand-in.bundle'));
  expect(learner).toEqual({ id: '', name: 'Pupil' });
  expect(lessons[0].steps).toMatchObject([
    { id: '', title: 'Say helo', label: '1', mode: 'do', isPassed: false },
    { title: 'Count', edits: { 'main.py': expect.stringContaining('print(2)') } },
  ]);
});

test('a stored hand-in of a class opens whole', async () => {
  const handIn = await readHandIn(readFileSync('e2e/stored/format-3-class-hand-in.bundle'));
  expect(handIn).toMatchObject({
    title: 'Year 6',
    learner: { name: 'Ada' },
    lessons: [
      { title: 'Tree rings in Python', steps: [{ edits: { 'main.py': 'print("A")' } }] },
      { title: 'Catch the acorns', steps: [{ edits: { 'style.css': '// acorn' } }] },
    ],
  });
});

test('what is broken is told from what is no hand-in', async () => {
  const bytes = await handInBytes(ZOE);
  const repo = new TestRepo();
  repo.commit('A lesson', { 'a.py': 'one\n' });
  const broken = [
    new Uint8Array(),
    bytes.subarray(0, 40),
    bytes.subarray(0, -30),
    bytes.with(400, bytes[400] ^ 1),
    utf8(asText(bytes).slice(0, 300)),
    await handInBytes(handInOf('Sam', [{ title: 'One', edits: {}, mode: 'other' }])),
  ];
  for (const each of broken) await expect(readHandIn(each)).rejects.toThrow('cut short');
  for (const each of [utf8('My essay'), repo.bundleBytes()])
    await expect(readHandIn(each)).rejects.toThrow('not a hand-in');
});
