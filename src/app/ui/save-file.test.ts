import { expect, test } from 'vitest';
import { fileName } from './save-file.ts';

test.each([
  ['Loops', 'प्रिया', 'loops-प्रिया.bundle'],
  ['Loops', 'สมศักดิ์', 'loops-สมศักดิ์.bundle'],
  ['a/b: c?', 'Zoë O’Neil', 'a-b-c-zoë-o-neil.bundle'],
  ['x'.repeat(100), 'Ada', `${'x'.repeat(80)}-ada.bundle`],
  ['क'.repeat(80), 'प्रिया', `${'क'.repeat(60)}-प्रिया.bundle`],
  ['?', '', 'tutorial.bundle'],
])('a hand-in of %s by %s has the whole name', (title, learner, name) => {
  expect(fileName(title, 'bundle', learner)).toBe(name);
});
