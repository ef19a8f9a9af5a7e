import { expect, test } from 'vitest';
import { changelogSections } from './changelog.ts';

test.each([
  ['a list', '- One\n- Needs Node 18.0\n---'],
  ['a code block', '```\nrun\n```\n---'],
])('a rule straight after %s cuts nothing off', (_, body) => {
  expect([...changelogSections(`## 2.0\n${body}\n## 1.0\nFirst`)]).toEqual([
    ['2.0', body],
    ['1.0', 'First'],
  ]);
});
