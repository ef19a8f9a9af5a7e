import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { ownScripts } from './own-scripts.ts';

function scriptsOf(texts, config = {}) {
  const all = { 'config.json': JSON.stringify({ main_matter: 'a.md', ...config }), ...texts };
  const fileOf = (text) => ({ kind: 'file', read: async () => utf8(text) });
  return ownScripts(new Map(Object.entries(all).map(([path, text]) => [path, fileOf(text)])));
}

const SCRIPT = '<script>go()</script>';

test.each([
  SCRIPT,
  '<img src=a.png onerror=go()>',
  '<a href="javascript:go()">a</a>',
  '<iframe></iframe>',
])('%s is a script in a chapter, and none when shown as code', async (html) => {
  expect(await scriptsOf({ 'a.md': html })).toEqual(['a.md']);
  expect(await scriptsOf({ 'a.md': `    ${html}\n\n\`${html}\`` })).toEqual([]);
});

test.each(['shtml', 'xht'])('a linked .%s page counts', async (ending) => {
  const files = { 'a.md': `[Demo](demo.${ending})`, [`demo.${ending}`]: SCRIPT };
  expect(await scriptsOf(files)).toEqual([`demo.${ending}`]);
});

test('linked files, the template and services count, and unused files do not', async () => {
  const files = {
    'a.md': '![Map](my map.svg)',
    'my map.svg': `<svg>${SCRIPT}</svg>`,
    'home.mustache': SCRIPT,
    'unused.html': SCRIPT,
  };
  expect(await scriptsOf(files, { templates: { index: 'home' }, clicky: { id: '1' } })).toEqual([
    'home.mustache',
    'my map.svg',
    'visitor tracking from static.getclicky.com',
  ]);
});

test('script files are named, and so is what a stylesheet brings along', async () => {
  const files = {
    'a.md': '<script src="js/quiz.js"></script>\n\n[Data](data.xml) [Gone](gone.js)',
    'js/quiz.js': '',
    'js/unused.js': '',
    'data.xml': '<a xmlns:h="http://www.w3.org/1999/xhtml"><h:script>go()</h:script></a>',
    'css/look.css': 'p { background: url(dots.svg) }',
    'css/dots.svg': '<svg onload="go()"/>',
  };
  expect(await scriptsOf(files, { rendering: { stylesheets: 'css/look.css' } })).toEqual([
    'a.md',
    'js/quiz.js',
    'data.xml',
    'css/dots.svg',
  ]);
});

test.each([
  [{ hype: { link: 'javascript:go()' } }, ['config.json']],
  [{ extra: [SCRIPT], templates: { index: 'home' } }, ['config.json']],
  [{ title: 'JavaScript: the <script> tag' }, []],
])('the options %j', async (config, named) => {
  expect(await scriptsOf({ 'a.md': '' }, config)).toEqual(named);
});
