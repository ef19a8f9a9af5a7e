import { expect, test } from 'vitest';
import { editorOf } from '../../testing/editor.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { conflictViews } from './conflict-views.ts';

test('a step that deletes a mended file shows the change that would be lost', async () => {
  const text = Array.from({ length: 60 }, (_, at) => `line ${at + 1}\n`).join('');
  const repo = new TestRepo();
  repo.commit('Write\n', { a: text, b: 'b' });
  repo.commit('Delete\n', { a: null });
  const editor = await editorOf(repo);
  const files = [{ path: 'a', text: text.replace('line 40', 'mended 40') }];
  await editor.do('write', 'Write', { files });

  const [{ stretches, marked }] = await conflictViews(editor);
  const [{ base, ours, theirs }] = stretches;
  expect(base.map(({ number }) => number)).toEqual([37, 38, 39, 40, 41, 42, 43]);
  expect(ours[3].pieces).toEqual(['', 'mended 40', '']);
  expect(theirs).toEqual([]);
  expect(marked).toBeNull();
});
