import { expect, test } from 'vitest';
import { bundleCommands, describePush } from './sharing.ts';

test.each([
  [{}, 'Pushed main to there.'],
  [{ tags: 2, along: ['v1', 'v2'] }, 'Pushed main and 2 tags to there. With it went v1, v2.'],
  [{ leftOut: ['marking'] }, 'Pushed main to there. Kept back: marking.'],
  [{ sent: false }, 'Already pushed: the remote has main as it is here.'],
  [
    { skippedTags: ['a', 'b'], messages: 'Hello' },
    'Pushed main to there. These tags differ there, and were left alone: a, b. The server said: Hello',
  ],
])('describes the push %j', (fields, words) => {
  const result = {
    sent: true,
    tags: 0,
    along: [],
    leftOut: [],
    skippedTags: [],
    messages: '',
    ...fields,
  };
  expect(describePush({ branch: 'main', remote: 'there' }, result)).toBe(words);
});

test('commands quote only the words that need it', () => {
  expect(bundleCommands('a.bundle', 'main').clone).toBe('git clone a.bundle');
  expect(bundleCommands('my lesson.bundle', "it's").fetch).toBe(
    String.raw`git fetch 'my lesson.bundle' 'it'\''s:it'\''s'`,
  );
});
