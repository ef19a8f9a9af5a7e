import { expect, test } from 'vitest';
import {
  codeCell,
  displayed,
  markdownCell,
  notebook,
  PNG,
  printed,
} from '../../testing/notebook.ts';
import { allOf, changesOf, rendererFor } from '../../testing/rendered.ts';
import { numberedLines } from '../../testing/test-repo.ts';
import { textOf } from '../html.ts';

const diffOf = (before, after) =>
  changesOf(before ? { 'a.ipynb': before } : {}, { 'a.ipynb': after });
const labels = (html) => allOf(html, /class="(?:cell-label|gap fixed)"[^>]*>([^<]*)/g);
const changedRows = (html) => allOf(html, /<(?:ins|del) [^>]*>(.*?)<\/code>/g).map(textOf);

test('one changed line, run again, is that line and its outputs', async () => {
  const cells = (n) => [
    codeCell('import math'),
    codeCell('import os'),
    markdownCell('Now **plot** it.'),
    codeCell(
      `n = ${n}\nplot(n)`,
      printed(`${n} <points>\n`),
      displayed({ 'image/png': `${PNG}\n` }),
    ),
  ];
  const renderer = await rendererFor(
    { 'a.ipynb': notebook(cells(1)) },
    { 'a.ipynb': notebook(cells(2), 20) },
  );
  for (const html of [(await renderer.render()).changes, await renderer.renderFixed()]) {
    expect(labels(html)).toEqual(['2 unchanged cells', 'Cell 3', 'Cell 4 · changed']);
    expect(changedRows(html)).toEqual(['n = 1', 'n = 2']);
    expect(html).toContain('<strong>plot</strong>');
    expect(html).toContain('<samp>2 &lt;points&gt;</samp>');
    expect(html).toContain(`<img src="data:image/png;base64,${PNG}"`);
    expect(html).toContain('>+1</span><span class="removed">−1<');
    expect(html).not.toContain('execution_count');
  }
});

test('a run that changes nothing else says so', async () => {
  const html = await diffOf(
    notebook([codeCell('go()', printed('a\n<Plot at 0x1f>\n'))]),
    notebook([codeCell('go()', printed('a\n'), printed('<Plot at 0x2e>\n'))], 9),
  );
  expect(html).toContain('No cell changes.');
});

test('cells are paired by what they hold', async () => {
  const html = await diffOf(
    notebook([
      codeCell('total = price * count'),
      markdownCell('Old words'),
      codeCell('x', printed('1')),
      codeCell('gone()'),
    ]),
    notebook([
      codeCell('import os'),
      codeCell('total = price * count + 1'),
      markdownCell('New words'),
      codeCell('x', printed('2')),
    ]),
  );
  expect(labels(html)).toEqual([
    'Cell 1 · new',
    'Cell 2 · changed',
    'Cell 3 · changed',
    'Cell 4 · its output changed',
    'Cell 4 · deleted',
  ]);
  expect(html).toContain('<p');
  expect(changedRows(html)).toEqual([
    'import os',
    'total = price * count',
    'total = price * count + 1',
    'Old words',
    'New words',
    'gone()',
  ]);
});

test.each([
  [{ output_type: 'error', traceback: ['\x1b[0;31mOops\x1b[0m', 'here'] }, '<samp>Oops\nhere<'],
  [printed('10%\r100%\r\ndone\n'), '<samp>100%\ndone<'],
  [displayed({ 'text/html': '<script>1</script>', 'text/plain': 'table' }), '<samp>table<'],
  [displayed({ 'text/html': '<script>1</script>' }), 'An output in text/html cannot be shown'],
  [displayed({ 'image/png': '" onerror="x' }), 'An output in image/png cannot be shown'],
  [displayed({ 'image/svg+xml': ['<svg/>'] }), 'src="data:image/svg+xml;base64,PHN2Zy8+"'],
  [printed('x'.repeat(10_005)), '5 more characters of output left out'],
])('shows output %#', async (output, expected) => {
  expect(await diffOf(null, notebook([codeCell('go()', output)]))).toContain(expected);
});

test('reads format 3', async () => {
  const cells = [
    { cell_type: 'code', input: ['1 + 1'], outputs: [{ output_type: 'pyout', text: ['2'] }] },
  ];
  const html = await diffOf(null, JSON.stringify({ worksheets: [{ cells }] }));
  expect([changedRows(html), allOf(html, /<samp>(.*?)</g)]).toEqual([['1 + 1'], ['2']]);
});

test.each(['{"cells": [', '{"cells": [null]}', '{"cells": 3}', 'null'])(
  '%s is shown as text',
  async (text) => {
    expect(changedRows(await diffOf(null, `${text}\n`))).toEqual([text]);
  },
);

test('a long notebook comes in parts', async () => {
  const cells = ['a', 'b', 'c'].map((word) => codeCell(numberedLines(900, word)));
  const renderer = await rendererFor({}, { 'a.ipynb': notebook(cells) });
  const { changes } = await renderer.render();
  expect(labels(changes)).toEqual(['Cell 1', 'Cell 2']);
  expect(labels(await renderer.fragment(allOf(changes, /data-key="(.*?)"/g)[0]))).toEqual([
    'Cell 3',
  ]);
  expect(await renderer.renderFixed()).toContain('The other cells are left out here');
});
