import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { fileLines } from '../../render/diff-rows.ts';
import { outlineOf } from '../../testing/load.ts';
import { gitFiles, numberedLines, TestRepo } from '../../testing/test-repo.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import { linesFromPool } from './format.ts';
import { LinePoolBuilder } from './line-pool.ts';
import { writeSite } from './write-site.ts';

const assets = async () => '';
const identity = { tutorial: 't', register: 'r', steps: [] };
const unzip = async (blob) => unzipSync(new Uint8Array(await blob.arrayBuffer()));

async function siteOf(repo, options = {}) {
  const { objects, outline } = await outlineOf(repo);
  return unzip(
    await writeSite(
      { objects, outline },
      { title: 'A <b>', links: {}, snapshots: true, assets, identity, ...options },
      new Job(),
    ),
  );
}

test('tutorial.json and the snapshots follow the published layout', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Start `here`', { 'a.js': 'one\n' });
  const inner = repo.commit(
    'Inner',
    { 'a.js': 'two\n', 'dir/b': 'b' },
    { branch: 'side', parents: [root] },
  );
  const merge = repo.section('Section', inner);
  const site = await siteOf(repo);
  const files = gitFiles(repo, root, inner);
  expect(JSON.parse(strFromU8(site['tutorial.json']))).toEqual({
    format: 1,
    title: 'A <b>',
    from: null,
    to: merge,
    structure: 'merges',
    steps: [
      {
        number: '1',
        commit: root,
        title: 'Start `here`',
        files: gitFiles(repo, null, root),
        steps: [],
      },
      {
        number: '2',
        commit: merge,
        title: 'Section',
        files,
        steps: [{ number: '2.1', commit: inner, title: 'Inner', files, steps: [] }],
      },
    ],
  });
  expect(strFromU8(site[`commit-trees/${inner.slice(0, 2)}/${inner.slice(2)}/dir/b`])).toBe('b');
  expect(Object.keys(await siteOf(repo, { snapshots: false })).join()).not.toContain(
    'commit-trees',
  );
});

test('a long tutorial is split into light pages, and every link leads somewhere', async () => {
  const repo = new TestRepo();
  repo.commitMany(40, (n) => ({
    message: `Step ${n}`,
    files: {
      'index.html': `${n}`,
      [`f${n}.txt`]: numberedLines(n === 7 ? 4100 : 600, `file ${n}`),
    },
  }));
  const site = await siteOf(repo);
  const pages = Object.keys(site).filter((path) => /^[^/]+\.html$/.test(path));
  const html = (path) => strFromU8(site[path]);
  expect(pages.filter((path) => path.startsWith('part-')).length).toBeGreaterThan(2);
  expect(Math.max(...pages.map((path) => site[path].length))).toBeLessThan(450_000);
  expect(pages.flatMap((path) => html(path).match(/data-step=/g) ?? [])).toHaveLength(40);
  for (const page of pages) {
    for (const [, path, id] of html(page).matchAll(
      /(?:href|src)="(?!data:)([^"#?]*)[^"#]*#?([^"]*)"/g,
    )) {
      expect(site[path || page], `${page} links to ${path}`).toBeDefined();
      if (id) expect(html(path || page).includes(`id="${id}"`)).toBe(true);
    }
  }
});

test('no name escapes its snapshot, and none is lost', async () => {
  const repo = new TestRepo();
  const blob = repo.write('blob', '/etc/passwd');
  const inner = repo.rawTree([['100644', 'x', blob]]);
  const names = ['../../../up', '..\\..\\up', '/root', 'C:drive', 'a\nb', 'a_b'];
  const folders = ['..', '.git', '.GIT ', 'git~1'];
  const tree = repo.rawTree([
    ...names.map((name) => ['100644', name, blob]),
    ...folders.map((name) => ['40000', name, inner]),
    ['120000', 'link', blob],
  ]);
  repo.commit('Odd names', {}, { tree });
  const paths = Object.keys(await siteOf(repo)).filter((path) => path.startsWith('commit-trees/'));
  expect(paths).toHaveLength(11);
  for (const path of paths) {
    expect(posix.normalize(path)).toBe(path);
    expect(path).not.toMatch(/[\\:\n]|\/\.git *\//i);
  }
});

test('snapshots over 2 GB are refused before any is written', async () => {
  const repo = new TestRepo();
  const blob = repo.write('blob', Buffer.alloc(1024 * 1024));
  repo.commit(
    'Copies',
    {},
    { tree: repo.rawTree(Array.from({ length: 2049 }, (_, n) => ['100644', `f${n}`, blob])) },
  );
  await expect(siteOf(repo)).rejects.toThrow('2 GB');
});

test('a zip holds more than 65,535 files', async () => {
  const [zip, content] = [new ZipWriter(), compress('x')];
  for (let n = 0; n < 66_000; n++) zip.add(`f${n}`, content);
  expect(Object.keys(await unzip(zip.finish()))).toHaveLength(66_000);
});

test('the pool gives back each version of a file, and stores shared lines once', async () => {
  const repo = new TestRepo();
  const versions = [
    'a\n}\n\n}\n',
    '',
    `${numberedLines(200, 'a line')}}\n`,
    `new\n${numberedLines(200, 'a line')}a\n`,
  ];
  const files = versions.map((text, n) => ({
    path: `${n}`,
    kind: 'file',
    id: repo.write('blob', text),
  }));
  repo.commit('All', { ...versions });
  const { objects } = await outlineOf(repo);
  const builder = new LinePoolBuilder();
  for (const file of files) await builder.add(objects, file);
  for (const file of files)
    expect(linesFromPool(builder.pool, file)).toEqual(await fileLines(objects, file));
  expect(builder.pool.lines.length).toBeLessThan(215);
});
