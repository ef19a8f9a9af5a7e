import { expect, test } from 'vitest';
import { say } from '../messages/messages.ts';
import { emptyTranscript, record } from './transcript.ts';

test.each([
  ['http://localhost:8000/blogs', 'needs a server of its own at http://localhost:8000/blogs'],
  ['https://example.org/a.js', 'needs https://example.org/a.js from the internet'],
  ['img/a.png', 'asks for img/a.png, which is not among'],
])('a page that misses %s is told where that should come from', (address, words) => {
  const transcript = emptyTranscript();
  record(transcript, { kind: 'missing', address });
  expect(transcript.troubles.map(({ message }) => say(message))).toEqual([
    expect.stringContaining(words),
  ]);
});
