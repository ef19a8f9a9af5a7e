import { describe, expect, test } from 'vitest';
import { body, lesson, readFile, render, shown } from '../testing/prose.ts';
import { textOf } from './html.ts';
import { plainTitle, renderMessage } from './markdown.ts';
import { renderProse } from './step-prose.ts';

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

describe('HTML', () => {
  test.each([
    [
      '<details><summary>Hint</summary>\n\nUse *this*.\n\n</details>',
      '<details class="prose-hint"><summary>Hint</summary>\n<p>Use <em>this</em>.</p>\n</details>',
    ],
    [
      'Press <KBD>A</KBD>, H<sub>2</sub>O<!-- secret -->',
      '<p>Press <kbd>A</kbd>, H<sub>2</sub>O</p>',
    ],
    ['<!--\na\n\nb\n-->', ''],
    [
      '<p align=center><img src="a b.png" width=40 alt="A &amp; B"></p>',
      '<p class="align-center"><img src="data:image/png;base64,AQ==" alt="A &amp; B" width="40"></p>',
    ],
    ['<h1 align="center">A</h1>\n\n## B', '<h3 class="align-center">A</h3>\n<h4>B</h4>'],
    [
      '<table><tr><td colspan=2>a<td>b</table>',
      '<table><tbody><tr><td colspan="2">a</td><td>b</td></tr></tbody></table>',
    ],
    ['<pre>\n a *b*\n  c</pre>', '<pre> a *b*\n  c</pre>'],
    [
      '<div id="2" class="step" style="top:0" data-action="copy" onclick="go()">a</div>',
      '<div>a</div>',
    ],
    ['</div></div>\n<details>a', '<details>a</details>'],
    ['<a href=" javascript:go()">a</a> <a name="x"></a>', '<p>a </p>'],
    [
      '<a href="b.js">a</a>',
      '<p><button class="file-link" data-action="source" data-path="art/b.js">a</button></p>',
    ],
  ])('in a file, %j is made safe', async (text, html) => {
    expect((await lesson(text)).trim()).toBe(html);
  });

  test.each([
    'Vec<String> and Option<S>, Map<A, B>',
    '<your name>',
    '<T>',
    'Use the <b> tag, an <img> and a <div>, then </span>.',
    '<script>go()</script>',
    '<?php echo 1 ?> <!DOCTYPE html>',
  ])('in a file, %j stays as typed', async (text) => {
    expect(shown(await lesson(text))).toBe(text);
  });

  test('a picture on the web is a link', async () => {
    const html = await lesson(
      '<picture><source srcset="//example.org/a"><img src="https://example.org/b" alt=B></picture>',
    );
    expect(html).toMatch(
      /^<p><span><a href="https:\/\/example.org\/b"[^>]*><span class="web-picture"[^>]*>Picture: B<\/span><\/a><\/span>/,
    );
  });

  test('a badge with no description is labelled with its host', async () => {
    const html = await lesson('[![](https://example.org/a/b.svg?c=d)](https://example.com)');
    expect(textOf(html).trim()).toBe('Picture: example.org');
  });

  test('endless nesting is shown as text', async () => {
    expect((await lesson('<div>'.repeat(7000))).match(/<div>/g)).toHaveLength(100);
  });

  test('in a message it is text', async () => {
    const text = '<details><summary>a</summary><!-- b --> &amp;</details>';
    expect(shown(await body(text))).toBe(text);
  });

  test.each(['\r\n', '\r', '  \n'])('front matter is code, with lines that end %j', async (end) => {
    expect(await lesson(['\ufeff---', 'title: A', '---', '', 'Text'].join(end))).toMatch(
      /^<pre>.*title.*<\/pre>\n<p>Text/,
    );
  });
});

describe('a forge’s additions', () => {
  test('alerts', async () => {
    expect(await body('> [!WARNING]\n> Hot.')).toBe(
      `<div class="callout callout-warning">\n<p class="callout-label"><span data-words='{"key":"Warning"}'>Warning</span></p>\n<p>Hot.</p>\n</div>\n`,
    );
    expect(shown(await body('> [!OTHER]'))).toBe('[!OTHER]');
  });

  test.each(['\n\n', '\n>\n', '\n'])('hints are closed, with %j between them', async (gap) => {
    for (const each of [body, lesson]) {
      expect(await each(`> [!HINT]\n> One${gap}> [!hint] Try \`b\`\n> Two`)).toBe(
        `<details class="prose-hint">\n<summary><span data-words='{"key":"Hint"}'>Hint</span></summary>\n<p>One</p>\n</details>\n` +
          '<details class="prose-hint">\n<summary>Try <code>b</code></summary>\n<p>Two</p>\n</details>\n',
      );
    }
  });

  test('footnotes link both ways, by ids of their own', async () => {
    const text = 'It is stable[^1], stable[^1].\n\n[^1]: Usually.';
    const pages = await Promise.all(
      ['1', '2'].map((key) =>
        renderMessage({ title: '', body: text }, { headingLevel: 2, readFile, key }),
      ),
    );
    const html = pages.map((page) => page.body).join('');
    const ids = [...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
    expect(new Set(ids).size).toBe(6);
    expect(new Set([...html.matchAll(/href="#(note.*?)"/g)].map(([, id]) => id))).toEqual(
      new Set(ids),
    );
    expect(html).toMatch(/<ol class="footnotes">.*Usually\./s);
  });

  test('emoji', async () => {
    expect(shown(await body(':sparkles::bug: `:bug:`'))).toBe('✨🐛 :bug:');
    expect(shown(await body(':nothing:, :+1: and :constructor:'))).toBe(
      ':nothing:, 👍 and :constructor:',
    );
    expect(shown(await body('https://example.org/-:bug:-x'))).toBe('https://example.org/-:bug:-x');
    expect(plainTitle(':sparkles: Add a ball')).toBe('✨ Add a ball');
  });

  test.each([
    ['$\\bar{x}_{n}$', '<mover>'],
    ['$\\{1, 2\\}$', '>{</mo>'],
    ['$`a^2`$', '<msup>'],
    ['A matrix:\n$$\n\\begin{pmatrix} 1 & 2 \\\\\n- 3 & 4 \\end{pmatrix}\n$$', '<mtable'],
    ['```math\n\\color{red}{\\frac12}\n```', 'mathcolor="#ff0000"'],
  ])('%j is typeset', async (text, part) => {
    const html = await body(text);
    expect(html).toContain(part);
    expect(html).not.toMatch(/ style=|\$/);
  });

  test('a plain title keeps its own direction, and that of its code', () => {
    expect(plainTitle('استدعاء `show()`')).toBe('استدعاء \u2066show()\u2069');
    expect(plainTitle('React هي مكتبة')).toBe('\u200fReact هي مكتبة');
    expect(plainTitle('هي مكتبة')).toBe('هي مكتبة');
  });

  test('unseen characters in code are named', async () => {
    for (const text of ['```js\nx = "a\u202eb";\n```', '    a\u202eb', 'See `a\u202eb`.'])
      expect(await body(text)).toContain('<span class="odd-name">U+202E</span>');
    expect(await body('```\n│\u00a0\u00a0 └── a\n```')).not.toContain('odd');
  });

  test('each block and title has the direction of its words', async () => {
    const html = await render(
      'React هي مكتبة',
      'React هي مكتبة `a b c d e`\n\nIn English, مرحبا is hello.',
    );
    expect(html.title).toBe('<span dir="rtl">React هي مكتبة</span>');
    expect(html.body.match(/<\w+ dir="\w+"/g)).toEqual([
      '<p dir="rtl"',
      '<code dir="ltr"',
      '<p dir="ltr"',
    ]);
  });

  test('Arabic words in backticks run from the right, and code with Arabic in it does not', async () => {
    const html = await body('اطبع `أهلا بك!` و`س > 5` و`"أهلا"` و`ملف.py`');
    expect(html.match(/(?<=<code dir=")\w+/g)).toEqual(['rtl', 'ltr', 'ltr', 'ltr']);
  });
});

describe('a long text', () => {
  const filler = (size) => 'Some words.\n\n'.repeat(size / 13);
  async function parts(text) {
    const all = [];
    for (let start = 0; start !== null;) {
      const part = await renderProse(
        null,
        { text, headingLevel: 2, tree: '', file: 'a.md' },
        start,
      );
      all.push(part.html);
      start = part.next;
    }
    return all;
  }

  test.each([
    ['a fence', `\`\`\`\n${'# a\n\n'.repeat(200)}\`\`\``, /<pre>/],
    ['a fence longer than a part', `\`\`\`\n${'# a\n\n'.repeat(9000)}\`\`\``, /<pre>/],
    ['maths', `$$\n${'a +\n\n'.repeat(200)}$$`, /<math/],
    ['details', `<details>\n\n${'a\n\n'.repeat(400)}</details>`, /<details>/],
    ['a hint', `> [!HINT]\n${'> a\n>\n'.repeat(200)}`, /<details/],
  ])('is not cut inside %s', async (_, block, start) => {
    const all = await parts(`${filler(39_500)}${block}\n\nEnd`.replaceAll('\n', '\r\n'));
    expect(shown(all[0])).toMatch(/^(Some words\.\s*)+$/);
    expect(all[1]).toMatch(start);
    expect(all.at(-1)).toMatch(/<p>End<\/p>\n$/);
  });

  test('keeps its links and footnotes', async () => {
    const [first, last] = await parts(
      `[a]: https://example.org/a\n\n[b] x[^x]\n\n${filler(50_000)}[a] y[^y]\n\n[^x]: Ex.\n[^y]: Why.\n\n[b]: https://example.org/b`,
    );
    expect(first).toMatch(/href="https:\/\/example.org\/b".*value="1">\s*<p>Ex\./s);
    expect(last).toMatch(/href="https:\/\/example.org\/a".*value="2">\s*<p>Why\./s);
    expect(last).not.toContain('Ex.');
  });

  test('is cut between characters', async () => {
    const text = `a${'😀'.repeat(30_000)}`;
    const all = (await parts(text)).map(shown);
    expect(all.join('')).toBe(text);
    expect(all[0]).toMatch(/😀$/u);
  });
});
