import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { withIncludes } from '../../outline/includes.ts';
import { numberSteps } from '../../outline/outline.ts';
import { outlineOf } from '../../testing/load.ts';
import { shown } from '../../testing/prose.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { renderMessage } from '../markdown.ts';
import { StepRenderer } from '../step-renderer.ts';
import { lessonLinks } from './lesson-links.ts';
import { searchedProse } from './plain-prose.ts';
import { courseMarkdown } from './to-markdown.ts';

const FILES = {
  'site/public/images/a.png': 'picture',
  '.learn/assets/b.png': 'picture',
  'images/logo.png': 'picture',
  'site/shared/setup.md': '*Install* it.',
  'code/a.py': 'one\n# ANCHOR: mid\ntwo\n# ANCHOR_END: mid\nthree\n',
};
const readFile = async (path) => (FILES[path] ? utf8(FILES[path]) : null);
async function html(text, file = 'site/docs/a.md', more = {}) {
  const body = courseMarkdown(text, file);
  const place = { headingLevel: 2, readFile, file, repository: 'b', ...more };
  const rendered = await renderMessage({ title: '', body }, place);
  return rendered.body
    .replace(/<\/?span[^>]*>| target=.*?noreferrer"/g, '')
    .replace(/(?<!ins)>\n</g, '><')
    .trim();
}
const callout = (kind, label, inside) =>
  `<div class="callout callout-${kind}"><p class="callout-label">${label}</p>${inside}</div>`;
const hint = (inside, title = 'Hint') =>
  `<details class="prose-hint"><summary>${title}</summary>${inside}</details>`;
const folded = (title, inside) =>
  `<details class="prose-accordion"><summary>${title}</summary>${inside}</details>`;
const task = (inside) => `<div class="callout callout-task">${inside}</div>`;

describe.each([
  ['as written', (text) => text],
  ['saved on Windows', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('%s', (_, saved) => {
  test.each([
    ['---\ntitle: A\n---\nText', '<p>Text</p>'],
    ['[a](https://a.test){:target="_blank"}.\n{: .note}', '<p><a href="https://a.test">a</a>.</p>'],
    ['## Loops {#loops}', '<h3>Loops</h3>'],
    [
      '--- task ---\nDo it.\n--- /task ---\n\n--- save ---\nOn',
      `${task('<p>Do it.</p>')}<p>On</p>`,
    ],
    ['> [!TASK]\n> Do it.\n\n> [!SAVE]', task('<p>Do it.</p>')],
    [
      '--- hints ---\n--- hint ---\nA\n--- /hint ---\n--- hint ---\nB\n--- /hint ---\n--- /hints ---',
      hint('<p>A</p>') + hint('<p>B</p>'),
    ],
    [
      '--- hints --- --- hint --- A --- /hint --- --- hint --- B --- /hint --- --- /hints ---',
      hint('<p>A</p>') + hint('<p>B</p>'),
    ],
    [
      '--- collapse ---\n\n---\ntitle: Why: this\n---\nSo.\n--- /collapse ---',
      '<details class="prose-accordion"><summary>Why: this</summary><p>So.</p></details>',
    ],
    [
      '--- task ---\n--- code ---\n---\nlanguage: text\nline_number_start: 7\nline_highlights: 8\n---\n  a\n  --- task ---\n\n--- /code ---\n--- /task ---',
      task('<pre><code>  a\n<mark>  --- task ---</mark></code></pre>'),
    ],
    ['--- print-only ---\nA\n--- /print-only ---', '<div class="print-only"><p>A</p></div>'],
    [
      '<iframe src="https://a.test/p?x=1"\n width="6"> </iframe>',
      '<p><a href="https://a.test/p?x=1">a.test/p</a></p>',
    ],
    ['<iframe src="javascript:alert(1)" title="A"></iframe>', '<p>A</p>'],
    [
      '~~~~exercism/note\nA\n```\n:::\n```\n~~~~\nB',
      `${callout('note', 'Note', '<p>A</p><pre><code>:::</code></pre>')}<p>B</p>`,
    ],
    ['See [concept:python/list-methods]().', '<p>See list methods.</p>'],
    [
      '::::tip[Try]\n:::danger\nA\n:::\n::::',
      callout('tip', 'Tip: Try', callout('caution', 'Caution', '<p>A</p>')),
    ],
    [
      '1. A\n\n   :::note\n   B\n   :::\n2. C',
      `<ol><li><p>A</p>${callout('note', 'Note', '<p>B</p>')}</li><li><p>C</p></li></ol>`,
    ],
    [
      '!!! warning "Mind"\n\n    A\n\n        code\nB',
      `${callout('warning', 'Warning: Mind', '<p>A</p><pre><code>code</code></pre>')}<p>B</p>`,
    ],
    ['{% hint style="info" %}\nA\n{% endhint %}', callout('note', 'Note', '<p>A</p>')],
    ['{% highlight text %}\n*a*\n{% endhighlight %}', '<pre><code>*a*</code></pre>'],
    ['{% include note.html %}\nA', '<p>A</p>'],
    ["import B from '@theme/B';\n\n<B>\nA\n</B>", '<p>A</p>'],
    ['{% raw %}{{ site.url }}{% endraw %}{{ site.url }}', '<p>{{ site.url }}</p>'],
    ['## 💡 Hints:\nA\n## Next', `${hint('<p>A</p>', '💡 Hints')}<h3>Next</h3>`],
    ['<details><summary>Hint 2</summary>A</details>', hint('A', 'Hint 2')],
    [
      '```text\n/// no-file\n```\n```nim\n/// file: a.nim\na +++b < c\nd+++ ---e---\n```',
      '<pre><code></code></pre><p class="code-caption">a.nim</p><pre><code>a <ins>b &lt; c</ins>\n<ins>d</ins> <del>e</del></code></pre>',
    ],
    [
      '```text [a.txt] add={1} del={2}\na\nb\n```',
      '<p class="code-caption">a.txt</p><pre><code><ins>a</ins>\n<del>b</del></code></pre>',
    ],
    [
      '{{meta {a: 1}}}\n\n{{index loop, [a, b]}}\n\nA ((loop)) of `((x))`, 2^8^, [tab]{keyname}[ too]{if tex}.\n\n{{hint\n\n{{index a}}\n\nB\n\nhint}}',
      `<p>A loop of <code>((x))</code>, 2<sup>8</sup>, <kbd>tab</kbd>.</p>${hint('<p>B</p>')}`,
    ],
    [
      'A\n\n{{if book\n\n{{quote {author: "Ada"}\n\nB\n\nquote}}\n\nif}}\n\n```{hidden: true}\nsecret\n```\n\n```{lang: null}\n{{index a}}\n```',
      '<p>A</p><div class="print-only"><blockquote><p><strong>Ada</strong></p><p>B</p></blockquote></div><pre><code>{{index a}}</code></pre>',
    ],
    [
      '(one)=\n```{index} single: a\n```\n```{exercise-start}\n:label: one\n```\nSee {ref}`this <a>`.\n```{exercise-end}\n```\n```{solution-start} one\n:class: dropdown\n```\nB\n```{solution-end}\n```\nC',
      `${task('<p>See this.</p>')}${folded('Solution', '<p>B</p>')}<p>C</p>`,
    ],
    ['```{note} Why\n:class: dropdown\nSo.\n```', folded('Why', '<p>So.</p>')],
    [
      '````warn header="Mind"\n```text\na\n*!*\nb\n*/!*\n```\n````',
      callout('warning', 'Warning: Mind', '<pre><code>a\n<mark>b</mark></code></pre>'),
    ],
    [
      '<Listing caption="A `<T>`">\n\nB\n\n</Listing>',
      '<p><strong>A <code>&lt;T&gt;</code></strong></p><p>B</p>',
    ],
    [
      '<!--sec data-title="Linux" data-collapse=true ces-->\nA\n<!--endsec-->',
      folded('Linux', '<p>A</p>'),
    ],
    ['Term\n: A\n\n    B', '<p>Term</p><ul><li><p>A</p><p>B</p></li></ul>'],
    [
      '## Exercise\n### Hint\nA\n### Solution\nB\n## Next',
      `<h3>Exercise</h3>${hint('<p>A</p>')}${folded('Solution', '<p>B</p>')}<h3>Next</h3>`,
    ],
    ['```rust,ignore\n# hidden\n#[a]\n```', '<pre><code>#[a]</code></pre>'],
  ])('%j', async (text, expected) => {
    expect(await html(saved(text))).toBe(expected);
  });

  test('MDX keeps its words and its code, and nothing of its script', async () => {
    const text = [
      "import A from './a'\nexport const b = {\n\n  c: '}' }",
      '{/* a\n\ncomment */}',
      'Open <InlineFile file="a.js" />{" "}<B on={() => 1 > 0}>now</B>{launch()}, `<C />`.',
      '<Callout\n\ttype="warning"\n>\n\tMind **this**.\n</Callout>',
      '<Demo code={`a\n\nb`} />',
      "```text\nimport A from './a'\n{x}\n```",
    ].join('\n\n');
    expect(await html(saved(text), 'a.mdx')).toBe(
      '<p>Open <code>a.js</code> now, <code>&lt;C /&gt;</code>.</p>' +
        callout('warning', 'Warning', '<p>Mind <strong>this</strong>.</p>') +
        "<pre><code>import A from './a'\n{x}</code></pre>",
    );
  });
});

test.each([
  'Use {:.2f} or f(x){:>8}, the <iframe> tag, {% if a %} and {{ name }}.',
  '`[a](b){:target="_blank"}` and ``{% raw %} ` ``',
  '```\n--- task ---\n:::tip\n+++a+++ ---b---\n{% raw %}\n```',
  'A\n\n    :::tip\n    [a](b){: .c}\n\nB',
  '- A\n\n  ````md\n  ```\n  !!! note\n  ````\n> ```\n> :::tip\n\nB',
  '---\nA rule above and below\n---\n[[[1]]]\n\nimport a from "b"\n\n## Hints',
  '```rust\n# Cargo.toml\n```',
  'Vue\n\n{{index}}\n\n{{if a "b"}}\n\n{{#if hint}}\n((a))\n{{/if}}\n\n{{ quote\n}}',
  'A\n\n```\n{{hint\nhint}}\n```\n((a)), `Hello {ref}` and `b`',
  '## Problem\n## Solution\n\n<Directory a>\n\n</Directory>',
])('ordinary Markdown stays as it is: %j', (text) => {
  expect(courseMarkdown(text, 'README.md')).toBe(text);
});

test('a message has none of a course’s labels', async () => {
  const { body } = await renderMessage({ title: '', body: '> [!TASK]' }, { readFile });
  expect(shown(body)).toBe('[!TASK]');
});

test.each([
  '## 💡 Hints:\n\n+ secret\n\n## More',
  '## Pistas\n\nsecret\n\n## More',
  '> [!HINT] One\n>\n> secret\n\nMore',
  '::: solution\n\nsecret\n\n:::\n\nMore',
  '--- task ---\n\n--- hints ---\n--- hint ---\nsecret\n--- /hint ---\n--- /hints ---\n\nMore\n\n--- /task ---',
  '<details><summary>Help</summary>\n\nsecret\n\n</details>\n\nMore',
])('search leaves out the hint of %j', (hint) => {
  const step = { prose: `Do it.\n\n${hint}`, proseSource: { path: 'a.md' }, exercise: {} };
  expect(searchedProse(step).match(/Do it|secret|More|TASK/g)).toEqual(['Do it', 'More']);
});

test('Check reads the words alone', () => {
  const text = '---\ntitle: A\n---\n:::tip Try\n```js\n/// file: a.js\n+++b+++\n```\n:::';
  const plain = courseMarkdown(text, 'a.md', { isPlain: true });
  expect(plain).toMatch(/^\s*\*\*Try\*\*\s*```js.*\nb\n```\s*$/);
});

test.each([
  ['../../.learn/assets/b.png', true],
  ['/images/a.png', true],
  ['https://github.com/a/b/blob/main/.learn/assets/b.png?raw=true', true],
  ['https://raw.githubusercontent.com/a/b/refs/heads/main/.learn/assets/b.png', true],
  ['https://github.com/fork/B/raw/main/images/logo.png', true],
  ['https://gitlab.com/a/group/b/-/raw/main/images/logo.png', true],
  ['https://github.com/a/other/raw/main/.learn/assets/b.png', false],
  ['https://raw.githubusercontent.com/b/other/main/.learn/assets/b.png', false],
  ['https://gitlab.com/b/other/-/raw/main/images/logo.png', false],
  ['https://a.test/.learn/assets/b.png', false],
])('the picture %s is the course’s own: %s', async (address, isFound) => {
  expect((await html(`![](${address})`)).includes('<img src="data:')).toBe(isFound);
});

test('a text that is named as a solution is folded whole', async () => {
  expect(await html('A\n# B', '02 Loops - Solutions.ipynb')).toBe(
    folded('Solution', '<p>A</p><h3>B</h3>'),
  );
});

test('a GitBook’s variables are filled in, and no others', async () => {
  const read = async () => utf8('{ "variables": { "version": "5" } }');
  expect(await withIncludes('{{ book.version }} {{ book.title }}', 'a.md', read)).toBe(
    '5 {{ book.title }}',
  );
});

test('a link to another lesson leads to its step', async () => {
  const paths = ['c/01-a/README.md', 'c/02-b/README.md', 'c/03_c.md', 'guide.md', 'guide.md'];
  const steps = paths.map((path, at) => ({ number: `${at + 1}`, proseSource: { path } }));
  const links = [
    '../02-b/README.md#x',
    '../02-b/',
    '/tutorial/b',
    '../03_c.html',
    '/guide.md',
    'index.html',
  ];
  const text = links.map((link) => `[a](${link})`).join(' ');
  const linked = await html(text, paths[0], { stepAt: lessonLinks(steps) });
  expect(linked.match(/href="#\d"|<button/g).join()).toBe(
    'href="#2",href="#2",href="#2",href="#3",<button,<button',
  );
});

test.each([
  ['a.py', 'one\ntwo\nthree'],
  ['a.py:mid', 'two'],
  ['a.py:3', 'two'],
  ['a.py:3:', 'two\nthree'],
  ['a.py::3', 'one\ntwo'],
  ['gone.py', '{{#include ../code/gone.py}}'],
])('mdBook includes %s', async (target, code) => {
  expect(await withIncludes(`{{#include ../code/${target}}}`, 'src/a.md', readFile)).toBe(code);
});

test('any mixture of markers converts, and grows only so much', () => {
  const pieces = `--- task ---|--- /task ---|--- code ---|---|:::tip|:::|!!! note|<A>|</A>|{|}|\`|\`\`\`|> |- |    |\n|\n|\n|a`;
  const texts = fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 200, size: 'max' });
  const property = fc.property(texts, fc.constantFrom('a.md', 'a.mdx'), (parts, file) => {
    const text = parts.join('');
    expect(courseMarkdown(text, file).length).toBeLessThan(text.length * 40 + 1);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a text links only to the files that its lesson has, by their names there', async () => {
  const repo = new TestRepo();
  repo.commit('All', {
    'lesson1/README.md': '[data](a.csv) [contents](../contents.md) [other](../lesson2/a.csv)',
    'lesson1/a.csv': '1',
    'lesson2/README.md': 'B',
    'lesson2/a.csv': '2',
    'contents.md': 'C',
  });
  const { outline, evidence } = await outlineOf(repo, { structure: 'text' });
  const { intro } = await new StepRenderer(
    evidence.objects,
    numberSteps(outline.steps)[0],
  ).render();
  expect(intro).toContain('data-path="a.csv">data</button> contents other');
});

test('the tags of GitBook’s plug-ins are not shown', () => {
  const text =
    '{% exercise %}\n{% filename %}a.js{% endfilename %}\n{% solution src="b.js" %}\n{% endexercise %}';
  expect(courseMarkdown(text, 'a.md').replace(/[>\s]+/g, ' ')).toBe(' [!TASK] `a.js` ');
});

test('GitBook includes a text from the root of the book', async () => {
  const page = await withIncludes('{% include "/shared/setup.md" %}', 'site/docs/a.md', readFile);
  expect(page).toBe('*Install* it.');
});

test.each(['', ':tags: [a]\n\n', '---\ntags: [a]\n---\n'])(
  'a MyST cell is code (%j)',
  (options) => {
    const text = `~~~{code-cell} ipython3\n${options}print(1)\n~~~`;
    expect(courseMarkdown(text, 'a.md')).toBe('~~~python\nprint(1)\n~~~');
  },
);

test.each([
  ['importance: 5\n\n---\n\nDo it.', 'Do it.'],
  ['[demo]\n\n[codetabs height=9 src="menu"]', '[`menu.view/`](<menu.view/>)'],
  [
    '`pattern:\\d` in `subject:a1`, `key:Esc`, `key:value`',
    '`\\d` in `a1`, <kbd>Esc</kbd>, `key:value`',
  ],
  ['<info:for-loops> and [more](info:lists#a)', '[for loops](for-loops) and [more](lists#a)'],
])('an article’s markup is read only in an article: %j', (text, plain) => {
  expect(courseMarkdown(text, '1-js/02-loops/task.md').trim()).toBe(plain);
  expect(courseMarkdown(text, 'notes.md')).toBe(text);
});

test('a GitBook’s own variables are filled in, and a lesson’s are not', () => {
  const text = `{% if output.name != "ebook" %}\n{% set sign = '!' %}\n\n{{ sign }} {{ post }}\n{% endif %}`;
  expect(courseMarkdown(text, 'a.md').trim()).toBe('! {{ post }}');
});

test('an answer is folded apart from the hints above it', async () => {
  const text =
    '# Question 1\n### Hints\nAdd.\n\n**Main author’s solution**\n\n2\n### Solution by Al\n1+1';
  expect(await html(text)).toContain(
    hint('<p>Add.</p>', 'Hints') +
      folded('Main author’s solution', '<p>2</p>') +
      folded('Solution by Al', '<p>1+1</p>'),
  );
});
