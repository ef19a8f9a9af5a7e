import { expect, test } from 'vitest';
import { replaceCssLinks } from './css-links.ts';

function linksIn(css) {
  const found = [];
  const unchanged = replaceCssLinks(css, ({ link, rule }) => {
    found.push(`${rule}|${link}`);
    return link;
  });
  expect(unchanged).toBe(css);
  return found;
}

test.each([
  ['@import "a.css"; @import url(b.css) print; p { content: "c.css" }', ['|a.css', '|b.css']],
  ['/* url(a.png) */ p::after { content: "url(b.png)" }', []],
  ["@media print { /* x */ p, q { background: URL( 'a (1).png' ) } }", ['p, q|a (1).png']],
  ['p { background: url(my\\ cat.png) }', ['p|my cat.png']],
  ['p { a: image-set("a.avif" type("image/avif"), "b.png" 2x); b: "c" }', ['p|a.avif', 'p|b.png']],
])('the links of %j', (css, links) => {
  expect(linksIn(css)).toEqual(links);
});
