import { expect, test } from 'vitest';
import { htmlAsMarkdown } from './html-as-markdown.ts';

const respelled = (text) => htmlAsMarkdown(text.split('\n')).trim();

test('badges, headings and layout become Markdown', () => {
  expect(
    respelled('<p align="center">\n    <a href="docs"><img\n alt="Logo" src=a.png></a>\n</p>'),
  ).toBe('[![Logo](<a.png>)](<docs>)');
  expect(respelled('<!-- toc --><a name="x"></a><h2>An <b>oak</b></h2>')).toBe('## An **oak**');
});

test.each([
  'Use `<br>` or ``<p>``.',
  'a\n````html\n```\n\n<p>\n````',
  '```\n```html\n<b>bold</b>\n```',
  'a\n\n    <div>',
  'Vec<String> <script>',
])('code and other tags stay as typed: %j', (text) => {
  expect(respelled(text)).toBe(text);
});

test('a line that starts with inline code opens no fence', () => {
  expect(respelled('```a``` b\n\n<b>c</b>')).toBe('```a``` b\n\n**c**');
});
