import { expect, test } from 'vitest';
import { aboutHtml } from './about.ts';

function about(path, text) {
  const texts = [{ path, text, tree: '' }];
  return aboutHtml(null, { size: '', texts, authors: [], licence: null }, []);
}

test.each([
  ['README.md', '[Go](#Café-use)\n\n# Café use'],
  ['README.md', '<p><a href="#café-use">Go</a></p>\n\n# Café use'],
  ['README.rst', '`Café use`_\n\nCafé use\n========'],
])('a link in %s leads to its heading: %j', async (path, text) => {
  const html = await about(path, text);
  expect(html).toContain('<a href="#about-1-café-use" data-action="jump">');
  expect(html).toContain('<h3 id="about-1-café-use">');
});

test('a link to no heading is text, and one to a step still leads there', async () => {
  expect(await about('README.md', '[a](#gone) [b](#2.1)')).toContain(
    '<p>a <a href="#2.1">b</a></p>',
  );
});
