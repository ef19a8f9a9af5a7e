import { expect, test } from 'vitest';
import { StepFiles } from './step-files.ts';

const PATHS = ['js/a.js', 'public/js/a.js', 'public/blog/index.html', 'one/b.js', 'café 1.png'];

test.each([
  ['public/blog/index.html', '/js/a.js', 'public/js/a.js'],
  ['public/blog/index.html', '../../js/a.js', 'js/a.js'],
  ['public/blog/index.html', '/blog', 'public/blog/index.html'],
  ['public/blog/index.html', '/gone.js', 'public/gone.js'],
  ['one/deep/page.html', '/js/a.js', 'js/a.js'],
  ['one/deep/page.html', '/b.js?v=2#x', 'one/b.js'],
  ['index.html', 'js//a.js', 'js/a.js'],
  ['index.html', '/blog', 'public/blog/index.html'],
  ['index.html', 'cafe\u0301 1.png', 'café 1.png'],
  ['index.html', '//example.org/js/a.js', null],
])('from %s, %s is %s', (address, link, path) => {
  const files = new StepFiles({ files: PATHS.map((each) => [each, new Uint8Array()]), address });
  expect(files.pathOf(link)).toBe(path);
});
