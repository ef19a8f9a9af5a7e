import { expect, test } from 'vitest';
import { highlightLines } from './highlight.ts';
import { textOf } from './html.ts';

test('a line is coloured by what comes far above it', async () => {
  const lines = [
    '/* starts',
    '',
    'const a = 1;',
    '',
    'const b = 2;',
    '',
    '*/',
    '',
    'const c = "<";',
  ];
  const html = await highlightLines(lines, 'javascript');
  expect(html[4]).toBe('<span class="h-comment">const b = 2;</span>');
  expect(html[8]).toContain('<span class="h-keyword">const</span>');
  expect(html.map(textOf)).toEqual(lines);
});

test('a script inside a page is coloured as a script', async () => {
  const html = await highlightLines(['<script>', '', 'let a;', '</script>'], 'xml');
  expect(html[2]).toContain('<span class="h-keyword">let</span>');
});
