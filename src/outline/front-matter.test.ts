import { expect, test } from 'vitest';
import { splitFrontMatter, titleOf } from './front-matter.ts';

test.each([
  ['---\ntitle: Loops\nfocus: /a.js\n---\nText', { title: 'Loops', focus: '/a.js' }, 'Text'],
  ['\ufeff---\r\ntitle: "A: b"\r\n---\r\nText\r\n', { title: 'A: b' }, 'Text\n'],
  ['+++\ntitle = "Loops"\n+++\nText', { title: 'Loops' }, 'Text'],
  ['---\n---\nText', {}, 'Text'],
  ['---\ntitle: Last\n---', { title: 'Last' }, ''],
  ['---\ntitle: *nowhere\n---\nText', {}, 'Text'],
  ['---\nJust a paragraph.\n---\nText', {}, '---\nJust a paragraph.\n---\nText'],
  ['---\n# A heading\n---\nText', {}, '---\n# A heading\n---\nText'],
  ['---\ntitle: Never closed', {}, '---\ntitle: Never closed'],
])('front matter of %j', (text, data, body) => {
  expect(splitFrontMatter(text)).toEqual({ data, body });
});

test.each([
  ['---\ntitle: Loops\n---\n# Other', 'Loops'],
  ['```py\n# a comment\n```\n\n## Learn C# ##', 'Learn C#'],
  ['No heading', ''],
])('title of %j', (text, title) => {
  expect(titleOf(text)).toBe(title);
});
