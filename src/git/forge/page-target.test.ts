import { expect, test } from 'vitest';
import { apiRoot } from './forge-api.ts';
import { parseLocation } from './location.ts';

const ID = '0123456789abcdef0123456789abcdef01234567';
const tree = (refAndPath) => ({ kind: 'tree', refAndPath });
const commit = { kind: 'commit', id: ID };
const compare = { kind: 'compare', base: 'a', head: 'b' };
const pull = (forge) => expect.objectContaining({ kind: 'pull', number: '5', forge });

const PAGES = {
  'https://github.com/o/r.git': [
    ['/commits/branch/x', tree('branch/x')],
    [`/commits/${ID}`, tree(ID)],
    ['/blame/main/-/a.js', tree('main/-/a.js')],
    ['/releases/latest', null],
    ['/releases/download/v1/a.zip', tree('v1/a.zip')],
    ['/compare/a...b.diff', compare],
  ],
  'https://gitlab.com/g/sub/r.git': [
    ['/-/compare?from=a&to=b', compare],
    ['/merge_requests/5', pull('gitlab')],
    ['/-/releases/permalink/latest', null],
  ],
  'https://git.example.org/o/r': [
    ['/blame/branch/main/a.py', tree('main/a.py')],
    ['/issues/4', null],
  ],
  'https://codeberg.org/o/r.git': [
    ['/commits/branch/main', tree('main')],
    ['/commits/tag/v1', tree('v1')],
    ['/pulls/5/files', pull('gitea')],
  ],
  'https://bitbucket.org/o/r.git': [
    ['/pull-requests/5/diff', pull('bitbucket')],
    ['/branch/x', tree('x')],
    ['/commits/all', null],
    ['/commits/branch/x', tree('x')],
    [`/commits/${ID}`, commit],
    ['/branches/compare/b%0Da', compare],
  ],
  'https://git.sr.ht/~o/r': [
    ['/tree', null],
    ['/log/main', tree('main')],
    ['/refs/v1', tree('v1')],
    [`/commit/${ID}`, commit],
  ],
  'https://dev.azure.com/o/p/_git/r': [
    ['/pullrequest/5?_a=files', pull('azure')],
    ['?path=/a.js&version=GBfeature/x', tree('feature/x')],
    ['/branchCompare?baseVersion=GBa&targetVersion=GTb', compare],
    [`/commit/${ID}`, commit],
    ['/commits?itemVersion=GBx', tree('x')],
    ['/pushes', null],
  ],
  'https://go.googlesource.com/a/r': [
    ['/+/refs/heads/main/src', tree('main/src')],
    ['/+log/main', tree('main')],
    ['/+log/a..b', compare],
    [`/+/${ID}`, commit],
    [`/+/${ID}%5E%21/`, commit],
    [`/+/${ID}/`, tree(ID)],
    ['/+refs', null],
  ],
};

test.each(
  Object.entries(PAGES).flatMap(([url, pages]) =>
    pages.map(([page, target]) => [url.replace(/\.git$/, '') + page, url, target]),
  ),
)('%s', (pasted, url, target) => {
  const location = parseLocation(pasted);
  expect([location.url, location.target]).toEqual([url, target]);
  expect(parseLocation(location.address)).toMatchObject({ url, target });
});

test('Azure’s ssh address is understood, and a Gerrit review is named', () => {
  expect(parseLocation('git@ssh.dev.azure.com:v3/o/p/r').url).toBe(
    'https://dev.azure.com/o/p/_git/r',
  );
  expect(() => parseLocation('https://go-review.googlesource.com/c/go/+/123')).toThrow('Gerrit');
});

test('only a forge’s own address leads to its API', () => {
  expect(apiRoot('https://github.com/o/r.git', 'github')).toBe('https://api.github.com/repos/o/r');
  expect(apiRoot('https://example.org/o/r', 'github')).toBe('https://example.org/api/v3/repos/o/r');
  expect(apiRoot('https://example.org/o/r', 'bitbucket')).toMatch(/^https:\/\/example\.org\//);
});
