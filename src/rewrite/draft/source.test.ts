import { expect, test } from 'vitest';
import { editorOf } from '../../testing/editor.ts';
import { outlineOf, titles } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { caughtUp, freshDraft, newCommits, pathsDifferingFromSource } from './source.ts';

function repoOf(...messages) {
  const repo = new TestRepo();
  repo.commitMany(messages.length, (n) => ({
    message: messages[n],
    files: messages[n].startsWith('</s>') ? {} : { [`${n}.txt`]: messages[n] },
  }));
  return repo;
}

test.each([
  ['markers', ['A', { Part: ['B'] }]],
  ['flat', ['A', '<s>B', '</s>Part']],
])('a fresh draft of a line read as %s', async (structure, expected) => {
  const repo = repoOf('A', '<s>B', '</s>Part');
  const { replayer, job } = await editorOf(repo);
  const draft = await freshDraft(await outlineOf(repo, { structure }), replayer, job);
  expect(titles(draft.steps)).toEqual(expected);
  expect(draft.sourceTip).toBe(repo.git('rev-parse', 'main'));
});

test('a fresh draft keeps the merges that a flat reading hides', async () => {
  const repo = repoOf('A', 'B');
  const merge = repo.git('commit-tree', '-m', 'Part', '-p', 'main^', '-p', 'main', 'main^{tree}');
  repo.setBranch('main', merge);
  const { replayer, job } = await editorOf(repo);
  const draft = await freshDraft(await outlineOf(repo, { structure: 'flat' }), replayer, job);
  expect(titles(draft.steps)).toEqual(['A', { Part: ['B'] }]);
});

test('catching up adds the new commits with their sections, and keeps the edits', async () => {
  const repo = repoOf('A', 'B', '<s>C', '</s>Part');
  const editor = await editorOf(repo, { to: 'main~2' });
  await editor.do('drop', ['A']);
  const source = await outlineOf(repo);
  expect(await newCommits(source, editor)).toBe(2);

  await editor.set(await caughtUp(editor, source, editor));
  expect(titles(editor.draft.steps)).toEqual(['B', { Part: ['C'] }]);
  expect(await pathsDifferingFromSource(editor)).toEqual(['0.txt']);
  expect(await newCommits(source, editor)).toBe(0);
  await expect(caughtUp(editor, source, editor)).rejects.toThrow('no new commits');
});

test('a source that was rewritten cannot be caught up with', async () => {
  const editor = await editorOf(repoOf('A', 'B'));
  const rewritten = await outlineOf(repoOf('A', 'Another B', 'C'));
  expect(await newCommits(rewritten, editor)).toBeNull();
  await expect(caughtUp(editor, rewritten, editor)).rejects.toMatchObject({
    code: 'cannot-rewrite',
  });
});
