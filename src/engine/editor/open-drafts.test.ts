import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { draftsOf, readDraft, versionOf, writeStoredDraft } from '../../library/drafts.ts';
import { say } from '../../messages/messages.ts';
import { importHistory } from '../importing.ts';
import { numberSteps } from '../../outline/outline.ts';
import { draftOf, job } from '../../testing/lessons.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { unpushedWork } from '../../library/unpushed-work.ts';
import { discardDraft } from './open-drafts.ts';

const repo = new TestRepo();
for (const word of ['One', 'Two', 'Three']) repo.commit(word, { 'a.txt': `${word}\n` });
const file = new Blob([repo.bundleBytes()]);

let copies = 0;
async function fresh() {
  const key = await importHistory([{ path: `copy${copies++}.bundle`, file }], job);
  return { key, ...(await draftOf(key)) };
}
const shape = ({ steps }) => numberSteps(steps).map(({ number, title }) => `${number} ${title}`);

test('the undo list outlives reading the range again, and typing then starts a new change', async () => {
  const { key, retitle } = await fresh();
  await retitle('One', 'A');
  const again = await draftOf(key);
  expect(again.open.selected).toBe(again.selected);
  await again.retitle('A', 'AB');
  expect(again.open.undoList.names.undo).toHaveLength(2);
});

test('a draft that another tab has changed is opened as it now is, even if an earlier version stored it', async () => {
  const { key, entry, retitle } = await fresh();
  await retitle('One', 'Mine');
  const stored = [entry.id, 'main', ''];
  const { revision, began, draft, objects } = await readDraft(stored);
  draft.steps[0].title = 'Theirs';
  await writeStoredDraft(
    stored,
    { revision: revision + 1, draft, objects },
    versionOf({ revision, began }),
  );
  const again = await draftOf(key);
  expect(shape(await again.read())[0]).toBe('1 Theirs');
  expect(again.open.standing).toBe('unsaved');
});

test('Remove warns only of edits that no branch holds', async () => {
  const { entry, open, retitle, do: run } = await fresh();
  const warnings = async () => (await unpushedWork(entry.id, job)).map(say);
  const warning = ['the editor’s draft of main'];
  await retitle('One', 'A');
  expect(await warnings()).toEqual(warning);
  await run({ kind: 'travel', by: -1 });
  expect(await warnings()).toEqual([]);
  await retitle('One', 'B');
  await open.noteSaved('lesson', repo.tips.main);
  expect(await warnings()).toEqual([]);
  await retitle('Two', 'C');
  expect(await warnings()).toEqual(warning);
  await run({ kind: 'start-again' });
  expect(await warnings()).toEqual([]);
  expect(open.savedAs).toEqual({ branch: 'lesson', tip: repo.tips.main });
});

test('a discarded draft is gone, even if a command comes late', async () => {
  const { key, entry, selected, retitle } = await fresh();
  await retitle('One', 'A');
  await discardDraft(entry, selected);
  await retitle('A', 'AB');
  expect(await draftsOf(entry.id)).toEqual([]);
  expect(shape(await (await draftOf(key)).read())).toEqual(['1 One', '2 Two', '3 Three']);
});

test('a draft is read with its sections, and its steps keep their ids through edits', async () => {
  const { selected, keyOf, retitle, read, do: run } = await fresh();
  const { select } = await run({ kind: 'group', keys: [keyOf('One'), keyOf('Two')] });
  await run({ kind: 'reword', key: select, title: 'Both', prose: 'Why' });
  const before = await read();
  expect(shape(before)).toEqual(['1 Both', '1.1 One', '1.2 Two', '2 Three']);
  expect(before.steps[0]).toMatchObject({ prose: 'Why', author: '' });
  expect((await read()).to).toBe(before.to);

  await retitle('One', '<s>Old</s> and new');
  const after = await read();
  expect(shape(after)).toEqual(['1 Both', '1.1 <s>Old</s> and new', '1.2 Two', '2 Three']);
  const ids = ({ steps }) => numberSteps(steps).map(({ id }) => id);
  expect(ids(after)).toEqual(ids(before));
  await run({ kind: 'travel', by: -3 });
  expect(ids(await read())).toEqual(ids(selected.outline));
  await run({ kind: 'travel', by: 3 });
  expect(ids(await read())).toEqual(ids(before));
});

test('a draft with a conflict names its step', async () => {
  const { keyOf, read, do: run } = await fresh();
  await run({ kind: 'write', key: keyOf('One'), files: [{ path: 'a.txt', text: 'Other\n' }] });
  await expect(read()).rejects.toThrow('step “Two” no longer fits');
});

test('a Gitorial’s solution stays hidden when its draft is read', async () => {
  const lesson = new TestRepo();
  for (const subject of ['section: Start', 'action: Set up', 'template: Add', 'solution: Add'])
    lesson.commit(subject, { 'README.md': `# ${subject}\n`, 'a.txt': subject });
  const given = [{ path: 'gitorial.bundle', file: new Blob([lesson.bundleBytes()]) }];
  const { open, read, do: run } = await draftOf(await importHistory(given, job));
  await run({ kind: 'add-step', keys: [open.context().draft.steps[0].key] });
  const solutions = numberSteps((await read()).steps).filter(({ isSolution }) => isSolution);
  expect(solutions.map(({ title }) => title)).toEqual([expect.stringContaining('Add')]);
});
