import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildSampleBundle } from './bundle.ts';

const folder = mkdtempSync(join(tmpdir(), 'treering-sample-test-'));
const clone = join(folder, 'clone.git');
let bundle: Uint8Array;

function git(args: string[], input?: string): string {
  return execFileSync('git', ['--git-dir', clone, ...args], { input, encoding: 'utf8' });
}

function lines(...args: string[]): string[] {
  return git(args).split('\n').filter(Boolean);
}

beforeAll(async () => {
  bundle = await buildSampleBundle();
  const file = join(folder, 'sample.bundle');
  writeFileSync(file, bundle);
  execFileSync('git', ['clone', '--quiet', '--mirror', file, clone]);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('git finds a sound repository, with main as its HEAD', () => {
  expect(lines('fsck', '--strict', '--unreachable')).toEqual([]);
  expect(lines('symbolic-ref', 'HEAD')).toEqual(['refs/heads/main']);
});

test('main has 26 steps: 7 at the top level, and 5 that are sections', () => {
  expect(lines('rev-list', 'main')).toHaveLength(26);
  expect(lines('rev-list', '--first-parent', 'main')).toHaveLength(7);
  expect(lines('rev-list', '--merges', 'main')).toHaveLength(5);
});

test('a section has the tree of its last step', () => {
  for (const section of lines('rev-list', '--merges', 'main')) {
    expect(lines('diff', '--name-only', `${section}^2`, section)).toEqual([]);
  }
});

test('both branches end in the finished game', () => {
  expect(lines('rev-parse', 'linear^{tree}')).toEqual(lines('rev-parse', 'main^{tree}'));
  expect(lines('ls-tree', '--name-only', 'main')).toEqual([
    'README.md',
    'acorn.svg',
    'game.js',
    'index.html',
    'squirrel.svg',
    'style.css',
  ]);
});

test('turning the markers of linear into merges gives the commit ids of main', () => {
  expect(lines('rev-list', '--merges', 'linear')).toEqual([]);
  const beforeSections: string[] = [];
  let tip = '';
  for (const oid of lines('rev-list', '--reverse', 'linear')) {
    const commit = git(['cat-file', 'commit', oid]);
    const marker = /^[^]*?\n\n(<\/?s>)?/.exec(commit)?.[1] ?? '';
    if (marker === '<s>') beforeSections.push(tip);
    const parents = marker === '</s>' ? [beforeSections.pop(), tip] : [tip];
    const rewritten = commit
      .replace(/^parent .*\n/m, parents.map((parent) => `parent ${parent}\n`).join(''))
      .replace(`\n\n${marker}`, '\n\n');
    tip = git(['hash-object', '-t', 'commit', '--stdin'], rewritten).trim();
  }
  expect([tip]).toEqual(lines('rev-parse', 'main'));
});

test('annotated tags name top-level steps of main', () => {
  const topLevel = lines('rev-list', '--first-parent', '--reverse', 'main');
  expect(lines('tag', '--format=%(refname:short) %(objecttype) %(*objectname)')).toEqual([
    `v0.1.0 tag ${topLevel[2]}`,
    `v0.2.0 tag ${topLevel[4]}`,
    `v1.0.0 tag ${topLevel[6]}`,
  ]);
});

test('two builds give the same bytes', async () => {
  expect(await buildSampleBundle()).toEqual(bundle);
});
