import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { Job } from '../../../base/job.ts';
import { load } from '../../../testing/load.ts';
import { TestRepo } from '../../../testing/test-repo.ts';
import { writeDefaultSite } from './write-default-site.ts';

let files;
const page = (name) => strFromU8(files[`oak/${name}.html`]);

beforeAll(async () => {
  const repo = new TestRepo();
  const source = '# Rings\n\n[Read](README) ![Leaf](leaf.svg) ![Build](https://example.org/b.svg)';
  repo.commit('Plant', {
    README: '*Oak* <b>',
    'leaf.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'a.ipynb': JSON.stringify({ nbformat: 4, cells: [{ cell_type: 'markdown', source }] }),
    'broken.ipynb': '{"cells":',
  });
  const repository = await load(repo);
  const open = async () => ({ repository, revision: 'HEAD' });
  const oak = { name: 'oak', url: '', clone: '', showsWebPictures: true, open };
  const { zip } = await writeDefaultSite([oak], { title: 'Trees' }, new Job());
  files = unzipSync(new Uint8Array(await zip.arrayBuffer()));
});

test.each(['index', 'files/README'])('a plain README reads as text on %s', (name) => {
  expect(page(name)).toContain('<pre class="plain-text">*Oak* &lt;b&gt;</pre>');
});

test('a plain README’s lines can still be linked to', () => {
  expect(page('files/README')).toContain('id="L1"');
});

test('a notebook’s prose has its links and pictures', () => {
  const html = page('files/a.ipynb');
  expect(html).toContain('<h2 id="rings">Rings</h2>');
  expect(html).toContain('<a href="README.html">Read</a>');
  expect(html).toMatch(/<img src="data:image\/svg[^"]*" alt="Leaf"/);
  expect(html).toContain(
    '<img src="https://example.org/b.svg" alt="Build" referrerpolicy="no-referrer">',
  );
});

test('a malformed notebook is shown as source', () => {
  expect(page('files/broken.ipynb')).toContain('id="L1"');
});
