import { expect, test } from 'vitest';
import { mergeWords } from '../../diff/merge-words.ts';
import { editTree } from '../../git/edit-tree.ts';
import { findFile } from '../../git/files.ts';
import { editorOf } from '../../testing/editor.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { newStep, updateStep } from './draft.ts';
import { operateOnFiles } from './edit-files.ts';

/** Steps titled 1, 2, 3… A string is the content of `a.js`. */
function lesson(...steps) {
  const repo = new TestRepo();
  for (const [n, step] of steps.entries())
    repo.commit(`${n + 1}`, typeof step === 'string' ? { 'a.js': step } : step);
  return editorOf(repo);
}

const type = (editor, title, text, path = 'a.js') =>
  editor.do('write', title, { files: [{ path, text }] });
const answer = (editor, choice, standing = []) =>
  editor.do('resolve', null, { answers: [choice], standing });
const stoppedAt = (editor) =>
  editor.draft.steps.find(({ key }) => key === editor.replayed.stop?.key)?.title;

/** With no new name, deletes it. */
async function moveFile(editor, title, path, to) {
  const { store } = editor.replayer;
  const key = editor.key(title);
  const before = editor.replayed.trees.get(key).after;
  const updates = new Map([[path, null]]);
  if (to) updates.set(to, await findFile(store, before, path));
  const patch = { before, after: await editTree(store, before, updates) };
  const steps = updateStep(editor.draft.steps, key, (step) => ({
    ...step,
    patches: [...step.patches, patch],
  }));
  await editor.set({ ...editor.draft, steps });
}

test.each([
  ['f(a)\n', 'g(a)\n', 'f(a, b)\n', 'g(a, b)\n'],
  ['  x = 1\r\n', '    x = 1\r\n', '  x = 2\r\n', '    x = 2\r\n'],
  ['x = 1\n', 'y = 2\n', 'x = 2\n', 'y = 2\n'],
  ['x = 1\n', 'x = 2\n', 'x = 3\n', null],
  ['x = 1\n', 'x = 1 + y\n', '', null],
  ['caf\xc3\xa9s\n', 'Caf\xc3\xa9s\n', 'caf\xc3\xa9\n', null],
  ['', 'a\n', 'b\n', null],
])('%j, %j and %j merge by words to %j', (base, ours, theirs, merged) => {
  expect(mergeWords({ base, ours, theirs })).toBe(merged);
});

test('a word merge can stand for the later steps, even past another conflict', async () => {
  const editor = await lesson(
    'f(1) // a\n',
    'f(2) // a\n',
    'f(3) // a\n',
    'f(3) // c\n',
    'f(4) // c\n',
  );
  await type(editor, '1', 'g(1) // b\n');
  const start = editor.draft;
  await answer(editor, 'words');
  expect(stoppedAt(editor)).toBe('3');

  await editor.set(start);
  const { remark } = await answer(editor, 'words', ['a.js']);
  expect(allSaid([remark, stoppedAt(editor)])).toEqual([
    'Your answer also settled 1 later step: “3”.',
    '4',
  ]);
  await expect(answer(editor, 'words')).rejects.toThrow('the same words');
  await answer(editor, { text: 'g(3) // c\n' });
  expect(await editor.text('5', 'a.js')).toBe('g(4) // c\n');
  expect(editor.draft.precedents).toBeUndefined();
});

test('the same conflict further on is settled as it was typed', async () => {
  const old = { 'a.js': 'a\nold\nz\n', 'b.js': 'b\nold\ny\n' };
  const editor = await lesson(old, 'a\nnew\nz\n', { 'b.js': 'b\nnew\ny\n' });
  await type(editor, '1', 'a\nmine\nz\n');
  await type(editor, '1', 'b\nmine\ny\n', 'b.js');
  const { remark } = await answer(editor, { text: 'a\nmine, new\nz\n' });
  expect(allSaid(remark)).toContain('“3”');
  expect(await editor.text('3', 'b.js')).toBe('b\nmine, new\ny\n');
});

test('a step that was typed bit by bit is asked about once, as a whole', async () => {
  const editor = await lesson('x = 1\n', { 'b.js': '' });
  for (const text of ['x = \n', 'x = 2\n', 'x = 20\n']) await type(editor, '2', text);
  await type(editor, '1', 'x = 5\n');
  expect(editor.replayed.stop.conflicts[0].regions).toContainEqual({
    base: 'x = 1\n',
    ours: 'x = 5\n',
    theirs: 'x = 20\n',
  });
  await answer(editor, 'ours');
  expect([await editor.text('2', 'a.js'), await editor.text('2', 'b.js')]).toEqual(['x = 5\n', '']);
});

test.each(['\n', '\r\n'])('a last line with no %j can be mended under later lines', async (end) => {
  const editor = await lesson(`a${end}b`, `a${end}b${end}c`);
  await type(editor, '1', 'a\nB');
  expect(await editor.text('2', 'a.js')).toBe(`a${end}B${end}c`);
});

test('later steps follow a file that one step renames and the next rewrites', async () => {
  const editor = await lesson('one\n', { 'x.js': 'x' }, 'one\ntwo\n', { 'a.js': null });
  await moveFile(editor, '1', 'a.js', 'b.js');
  await type(editor, '2', 'something else\n', 'b.js');
  expect(await editor.text('3', 'b.js')).toBe('something else\ntwo\n');
  expect(allSaid(editor.replayed.stop.conflicts[0].reason)).toContain('deletes the file');
  await answer(editor, 'theirs');
  expect(await editor.text('4', 'b.js')).toBeNull();
});

test('going on without a deleted file is asked once, whatever it is called later', async () => {
  const renamed = { 'a.js': null, 'c.js': 'one\ntwo\n' };
  const editor = await lesson('one\n', 'one\ntwo\n', renamed, { 'c.js': 'three\n', 'd.js': 'd' });
  await moveFile(editor, '1', 'a.js');
  expect(allSaid((await answer(editor, 'ours')).remark)).toContain('2 later steps');
  expect([await editor.text('4', 'c.js'), await editor.text('4', 'd.js')]).toEqual([null, 'd']);
});

test.each([
  ['both', 'a\nmine\nb\nc'],
  ['theirs-first', 'a\nb\nc\nmine'],
])('a step put in the middle appends where the next does: %s', async (choice, last) => {
  const editor = await lesson('a', 'a\nb', 'a\nb\nc');
  const steps = editor.draft.steps.toSpliced(1, 0, newStep({ title: 'Added' }));
  await editor.set({ ...editor.draft, steps });
  await type(editor, 'Added', 'a\nmine');
  await answer(editor, choice, ['a.js']);
  expect(await editor.text('3', 'a.js')).toBe(last);
});

test('a result that its code page cannot hold becomes UTF-8, and so do later lines', async () => {
  const latin = (text) => ({ 'a.js': Buffer.from(text, 'latin1') });
  const editor = await lesson(latin('café\n1\n'), latin('café\n2\n'), latin('café\n2\nthé\n'));
  await type(editor, '1', 'café\n3\n');
  const text = 'café\n→\n';
  await expect(answer(editor, { text })).rejects.toMatchObject({ code: 'cannot-encode' });
  await answer(editor, { text, asUtf8: true });
  expect(Buffer.from(await editor.text('3', 'a.js'), 'latin1').toString()).toBe('café\n→\nthé\n');
});

test.each([
  ['part of a file', 'main()\n'],
  ['a whole file', null],
])('a mend follows its lines when a step moves %s to others', async (_, left) => {
  const moved = { 'a.js': left, 'b.js': 'import\none\ntwo\n', 'c.js': 'import\nthree\nfour\n' };
  const editor = await lesson('one\ntwo\nthree\nfour\nmain()\n', moved);
  await type(editor, '1', 'ONE\ntwo\nthree\nmore\nfour\nmain()\n');
  await answer(editor, 'follow');
  expect(await editor.text('2', 'a.js')).toBe(left);
  expect(await editor.text('2', 'b.js')).toBe('import\nONE\ntwo\n');
  expect(await editor.text('2', 'c.js')).toBe('import\nthree\nmore\nfour\n');
});

test('a mend does not follow lines that went to two places', async () => {
  const editor = await lesson('one\nz\n', { 'a.js': 'z\n', 'b.js': 'one\n', 'c.js': 'one\n' });
  await type(editor, '1', 'ONE\nz\n');
  await expect(answer(editor, 'follow')).rejects.toThrow('not clear where');
});

test('a file is followed when the step that makes it also renames and rewrites it', async () => {
  const editor = await lesson('one\n', 'one\ntwo\n');
  const rename = { kind: 'rename-file', key: editor.key('1'), path: 'a.js', to: 'b.js' };
  await editor.set((await operateOnFiles(editor, rename)).draft);
  await type(editor, '1', 'something else\n', 'b.js');
  expect(await editor.text('2', 'b.js')).toBe('something else\ntwo\n');
});
