import { expect, test } from 'vitest';
import { isLoopback } from '../../base/hosts.ts';
import { forgeTemplate } from './link-template.ts';
import { parseLocation } from './location.ts';

test.each([
  'https://github.com/Owner/repo',
  'https://github.com/Owner/repo.git',
  '  https://www.github.com/Owner/repo/ \n',
  '\ufeffhttps://github.com/Owner/repo?tab=readme#top',
  'github.com/Owner/repo',
  'Owner/repo',
  'Owner/repo#readme',
  'git clone --depth 1 -b a/b https://github.com/Owner/repo my-folder',
  'git@github.com:Owner/repo.git',
  'ssh://git@github.com:22/Owner/repo.git',
  'git://github.com/Owner/repo',
  'git clone https://github.com/Owner/repo.git',
  '<https://github.com/Owner/repo>',
  'https://github.com/Owner/repo/issues/4',
])('%j is one repository', (pasted) => {
  expect(parseLocation(pasted)).toMatchObject({
    url: 'https://github.com/Owner/repo.git',
    key: 'https://github.com/owner/repo',
    name: 'repo',
    target: null,
    credentials: null,
  });
});

test.each([
  ['github.com/o/r/tree/feature/x/src', { kind: 'tree', refAndPath: 'feature/x/src' }],
  ['github.com/o/r/releases/tag/v1.0', { kind: 'tree', refAndPath: 'v1.0' }],
  ['github.com/o/r/compare/v1.0...v2.0', { kind: 'compare', base: 'v1.0', head: 'v2.0' }],
  ['github.com/o/r/compare/topic?expand=1', { kind: 'compare', base: null, head: 'topic' }],
  ['github.com/o/r/pull/12/files', { kind: 'pull', refPrefix: 'refs/pull/12/' }],
  ['github.com/o/r/commit/abc123', { kind: 'commit', id: 'abc123' }],
  ['gitlab.com/g/sub/r/-/tree/a%2Fb?ref_type=heads', { kind: 'tree', refAndPath: 'a/b' }],
  ['gitlab.com/g/sub/r/-/compare/a...b', { kind: 'compare', base: 'a', head: 'b' }],
  ['gitlab.com/g/sub/r/-/merge_requests/7', { kind: 'pull', refPrefix: 'refs/merge-requests/7/' }],
  ['codeberg.org/o/r/src/branch/dev', { kind: 'tree', refAndPath: 'dev' }],
])('%s is a page of a repository', (pasted, target) => {
  const location = parseLocation(pasted);
  expect(location.target).toMatchObject(target);
  expect(location.url).toMatch(/\/(o|g\/sub)\/r\.git$/);
  expect(parseLocation(location.address)).toEqual(location);
});

test('another host keeps its port, case and path', () => {
  expect(parseLocation('localhost:3000/Git/Repo').url).toBe('http://localhost:3000/Git/Repo');
});

test('on another host, a folder may be named like a page', () => {
  expect(parseLocation('https://example.org/git/team/releases/app').name).toBe('app');
});

test('credentials are lifted out', () => {
  const location = parseLocation('https://me:s%40cret@example.org/a/b.git');
  expect(location.credentials).toEqual({ username: 'me', token: 's@cret' });
  expect(JSON.stringify({ ...location, credentials: null })).not.toContain('cret');
});

test.each([
  '',
  'two words',
  'javascript:alert(1)',
  'ftp://host/a',
  'C:\\code\\app',
  'github.com/owner',
])('%j is refused', (pasted) => {
  expect(() => parseLocation(pasted)).toThrow(expect.objectContaining({ code: 'bad-address' }));
});

test('only known forges get a Source link', () => {
  expect(forgeTemplate('https://github.com/o/r.git')).toBe('https://github.com/o/r/tree/{commit}');
  expect(forgeTemplate('https://example.org/o/r.git')).toBeNull();
});

test('a name that only begins like this computer’s is not it', () => {
  const hosts = ['localhost', '127.0.0.2', '[::1]', 'localhost.example.org', '127.example.org'];
  expect(hosts.map(isLoopback)).toEqual([true, true, true, false, false]);
});
