import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { readTextFile } from '../diff/text-file.ts';
import { codeCell, markdownCell, notebook, printed } from '../testing/notebook.ts';
import { rendererFor } from '../testing/rendered.ts';
import { fixedFileHtml, fixedWholeFileHtml } from './fixed-html.ts';

const NOTEBOOK = notebook([markdownCell('Now **plot** it.'), codeCell('plot()', printed('done'))]);

function wholeHtml(path, content) {
  const bytes = utf8(content);
  const side = {
    path,
    kind: 'file' as const,
    id: '',
    bytes,
    text: readTextFile({ bytes, encoding: 'UTF-8' }),
  };
  return fixedWholeFileHtml(side, { mostSlices: 1 });
}

test('a quoted notebook is shown as its cells, whole or as a diff', async () => {
  const { changes } = await rendererFor({}, { 'a.ipynb': NOTEBOOK });
  const diff = await changes.diff((await changes.all())[0]);
  for (const html of [
    await wholeHtml('a.ipynb', NOTEBOOK),
    await fixedFileHtml(diff, { mostSlices: 1 }),
  ]) {
    expect(html).toContain('<strong>plot</strong>');
    expect(html).toContain('<samp>done</samp>');
    expect(html).not.toContain('cell_type');
  }
});

test('a broken notebook, and JSON that only looks like one, stay text', async () => {
  expect(await wholeHtml('a.ipynb', NOTEBOOK.slice(0, -9))).toContain('cell_type');
  expect(await wholeHtml('a.json', NOTEBOOK)).toContain('cell_type');
});
