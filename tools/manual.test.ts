import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';

const manual = readdirSync('docs', { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => join('docs', path));
const pages = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...manual];
const parse = (page) => new MarkdownIt().parse(readFileSync(page, 'utf8'), {});

function linksOf(page) {
  return parse(page)
    .flatMap((block) => block.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link && !link.startsWith('https://'))
    .map((link) => {
      const [path, heading] = link.split('#');
      return { link, path: path ? join(dirname(page), path) : page, heading };
    });
}

function headingsOf(page) {
  return parse(page)
    .filter((_, index, all) => all[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
}

test('every link in the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter(
        ({ path, heading }) =>
          !existsSync(path) || (heading && !headingsOf(path).includes(heading)),
      )
      .map(({ link }) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(linksOf('README.md').map(({ path }) => path)).toEqual(expect.arrayContaining(manual));
});
