import { expect, test } from 'vitest';
import { isPublicAddress, withoutSignIn } from './hosts.ts';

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
  ...[
    'git clone git@example.org:a.git',
    'example.org:8443/@me',
    'ssh://git@example.org/a.git',
    'git@example.org:a.git',
    'https://example.org:8443/@me/{path}',
    'trees/@{path}',
    'lessons@1.2/{path}',
  ].map((same) => [same, same]),
])('%s is published as %s', (typed, published) => expect(withoutSignIn(typed)).toBe(published));
