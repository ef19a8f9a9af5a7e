import { expect, test } from 'vitest';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf } from '../../testing/exercises.ts';
import { newRules } from './new-rules.ts';
import { readAuthorsCode } from './step-code.ts';

test.each([
  ['style.css', (css) => css],
  ['index.html', (css) => `<style>\n${css}\n</style>\n<h1 style="top: 0">Hi</h1>`],
])('the new declarations of each rule are found in %s', async (path, within) => {
  const before = 'h1 {\n  margin: 0;\n}\n';
  const after =
    'h1 {\n  margin: 0;\n  color: red !important;\n}\nnav  .a { top: 1px; color: var(--a) }\n';
  const steps = [before, after].map((css) => ({ files: { [path]: within(css) } }));
  expect(newRules(await readAuthorsCode(await exerciseOf(steps, '2'), outlineCode))).toEqual([
    { selector: 'h1', style: { color: 'red' } },
    { selector: 'nav .a', style: { top: '1px' } },
  ]);
});
