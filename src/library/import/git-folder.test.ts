import 'fake-indexeddb/auto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { say } from '../../messages/messages.ts';
import { readSelection } from '../../outline/selection.ts';
import { refStandings } from '../../publish/outgoing/standing.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { readEntry } from '../library.ts';
import { listRecords } from '../records.ts';
import { importHistory } from '../../engine/importing.ts';
import { findHistory } from './import-files.ts';

// lightning-fs takes its lock through this where there is one.
globalThis.navigator ??= {};

const filesOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => ({ path: `p/${path}`, file: new Blob([readFileSync(join(folder, path))]) }));
const bringIn = (folder) => importHistory(filesOf(folder), new Job());

function project(text) {
  const repo = new TestRepo();
  const first = repo.commit('One', { 'a.txt': text });
  const second = repo.commit('Two', { 'a.txt': 'two' });
  const plant = (path, content) => {
    const file = join(repo.path, path);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(file, { force: true });
    writeFileSync(file, content);
  };
  return { repo, first, second, plant };
}

/** `namesOf(path)` gives the names under which a file of the folder goes in. */
async function zipOf(folder, namesOf, extra = {}) {
  const entries = { ...extra };
  for (const { path, file } of filesOf(folder)) {
    for (const name of namesOf(path)) entries[name] = new Uint8Array(await file.arrayBuffer());
  }
  return [{ path: 'p.zip', file: new Blob([zipSync(entries)]) }];
}

test.each(
  Object.entries({
    'a bundle of version 3': (repo) => [
      { path: 'p.bundle', file: new Blob([repo.bundleBytes('--version=3', '--all')]) },
    ],
    'a bare folder': (repo) => filesOf(repo.path),
    'a zip of what is in a bare folder': (repo) => zipOf(repo.path, (path) => [path.slice(2)]),
    'a zip from macOS': (repo) => {
      const clone = join(scratch(), 'clone');
      repo.git('clone', '--quiet', repo.path, clone);
      const withLitter = (path) => [path, `__MACOSX/${path}`, path.replace(/[^/]+$/, '._$&')];
      return zipOf(clone, withLitter, { 'p/.git/refs/heads/.DS_Store': Buffer.of(0, 0, 1, 255) });
    },
  }),
)('%s gives its branches, packed or loose', async (name, give) => {
  const { repo, first, second } = project(name);
  const side = repo.commit('Side', { b: '' }, { branch: 'leçon', parents: [first] });
  repo.git('gc', '--quiet');
  const third = repo.commit('Three', { 'a.txt': 'three' });

  const key = await importHistory(await give(repo), new Job());
  const { id } = (await listRecords()).find((record) => record.key === key);
  const { repository } = await readEntry(id);
  const historyOf = async (branch) => {
    const { outline } = await readSelection(repository, { to: branch }, null, new Job());
    return outline.steps.map(({ commit }) => commit);
  };
  expect(await historyOf('')).toEqual([first, second, third]);
  expect(await historyOf('leçon')).toEqual([first, side]);
});

test('what an interrupted git left behind is passed over, as git does', async () => {
  const { repo, plant } = project('leftovers');
  plant('objects/pack/.tmp-12-pack-ab.pack', 'PACK\0\0\0\x02\0\0\0\x09cut');
  plant('objects/pack/pack-ab.pack', '');
  plant(`objects/ab/${'c'.repeat(38)}`, '');
  expect(repo.git('log', '--format=%s', 'main')).toContain('One');
  expect(await bringIn(repo.path)).toMatch(/^imported:/);
});

test('an empty object that is needed is still damage', async () => {
  const { repo, first, plant } = project('needed');
  plant(`objects/${first.slice(0, 2)}/${first.slice(2)}`, '');
  await expect(bringIn(repo.path)).rejects.toThrow(/cut short or altered/);
});

test('a shared clone is named, and opens once it has its own objects', async () => {
  const { repo } = project('shared');
  const clone = join(scratch(), 'clone');
  repo.git('clone', '--quiet', '--shared', repo.path, clone);
  await expect(bringIn(clone)).rejects.toThrow(/git clone --shared/);
  repo.git(`--git-dir=${clone}/.git`, 'repack', '-a', '-q');
  expect(await bringIn(clone)).toMatch(/^imported:/);
});

test('replacements are named, whether loose or packed', async () => {
  const { repo, second } = project('replaced');
  const notice = async () => (await findHistory(filesOf(repo.path), new Job())).delivery.notice;
  expect(await notice()).toBeUndefined();
  repo.git('replace', '--graft', second);
  expect(say(await notice())).toContain('git replace');
  repo.git('pack-refs', '--all');
  expect(say(await notice())).toContain('git replace');
});

test('a clone’s tag counts as unpushed, until a fetch finds it on the origin', async () => {
  const { repo } = project('tags');
  repo.git('tag', 'v1', 'main');
  const clone = join(scratch(), 'clone');
  repo.git('clone', '--quiet', repo.path, clone);
  const inClone = (...args) => repo.git('-C', clone, ...args);
  inClone('tag', '-a', '-m', 'The answer', 'marking');
  inClone('tag', 'v2');
  const unpushed = async () => {
    const key = await bringIn(clone);
    const { id } = (await listRecords()).find((record) => record.key === key);
    const standings = await refStandings(await readEntry(id), new Job());
    return standings.filter(({ isPushed }) => !isPushed).map(({ name }) => name);
  };
  inClone('gc', '--quiet');
  expect(await unpushed()).toEqual(['marking', 'v1', 'v2']);
  inClone('push', '--quiet', 'origin', 'v2');
  inClone('fetch', '--quiet', '--tags');
  expect(await unpushed()).toEqual(['marking']);

  const backup = join(scratch(), 'backup.git');
  repo.git('clone', '--quiet', '--bare', clone, backup);
  inClone('remote', 'add', 'backup', backup);
  inClone('fetch', '--quiet', '--all', '--tags');
  expect(await unpushed()).toEqual(['marking']);
});
