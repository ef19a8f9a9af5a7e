import { expect, test } from 'vitest';
import { isPublicAddress, isSharedOrigin, withoutSecrets } from './hosts.ts';

test.each(['github.com', 'git.example.org:8443', '172.32.0.1', '10.example.org', '[2001:db8::1]'])(
  '%s is public',
  (host) => expect(isPublicAddress(`https://${host}/a.git`)).toBe(true),
);

test.each(
  `localhost:3000 127.0.0.1 0x7f.1 [::1] [fd00::1] 10.1.2.3 172.20.0.1 192.168.1.5 169.254.0.9 100.64.0.1
  gitserver git.school.local GIT.School.LAN. gitlab.corp.internal`.split(/\s+/),
)('%s is not', (host) => expect(isPublicAddress(`http://${host}/a.git`)).toBe(false));

test.each([
  ['https://token@example.org/a', 'https://example.org/a'],
  ['https://me:se/cr#et@example.org/@a', 'https://example.org/@a'],
  ['https://me@school.org:secret@example.org/a', 'https://example.org/a'],
  ['//me:secret@example.org/{path}', '//example.org/{path}'],
  ['ssh://me:secret@example.org/a.git', 'ssh://me@example.org/a.git'],
  ['git clone https://me:secret@example.org/a.git', 'git clone https://example.org/a.git'],
  ['git clone "https://token@example.org/a.git" a', 'git clone "https://example.org/a.git" a'],
  ['token@example.org/a.git', 'example.org/a.git'],
  ['me:secret@example.org/a.git', 'example.org/a.git'],
  ['git clone me@school.org:secret@example.org/a.git', 'git clone example.org/a.git'],
  ['https://me:2024/x@example.org/{path}', 'https://example.org/{path}'],
  ['https://first.last:2024#x@example.org/', 'https://example.org/'],
  ['https://me:2024/x@gitserver/a', 'https://gitserver/a'],
  ['me:2024/x@example.org/a.git', 'example.org/a.git'],
  ['https:\\\\me:secret@example.org/', 'example.org/'],
  ['https:/token@gitserver', ''],
  ['https://example.org/{path}?token=abc', 'https://example.org/{path}'],
  [
    'https://example.org/?private_token=a&ref={commit}#top',
    'https://example.org/?ref={commit}#top',
  ],
  ['https://example.org/?v=1&apiKey=a&X-Amz-Signature=b&%73ig=c', 'https://example.org/?v=1'],
  ['https://example.org/a;jsessionid=1#access_token=2', 'https://example.org/a'],
  ['../{path}/?password=abc', '../{path}/'],
  [`https://example.org/?t=ghp_${'a'.repeat(36)}`, 'https://example.org/'],
  [`https://example.org/glpat-${'a'.repeat(20)}/{path}`, ''],
  ...[
    'https://example.org/?author=ada&keyword=loops&design=2&key={commit}',
    'https://dev.azure.com/a/_git/b?version=GC{commit}',
    'https://example.org:8443/lessons@1.2/{path}',
    'http://server:8000/@me/{path}',
    'git clone git@example.org:a.git',
    'example.org:8443/@me',
    'ssh://git@example.org/a.git',
    'git@example.org:a.git',
    'https://example.org:8443/@me/{path}',
    'trees/@{path}',
    'lessons@1.2/{path}',
  ].map((same) => [same, same]),
])('%s is published as %s', (typed, published) => expect(withoutSecrets(typed)).toBe(published));

test.each([
  ['https://ada.github.io/treering/?repo=x', true],
  ['https://ada.github.io/', true],
  ['https://school.example/~ada/index.html', true],
  ['https://treering.school.example/index.html?repo=a/b', false],
  ['http://127.0.0.1:4173/app/', false],
])('whether %s shares its storage with other sites: %s', (address, isShared) =>
  expect(isSharedOrigin(address)).toBe(isShared),
);
