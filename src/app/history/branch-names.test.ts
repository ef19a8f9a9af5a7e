import { expect, test } from 'vitest';
import { namedRefs } from '../../git/refs.ts';
import { branchToShare, ownBranches, rewriteSuffix, suggestName } from './branch-names.ts';

const refs = namedRefs({
  'refs/heads/main': '1',
  'refs/origin/heads/main': '2',
  'refs/heads/main-tree': '3',
  'refs/tags/start': '4',
});

test.each([
  ['main', 'linear', 'main-linear'],
  ['main', 'tree', 'main-tree-2'],
  ['main-tree', 'linear', 'main-linear'],
  ['origin/main', 'joined', 'main-joined'],
  ['main~2', 'tree', 'tutorial-tree'],
])('from %s, a %s branch is called %s', (source, suffix, name) => {
  expect(suggestName(source, suffix, refs)).toBe(name);
});

test.each([
  ['merges', [], 'linear'],
  ['releases', ['merges'], 'linear'],
  ['markers', ['merges'], 'tree'],
  ['flat', [], 'tree'],
])('a history read as %s, or else %j, becomes %s', (structure, alternatives, suffix) => {
  expect(rewriteSuffix({ structure, alternatives })).toBe(suffix);
});

test('the branch to share is the one named, or else the one being read', () => {
  const branches = ownBranches(refs);
  expect(branches.map(({ name }) => name)).toEqual(['main', 'main-tree']);
  expect(branchToShare(branches, 'main-tree', 'main')).toBe('main-tree');
  expect(branchToShare(branches, 'gone', 'main')).toBe('main');
  expect(branchToShare(branches, '', 'start')).toBe('');
});
