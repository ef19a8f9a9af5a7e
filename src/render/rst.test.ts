import { expect, test } from 'vitest';
import { renderMessage } from './markdown.ts';
import { rstToMarkdown } from '../outline/rst/to-markdown.ts';

async function html(text, showsWebPictures = true) {
  const place = {
    headingLevel: 0,
    file: 'README.rst',
    showsWebPictures,
    readFile: async () => null,
    linkTo: (_, fragment) => fragment,
  };
  const { body } = await renderMessage({ title: '', body: rstToMarkdown(text) }, place);
  return body.replace(/ (target|rel|class|dir|tabindex)="[^"]*"|\n(?=<|$)/g, '');
}

const OAK = 'https://example.org/oak';

test.each([
  ['====\nOak\n====\n\nUse\n---\n\nMore\n----', '<h1>Oak</h1><h2>Use</h2><h2>More</h2>'],
  [
    '*a* **b** ``c*d`` 2 * 3 * 4',
    '<p><em>a</em> <strong>b</strong> <code>c*d</code> 2 * 3 * 4</p>',
  ],
  ['<b>[a](b) $1 $2 :bug: \\*x\\*', '<p>&lt;b&gt;[a](b) $1 $2 :bug: *x*</p>'],
  ['- a\n  b\n\n  * c\n- d', /^<ul><li>(<p>)?a b.*<ul><li>c<\/li><\/ul><\/li><li>(<p>)?d/],
  ['#. a\n#. b', '<ol><li>a</li><li>b</li></ol>'],
  [`\`An oak <${OAK}>\`_`, `<p><a href="${OAK}">An oak</a></p>`],
  [
    `oak_, \`it\`__\n\n.. _Oak: ${OAK}\n__ ${OAK}/2`,
    `<p><a href="${OAK}">oak</a>, <a href="${OAK}/2">it</a></p>`,
  ],
  ['`First use`_\n\nFirst use\n=========', '<a href="#first-use">First use</a>'],
  [`See ${OAK}_a_b.`, `<a href="${OAK}_a_b">${OAK}_a_b</a>.`],
  ['Run::\n\n    a *b*\n      c\n\nDone', /^<p>Run:<\/p>.*<pre.*a \*b\*\n {2}c.*<p>Done<\/p>$/s],
  ['.. code-block:: python\n   :linenos:\n\n   import os', /<pre.*<span>import<\/span> os/s],
  ['.. warning:: Mind\n   the gap.', /Warning.*Mind the gap\./s],
  ['.. a comment\n   of two lines\n\n:Author: Me', '<ul><li><strong>Author:</strong> Me</li></ul>'],
  ['.. toctree::\n\n   usage', /<pre.*\.\. toctree::\n\n {3}usage/s],
  ['==  ==\nA   B\n==  ==\n1   2\n==  ==', /<th>A<\/th><th>B<\/th>.*<td>1<\/td><td>2<\/td>/],
  ['+---+---+\n| A | B |\n+===+===+\n| 1 | 2 |\n+---+---+', /<th>B<\/th>.*<td>1<\/td><td>2<\/td>/],
  [
    '.. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n   * - 1\n     - 2',
    /<th>B<\/th>.*<td>2<\/td>/,
  ],
  [':func:`~os.walk` and :ref:`this <that>`', '<p><code>os.walk</code> and this</p>'],
  ['.. code:: text\n   :linenos:\n   one\n     two', /<pre.*one\n {2}two/s],
  ['.. note::\n   - a\n   - b', '<li>a</li><li>b</li>'],
  ['.. note:: Run::\n\n      a *b*', /Run:.*<pre.*a \*b\*/s],
  ['.. note:: Run::\n\n      a\n\n   Then', /<pre.*<p>Then<\/p>/s],
  ['.. code::\n   :caption: Long\n      words\n\n   one', /^(?!.*words).*one/s],
  ['.. epigraph::\n   Words', '<p>Words</p>'],
  ['.. container:: wide\n\n   Words', '<p>Words</p>'],
  [`.. raw:: html\n\n   <p>\n\n       <img src="${OAK}.png">\n   </p>`, `<img src="${OAK}.png"`],
  ['.. raw:: html\n\n   <script>go()</script>', /^(?!.*<script)/s],
  ['|c| Me\n\n.. |c| unicode:: U+00A9 .. a sign', '<p>© Me</p>'],
  ['use_\n\n.. _use:\n\nFirst use\n=========', '<a href="#first-use">use</a>'],
  [`a_\n\n.. _a:\n.. _b: ${OAK}`, `<a href="${OAK}">a</a>`],
  ['Pass class_ to it', '<p>Pass class_ to it</p>'],
  [`${OAK}_(tree) (${OAK})`, `${OAK}_(tree)</a> (<a href="${OAK}">${OAK}</a>)`],
  ['a. One\n   more\nb. Two', '<p>a. One more</p><p>b. Two</p>'],
  ['-h, --help  Help\n-v  Loud', /^<p>-h, --help +Help<\/p><p>-v +Loud<\/p>$/],
  ['A. Writer made\nthis.', '<p>A. Writer made this.</p>'],
  [`.. image:: ${OAK}.png\n   :width: 80px`, /<img src="[^"]+oak.png"[^>]* width="80"/],
  [`.. image:: ${OAK}.png\n   :width: 80\n   :target: ${OAK}`, /<a href[^>]+><img[^>]* width="80"/],
  ['.. image:: //example.org/oak.svg', `<img src="${OAK}.svg"`],
  ['`x <javascript:alert(1)>`_', /^(?!.*href)/],
])('%j', async (text, wanted) => {
  expect(await html(text)).toMatch(wanted);
  expect(await html(`\ufeff${text.replaceAll('\n', ' \r\n')}`)).toBe(await html(text));
});

test('a badge is a picture only where that was asked for', async () => {
  const text = `|ci| |v|\n\n.. |ci| image:: ${OAK}.svg\n   :alt: Build\n   :target: ${OAK}\n.. |v| replace:: 1.0`;
  expect(await html(text)).toBe(
    `<p><a href="${OAK}"><img src="${OAK}.svg" alt="Build" referrerpolicy="no-referrer"></a> 1.0</p>`,
  );
  expect((await html(text, false)).replace(/ data-words='[^']*'/, '')).toBe(
    `<p><a href="${OAK}"><span>Picture: Build</span></a> 1.0</p>`,
  );
});

test('deep nesting and a ring of targets end, and lose no text', async () => {
  expect(await html(`${'- '.repeat(5000)}end`)).toContain('end');
  expect(await html('a_\n\n.. _a: b_\n.. _b: a_')).toMatch(/^<p>a<\/p>$/);
});

const LONG = 'b'.repeat(20_000);

test.each([
  ['a substitution', `.. |a| image:: x\n   :alt: ${LONG}\n\n${'|a| '.repeat(5000)}`],
  ['a target', `.. _a: ${OAK}/${LONG}\n\n${'a_ '.repeat(5000)}`],
  ['a table’s columns', `${'= '.repeat(2000)}=\n${'a\n'.repeat(2000)}`],
])('%s cannot multiply the text', (_, text) => {
  const markdown = rstToMarkdown(`${text}\nend`);
  expect(markdown.length).toBeLessThan(2_000_000);
  expect(markdown).toContain('end');
});

test('literal blocks need no blank lines between them', () => {
  expect(rstToMarkdown('a::\n b\nc::\n d')).toBe('a&#58;\n\n~~~\nb\n~~~\n\nc&#58;\n\n~~~\nd\n~~~');
});
