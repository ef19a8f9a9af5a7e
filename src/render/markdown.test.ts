import { expect, test } from 'vitest';
import { highlightLines } from './highlight.ts';
import { textOf } from './html.ts';
import { plainTitle, renderMessage } from './markdown.ts';

const readFile = async (path) => (path === 'art/a b.png' ? Uint8Array.of(1) : null);
const render = (title, body = '') => renderMessage({ title, body }, { headingLevel: 2, readFile });
const body = async (text) => (await render('Title', text)).body;

test.each([
  '1. Setup',
  '# Intro',
  '- dash',
  '---',
  'Add __init__.py',
  'Edit main.rs',
  'Multiply 2*3*4',
])('the title %j stays as typed', async (title) => {
  expect((await render(title)).title).toBe(title);
  expect(plainTitle(title)).toBe(title);
});

test('angle brackets stay visible', async () => {
  expect(await body('Use Vec<String> in a\n<div>.')).toBe(
    '<p>Use Vec&lt;String&gt; in a\n&lt;div&gt;.</p>\n',
  );
});

test('code that looks like Markdown stays as typed', async () => {
  expect(await body('Vec<std::string> in __init__.py, __really__')).toBe(
    '<p>Vec&lt;std::string&gt; in __init__.py, <strong>really</strong></p>\n',
  );
  expect(plainTitle('Use `a` as Vec<std::string>')).toBe('Use a as Vec<std::string>');
  expect(await body('See www.example.org/a.')).toContain('href="https://www.example.org/a"');
});

test('reference links work in the title too', async () => {
  const { title } = await render('Use [canvas]', '[canvas]: https://example.org/c');
  expect(title).toContain('<a href="https://example.org/c"');
});

test('GitHub’s extensions are there, with no style attribute', async () => {
  const html = await body('| a |\n|--:|\n| ~~b~~ |\n\n- [x] done\n\nSee https://example.org');
  for (const part of [
    '<td class="align-right"><s>b</s>',
    'checked> done',
    'href="https://example.org"',
  ]) {
    expect(html).toContain(part);
  }
  expect(html).not.toContain('style=');
});

test('headings sit below the step’s', async () => {
  expect((await body('#### A\n\n###### B\n\n# C')).match(/<h\d/g)).toEqual(['<h3', '<h4', '<h3']);
});

test('fences are highlighted', async () => {
  expect(await body('```py\nreturn "<"\n```')).toContain('<span class="h-keyword">return</span>');
});

test('pictures come from the tree, and never from the web', async () => {
  expect(await body('![Cat](./art/a%20b.png)')).toContain(
    '<img src="data:image/png;base64,AQ==" alt="Cat">',
  );
  expect(await body('![Cat](gone.png)')).toContain('not among this step’s files');
  expect(await body('![Cat](https://example.org/cat.png)')).not.toContain('<img');
});

test.each([
  '<script>alert(1)</script>',
  '[a](javascript:alert(1))',
  '[a](JAVA&#x53;CRIPT:alert(1))',
  '[a](data:text/html,x)',
  '[a](x"onclick="alert(1))',
  '![" onerror="alert(1)](art/a%20b.png)',
  '```"><script>\nx\n```',
])('%s runs nothing', async (text) => {
  expect(await body(text)).not.toMatch(/<script|href="(?!https)|"\s*on\w+="/i);
});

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
