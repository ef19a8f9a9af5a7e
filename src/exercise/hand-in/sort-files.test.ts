import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { handInBytes, handInOf } from '../../testing/hand-ins.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { writeMarks } from '../marks.ts';
import { asText } from './as-text.ts';
import { sortFiles } from './sort-files.ts';

const work = (name) => handInBytes(handInOf(name, [{ title: 'One', edits: { 'a.py': name } }]));
const [ADA, BEN] = [await work('Ada'), await work('Ben')];
const OLD = readFileSync('e2e/stored/format-2-hand-in.bundle');
const MARKS = writeMarks({ learner: { id: 'a', name: 'Ada' }, made: 1, lessons: [] });
const repo = new TestRepo();
repo.commit('A lesson', { 'a.py': 'one\n' });
const LESSON = repo.bundleBytes();

const sort = (files) =>
  sortFiles(Object.entries(files).map(([path, bytes]) => ({ path, file: new Blob([bytes]) })));

test.each([
  ['two', { 'a.bundle': ADA, 'b.bundle': BEN }],
  ['an old one and a broken one', { 'a.bundle': OLD, 'b.bundle': BEN.subarray(0, 400) }],
  ['one beside a stray file', { 'a.bundle': ADA, 'essay.pdf': utf8('Words') }],
  ['a folder', { 'in/Ada/work.bundle': ADA, 'in/Ben/onlinetext.html': utf8(asText(BEN)) }],
  [
    'zips in a zip',
    { 'all.zip': zipSync({ 'a/w.zip': zipSync({ 'w.bundle': ADA }), 'b/w.bundle': BEN }) },
  ],
])('a class’s hand-ins are for Marking: %s', async (_, files) => {
  expect((await sort(files)).areForMarking).toBe(true);
});

test.each([
  ['itself', { 'a.bundle': ADA }, 0],
  ['zipped', { 'a.zip': zipSync({ 'a.bundle': ADA }) }, 0],
  ['as text', { 'pasted.txt': utf8(asText(ADA)) }, 0],
  ['with its marks', { 'a.bundle': ADA, 'renamed (1).txt': MARKS }, 1],
])('one hand-in is left to be opened: %s', async (_, given, marks) => {
  const sorted = await sort(given);
  expect([sorted.areForMarking, sorted.marks.length, sorted.files.length]).toEqual([
    false,
    marks,
    1,
  ]);
  expect(new Uint8Array(await sorted.files[0].file.arrayBuffer())).toEqual(ADA);
});

test.each([
  [{ 'lesson.bundle': LESSON }],
  [{ 'one.bundle': LESSON, 'two.bundle': LESSON }],
  [{ 'p/marks.json': utf8('{"marks": [1]}'), 'p/notes.txt': utf8('TREERING WORK BEGINS') }],
  [{ 'p/.git/HEAD': utf8(''), 'p/.git/config': utf8(''), 'p/a.bundle': ADA, 'p/b.bundle': BEN }],
])('other files are left as they are (%#)', async (given) => {
  const { marks, files, areForMarking } = await sort(given);
  expect([marks, files.map(({ path }) => path), areForMarking]).toEqual([
    [],
    Object.keys(given),
    false,
  ]);
});

test('a damaged file by itself is refused as what it is', async () => {
  await expect(sort({ 'a.bundle': ADA.subarray(0, -9) })).rejects.toThrow('This hand-in is cut');
  await expect(sort({ 'm.json': MARKS.subarray(0, -9) })).rejects.toThrow('file of marks is cut');
});
