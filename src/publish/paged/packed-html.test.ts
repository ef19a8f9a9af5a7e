import { expect, test } from 'vitest';
import { Cleaner } from './clean.ts';
import { PackedHtml } from './packed-html.ts';

test('a chapter in pieces is cleaned as a whole one is, with its links, ids and directions', () => {
  const articles = [
    '<article id="1"><a href="#3">On</a><p id="twice">One</p></article>',
    `<article id="2"><p>${'é '.repeat(100_000)}</p></article>`,
    '<article id="3"><a href="#1">Back</a><p id="twice">שלום</p></article>',
  ];
  const packed = new PackedHtml();
  for (const article of articles) packed.append(article);
  const clean = (html) =>
    new Cleaner([{ name: '1', title: '', html, parts: [] }], {
      link: (_, id) => `#${id}`,
      picture: (url) => url,
    }).clean(0);
  expect([...packed.pieces()]).toHaveLength(2);
  expect(clean(packed)).toBe(clean(articles.join('')));
  expect(clean(packed)).toContain('<a href="#c1-3"');
});
