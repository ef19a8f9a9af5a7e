import { expect, test } from 'vitest';
import { bodyOf, subjectOf } from './message.ts';

test.each([
  ['Plant\n', 'Plant', ''],
  ['Plant\r\n\r\n  an oak\r\n', 'Plant', '  an oak'],
  ['\nPlant\nan oak', 'Plant', 'an oak'],
  [' \t\nPlant\n\nan oak\n', 'Plant', 'an oak'],
  [' \n', '', ''],
])('no line of a message is lost: %j', (message, subject, body) => {
  expect([subjectOf(message), bodyOf(message)]).toEqual([subject, body]);
});
