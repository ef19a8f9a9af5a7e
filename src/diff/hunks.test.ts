import { expect, test } from 'vitest';
import { TestRepo } from '../testing/test-repo.ts';
import { groupHunks } from './hunks.ts';
import { diffLines } from './line-diff.ts';

const numbered = (length) => Array.from({ length }, (_, index) => `${index}`);
const textOf = (lines) => lines.map((line) => `${line}\n`).join('');
const replaced = (lines, ...places) =>
  lines.map((line, index) => (places.includes(index) ? `new ${line}` : line));

function patchOf(old, fresh, shortestGap) {
  const range = (start, end) => `${end > start ? start + 1 : start},${end - start}`;
  const marked = (mark, lines, start, end) => lines.slice(start, end).map((line) => mark + line);
  return groupHunks(diffLines(old, fresh), old.length, shortestGap).flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldEnd)} +${range(hunk.newStart, hunk.newEnd)} @@`,
    ...hunk.runs.flatMap(({ kind, oldStart, oldEnd, newStart, newEnd }) =>
      kind === 'context'
        ? marked(' ', fresh, newStart, newEnd)
        : [...marked('-', old, oldStart, oldEnd), ...marked('+', fresh, newStart, newEnd)],
    ),
  ]);
}

function gitPatchOf(old, fresh, ...options) {
  const repo = new TestRepo();
  const before = repo.commit('Before', { file: textOf(old) });
  const after = repo.commit('After', { file: textOf(fresh) });
  const patch = repo.git('diff', ...options, before, after);
  return patch.slice(patch.indexOf('@@')).split('\n');
}

const lines = numbered(80);
/** With 1, 5, 6, 7, 8 and 9 unchanged lines between them. */
const spread = replaced(lines, 10, 12, 18, 25, 33, 42, 52);

test.each([
  ['edits ever further apart', lines, spread],
  ['the first and last lines', lines, replaced(lines, 0, 79)],
  ['edits near the ends', lines, replaced(lines, 2, 77)],
  ['edits that leave one line out at each end', lines, replaced(lines, 4, 75)],
  ['insertions and deletions', lines, lines.toSpliced(60, 4).toSpliced(20, 0, 'a', 'b')],
  ['a file that was empty', [], numbered(3)],
  ['a file that is emptied', numbered(3), []],
])('hunks are git’s own: %s', (_, old, fresh) => {
  expect(patchOf(old, fresh)).toEqual(gitPatchOf(old, fresh));
});

test('a short gap between hunks is shown, as with git’s --inter-hunk-context', () => {
  expect(patchOf(lines, spread, 3)).toEqual(gitPatchOf(lines, spread, '--inter-hunk-context=2'));
});

test('a short gap at an end of the file is shown too', () => {
  const headers = (...places) =>
    patchOf(lines, replaced(lines, ...places), 3).filter((line) => line.startsWith('@@'));
  expect(headers(5, 74)).toEqual(['@@ -1,9 +1,9 @@', '@@ -72,9 +72,9 @@']);
  expect(headers(6, 73)).toEqual(['@@ -4,7 +4,7 @@', '@@ -71,7 +71,7 @@']);
});

test('no edits give no hunks', () => {
  expect(groupHunks([], 80)).toEqual([]);
});
