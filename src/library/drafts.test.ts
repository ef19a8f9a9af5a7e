import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { put } from './database.ts';
import { deleteDraft, deleteDrafts, readDraft, versionOf, writeStoredDraft } from './drafts.ts';
import { readStepResults, writeStepResult } from './step-results.ts';

const save = (key, revision, draft, began = 5) =>
  writeStoredDraft(
    key,
    { revision, began, draft, objects: [] },
    versionOf({ revision: revision - 1, began }),
  );

test('each range has a draft of its own', async () => {
  await save(['a', 'main', ''], 1, 'whole');
  await save(['a', 'main', 'v1'], 1, 'part');
  await save(['a', 'main', ''], 2, 'whole, changed');
  expect(await readDraft(['a', 'main', ''])).toMatchObject({ format: 1, draft: 'whole, changed' });
  expect(await readDraft(['a', 'main', 'v1'])).toMatchObject({ draft: 'part' });
  expect(await readDraft(['a', 'other', ''])).toBeUndefined();
});

test('a tab that is behind cannot overwrite the draft', async () => {
  const key = ['b', 'main', ''];
  await save(key, 1, 'first');
  await save(key, 2, 'of one tab');
  expect(await save(key, 2, 'of another')).toBe(false);
  expect((await readDraft(key)).draft).toBe('of one tab');
  await deleteDraft(key);
  expect(await save(key, 3, 'from before it was discarded')).toBe(false);
  await save(key, 1, 'begun again', 6);
  expect(await save(key, 2, 'from before it was discarded')).toBe(false);
});

test('a draft from a newer version is refused', async () => {
  await put('drafts', [['c', 'main', ''], { format: 99 }]);
  await expect(readDraft(['c', 'main', ''])).rejects.toThrow('newer version');
});

test('the results of checking its steps go with a draft, and with its repository', async () => {
  const [whole, part, other] = [
    ['d', 'main', ''],
    ['d', 'main', 'v1'],
    ['e', 'main', ''],
  ];
  for (const key of [whole, part, other]) await writeStepResult(key, 'step', 'failed');
  await deleteDraft(whole);
  expect(await readStepResults(whole)).toEqual({});
  expect(await readStepResults(part)).toEqual({ step: 'failed' });
  await deleteDrafts('d');
  expect(await readStepResults(part)).toEqual({});
  expect(await readStepResults(other)).toEqual({ step: 'failed' });
});
