import fc from 'fast-check';
import { expect, test } from 'vitest';
import { summariseFile } from '../publish/site/tutorial-json.ts';
import { load } from '../testing/load.ts';
import { gitFiles, numberedLines, TestRepo } from '../testing/test-repo.ts';
import { diffFile } from './file-diff.ts';
import { diffLines } from './line-diff.ts';
import { changedFiles } from './renames.ts';
import { changedWords } from './word-diff.ts';

test('applying the edits gives the new lines', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', '', '}', '  c', 'd'), { maxLength: 40 });
  fc.assert(
    fc.property(lines, lines, (old, fresh) => {
      const result = [...old];
      for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(old, fresh).reverse()) {
        result.splice(oldStart, oldEnd - oldStart, ...fresh.slice(newStart, newEnd));
      }
      expect(result).toEqual(fresh);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('an inserted block is shown whole', () => {
  const item = (name) => ['<li>', `  ${name}`, '</li>'];
  const edits = diffLines(['<ul>', ...item('b')], ['<ul>', ...item('a'), ...item('b')]);
  expect(edits).toEqual([{ oldStart: 1, oldEnd: 1, newStart: 1, newEnd: 4 }]);
});

test('marks changed words, but not a line that is all new', () => {
  expect(changedWords(['let speed = 3;'], ['let speed = 45;'])).toEqual({
    old: [[[12, 13]]],
    fresh: [[[12, 14]]],
  });
  expect(changedWords(['alpha beta'], ['gamma delta']).fresh).toEqual([[]]);
});

test('changed files and line counts agree with git', async () => {
  const paragraphs = (word) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((n) => numberedLines(9, word + n)).join('\n') + '\n'.repeat(20);
  const repo = new TestRepo();
  const before = repo.commit('Before', {
    'moved.txt': numberedLines(30, 'moved'),
    'edited.txt': numberedLines(30, 'edited'),
    'unlike.txt': numberedLines(30, 'unlike'),
    'rewritten.txt': paragraphs('old'),
    'crlf.txt': 'a\r\nb\r\n',
    'mixed.txt': 'a\r\nb\nc\n',
    'bom.txt': '\ufeffa\nb\n',
    'latin.txt': Buffer.from('caf\xe9\nplain\n', 'latin1'),
    'newline.txt': 'a\nb',
    'mode.sh': 'echo\n',
    'binary.dat': Buffer.from([0, 1]),
    thing: 'a file, then a folder\n',
    link: 'a file, then a link\n',
    module: { mode: '160000', id: '1'.repeat(40) },
  });
  const after = repo.commit('After', {
    ...Object.fromEntries(
      ['moved.txt', 'edited.txt', 'unlike.txt', 'thing'].map((path) => [path, null]),
    ),
    'src/moved.txt': numberedLines(30, 'moved'),
    'ünï.txt': numberedLines(33, 'edited'),
    'other.txt': numberedLines(10, 'unlike') + numberedLines(20, 'fresh'),
    'rewritten.txt': paragraphs('new'),
    'crlf.txt': 'a\nb\n',
    'mixed.txt': 'a\nb\r\nc\n',
    'bom.txt': 'a\nb\n',
    'latin.txt': 'café\nplain\n',
    'newline.txt': 'a\nb\n',
    'mode.sh': { mode: '100755', content: 'echo\n' },
    'binary.dat': Buffer.from([0, 2]),
    'thing/inside': '',
    link: { mode: '120000', content: 'thing' },
    module: { mode: '160000', id: '2'.repeat(40) },
  });
  const { objects } = await load(repo);
  const changes = await changedFiles(
    objects,
    (await objects.commit(before)).tree,
    (await objects.commit(after)).tree,
  );
  const ours = await Promise.all(
    changes.map(async (change) => summariseFile(await diffFile(objects, change))),
  );
  expect(ours).toEqual(gitFiles(repo, before, after));
  expect(ours.filter(({ status }) => status === 'renamed')).toHaveLength(2);
});

test('a new case is added whole, as git shows it', () => {
  const cases = (...names) => [
    '  switch (kind) {',
    ...names.flatMap((name) => [`  case ${name}:`, `    ${name}();`, '    return;']),
    '  }',
  ];
  expect(diffLines(cases('a'), cases('a', 'b'))).toEqual([
    { oldStart: 4, oldEnd: 4, newStart: 4, newEnd: 7 },
  ]);
});
