import { expect, test, vi } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { editorOf } from '../../testing/editor.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { reword } from './arrange.ts';
import { newStep } from './draft.ts';
import { operateOnFiles } from './edit-files.ts';
import { Replayer } from './replay.ts';
import { UndoList } from './undo-list.ts';

const repo = new TestRepo();
repo.commitMany(1, () => ({ message: 'Start', files: { 'a.txt': 'one\n' } }));

async function open() {
  const editor = await editorOf(repo);
  const { job } = editor;
  const key = editor.key('Start');
  const store = vi.fn();
  const list = new UndoList(editor, store);
  const now = () => list.context(job);
  const title = () => now().draft.steps[0].title;
  const retitle = (name, tag = undefined) => {
    const steps = reword(now().draft.steps, key, { title: name, prose: '' });
    return list.push({ draft: { ...now().draft, steps }, name, tag }, job);
  };
  const edit = async (text) =>
    list.push(
      {
        ...(await operateOnFiles(now(), { kind: 'write', key, files: [{ path: 'a.txt', text }] })),
        name: 'Edit',
      },
      job,
    );
  return { editor, job, store, list, now, title, retitle, edit };
}

test('undoes and redoes, stops at either end, and stores each state', async () => {
  const { list, job, store, title, retitle } = await open();
  await retitle('A');
  await retitle('B');
  expect(list.names).toEqual({ undo: ['B', 'A'], redo: '' });
  await list.travel(-1, job);
  expect(title()).toBe('A');
  expect(list.names).toEqual({ undo: ['A'], redo: 'B' });
  await list.travel(-5, job);
  expect(list.names).toEqual({ undo: [], redo: 'A' });
  await list.travel(5, job);
  expect(title()).toBe('B');
  expect(store.mock.calls.map(([draft]) => draft.steps[0].title)).toEqual([
    'A',
    'B',
    'A',
    'Start',
    'B',
  ]);
});

test('a change after an undo leaves nothing to redo', async () => {
  const { list, job, retitle } = await open();
  await retitle('A');
  await list.travel(-1, job);
  await retitle('B');
  expect(list.names).toEqual({ undo: ['B'], redo: '' });
});

test('only neighbouring changes with one tag are undone together', async () => {
  const { list, job, title, retitle } = await open();
  await retitle('A', 'first');
  await retitle('AB', 'first');
  await retitle('C', 'second');
  await retitle('D', 'first');
  expect(list.names.undo).toEqual(['D', 'C', 'AB']);
  await list.travel(-3, job);
  expect(title()).toBe('Start');
});

test('the last 200 changes can be undone', async () => {
  const { list, job, title, retitle } = await open();
  for (let count = 1; count <= 203; count++) await retitle(`Title ${count}`);
  expect(list.names.undo).toHaveLength(200);
  await list.travel(-1000, job);
  expect(title()).toBe('Title 3');
});

test('a change or an undo that cannot be stored changes nothing', async () => {
  const { list, job, store, now, retitle, edit } = await open();
  await retitle('A');
  await retitle('B');
  await list.travel(-1, job);
  const before = now();
  store.mockRejectedValue(new Error('The disk is full.'));
  await expect(edit('two\n')).rejects.toThrow('full');
  await expect(list.travel(-1, job)).rejects.toThrow('full');
  expect(list.names).toEqual({ undo: ['A'], redo: 'B' });
  expect(now().draft).toBe(before.draft);
  expect(now().replayed).toBe(before.replayed);
});

test('what is stored is enough to open the draft again', async () => {
  const { editor, job, store, edit } = await open();
  await edit('two\n');
  const [draft, objects] = store.mock.lastCall;
  const replayer = new Replayer(new OverlayStore(editor.repository, objects));
  const { finalTree } = await replayer.replay(draft, job);
  const [file] = await replayer.store.tree(finalTree);
  expect(Buffer.from(await replayer.store.blob(file.id)).toString()).toBe('two\n');
});

test('sections may nest up to the limit, and no deeper', async () => {
  const { list, job, now } = await open();
  const nestOnce = () => {
    const { draft } = now();
    const steps = [newStep({ title: 'Section', steps: draft.steps })];
    return list.push({ draft: { ...draft, steps }, name: 'Group' }, job);
  };
  for (let depth = 0; depth < LIMITS.sectionDepth; depth++) await nestOnce();
  await expect(nestOnce()).rejects.toThrow('100');
  expect(list.names.undo).toHaveLength(LIMITS.sectionDepth);
});
