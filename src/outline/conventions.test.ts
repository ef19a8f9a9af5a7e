import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { outlineOf, titles } from '../testing/load.ts';
import { allSaid } from '../testing/said.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { compareOutlines } from './compare-outlines.ts';
import { editionGroups, nextEditionName } from './editions.ts';
import { numberSteps } from './outline.ts';
import { changelogSections } from './releases/changelog.ts';
import { releaseLines } from './releases/release-lines.ts';
import { readVersions } from './releases/tag-versions.ts';

/** A commit for each title, where "Title @a @b" also tags it. */
function story(...lines) {
  const repo = new TestRepo();
  repo.commitMany(lines.length, (n) => ({
    message: lines[n].split(' @')[0],
    files: { file: `${n}\n` },
  }));
  lines.forEach((line, n) =>
    line
      .split(' @')
      .slice(1)
      .forEach((tag) => repo.git('tag', tag, `main~${lines.length - 1 - n}`)),
  );
  return repo;
}

async function expectOutline(repo, structure, expected, selection = {}) {
  const { outline } = await outlineOf(repo, selection);
  expect([outline.structure, titles(outline.steps)]).toEqual([structure, expected]);
  return outline;
}

const versionsOf = (names, choice = {}) =>
  readVersions(
    names.map((name, time) => ({ name, commit: name, message: '', time })),
    choice,
  );

test.each([
  ['semver', ['0.1.9', '0.1.10', 'v1.0.0-rc.1', 'v1.0.0']],
  ['lenient', ['release-1.2', 'release-1.9', 'v1.10', 'v2']],
  ['lenient', ['REL_1_9', 'REL_1_10']],
  ['lenient', ['go1.9', 'go1.10']],
  ['semver', ['@scope/pkg-2d@1.9.0', '@scope/pkg-2d@1.10.0']],
  ['calver <YYYY>.<0M>.<0D>', ['2020.12.01', '2021.03.14']],
  ['calver <YYYY><0M><0D>', ['rendered-20200201', 'rendered-20210314']],
  ['calver <YYYY>.<0M>, then semver', ['2019.04', '2020.10', '1.0.0', '1.1.0']],
  ['semver', ['old-name-0.1.0', 'old-name-0.2.0', 'v1.0.0', 'v1.1.0']],
])('detects %s in %j', (schemes, names) => {
  const tags = names.map((name, time) => ({ name, commit: name, message: '', time }));
  const found = readVersions(tags.toReversed(), {});
  expect([found.schemes, found.releases.map(({ name }) => name), found.unparsed]).toEqual([
    schemes,
    names,
    [],
  ]);
});

test('says why a tag is left out, and a monorepo’s package can be chosen', () => {
  const names = ['a@1.0.0', 'b@5.0.0', 'a@1.1.0', 'step-3', 'latest'];
  expect(versionsOf(names).unparsed.map(({ name }) => name)).toEqual([
    'b@5.0.0',
    'latest',
    'step-3',
  ]);
  expect(versionsOf(names, { prefix: 'b@' }).releases).toMatchObject([{ name: 'b@5.0.0' }]);
  expect(allSaid(versionsOf(['1.2'], { scheme: 'semver' }).unparsed[0].reason)).toMatch(
    /^Not semver: \w/,
  );
});

test('releases are chapters, and a range narrows them', async () => {
  const repo = story(
    'A @v0.9.0',
    'B @v1.0.0-rc.1',
    'C @v1.0.0',
    'D',
    'E @v1.10.0 @v1.10.0-rc.1',
    'F @v2.0.0',
    'G',
  );
  const { steps } = await expectOutline(repo, 'releases', [
    { 'v0.9.0': ['A'] },
    { 'v1.0.0-rc.1': ['B'] },
    { 'v1.0.0': ['C'] },
    { 'v1.10.0': ['D', 'E'] },
    { 'v2.0.0': ['F'] },
    { Unreleased: ['G'] },
  ]);
  expect(steps[3]).toMatchObject({
    before: steps[2].after,
    commit: repo.git('rev-parse', 'v1.10.0'),
    prose: 'Also tagged v1.10.0-rc.1.',
  });
  for (const [range, syntax] of [
    ['>=1.0 <2', 'npm'],
    ['>=1.0, <2', 'cargo'],
  ]) {
    const { narrowed, span } = await expectOutline(
      repo,
      'releases',
      [{ 'v1.0.0': ['B', 'C'] }, { 'v1.10.0': ['D', 'E'] }],
      { range },
    );
    expect(allSaid(narrowed)).toContain(`read as ${syntax}`);
    expect(span).toEqual({ from: 'v0.9.0', to: 'v1.10.0' });
  }
  await expect(outlineOf(repo, { range: '>=9' })).rejects.toThrow('No release');
  await expect(outlineOf(repo, { range: '>=1 <' })).rejects.toThrow('at character');
});

test('every release that a range matches can be read, on whichever branch', async () => {
  const repo = story('A @v1.0.0', 'B @v1.1.0', 'C @v2.0.0');
  const release = (tag, branch, parent) =>
    repo.git(
      'tag',
      tag,
      repo.commit(tag, {}, { branch, parents: [repo.git('rev-parse', parent)] }),
    );
  release('v1.0.1', 'backports', 'v1.0.0');
  release('v3.0.0', 'next', 'v2.0.0');
  release('v3.1.0', 'next', 'v3.0.0');
  const { objects, outline, evidence } = await outlineOf(repo, { range: '1.x' });
  expect(allSaid(outline.narrowed)).toContain('1 release outside this history: v1.0.1.');
  expect(outline.span).toEqual({ from: '', to: 'v1.1.0' });
  const { releases } = readVersions(evidence.tags, {});
  expect(await releaseLines(objects, outline.to, releases, new Job())).toEqual([
    { to: '', names: ['v1.0.0', 'v1.1.0', 'v2.0.0'] },
    { to: 'v3.1.0', names: ['v3.0.0', 'v3.1.0'] },
    { to: 'v1.0.1', names: ['v1.0.1'] },
  ]);
  const third = [{ 'v3.0.0': ['v3.0.0'] }, { 'v3.1.0': ['v3.1.0'] }];
  await expectOutline(repo, 'releases', third, { range: '3.x', to: 'v3.1.0' });
});

test('a release holds its pull requests, and takes its prose from tag and changelog', async () => {
  const repo = new TestRepo();
  const first = repo.commit('A');
  repo.git('tag', '-a', '-m', 'The very first.', '1.0.0');
  repo.section(
    'Pull',
    repo.commit(
      'B',
      { 'CHANGELOG.md': '\ufeff# Log\r\n\r\n## [1.1.0] - 2020-01-01\r\n\r\n- Faster\r\n' },
      { branch: 'side', parents: [first] },
    ),
  );
  repo.git('tag', '-a', '-m', 'Release 1.1.0', '1.1.0');
  const outline = await expectOutline(repo, 'releases', [
    { '1.0.0': ['A'] },
    { '1.1.0': [{ Pull: ['B'] }] },
  ]);
  expect(outline.steps.map(({ prose }) => prose)).toEqual(['The very first.', '- Faster']);
  expect(allSaid(outline)).toMatchObject({
    reason: 'since 2 tags are versions (semver)',
    alternatives: ['merges', 'flat'],
  });
});

test('a higher version that was tagged earlier still comes first', async () => {
  await expectOutline(story('A @3.0.0', 'B @1.0.0'), 'releases', [
    { '3.0.0': ['A'] },
    { '1.0.0': ['B'] },
  ]);
});

test('changelog sections keep their sub-headings and links', () => {
  const text =
    'v2.0\n----\n### Fixed\nSee [#1].\n\n1.0 (May)\n---\nFirst\n\n[#1]: https://example.org\n';
  expect([...changelogSections(text)]).toEqual([
    ['2.0', '### Fixed\nSee [#1].\n\n[#1]: https://example.org'],
    ['1.0', 'First'],
  ]);
});

test('Tortilla: the manual is the prose, with its steps’ diffs in it', async () => {
  const repo = new TestRepo();
  repo.commit('Intro');
  repo.commit('Step 1.1: One', { 'a.js': 'let quoted;\n', 'b.js': 'let other;\n' });
  repo.commit('A stray fix');
  repo.commit('Step 1: First', {
    '.tortilla/manuals/templates/step1.tmpl': 'Look:\r\n\r\n{{{diffStep 1.1 files="a.js"}}}\r\n',
  });
  repo.commit('Step 2.1: Unfinished');
  await expectOutline(repo, 'subjects', [
    'Intro',
    { 'Step 1: First': ['Step 1.1: One', 'A stray fix'] },
    { 'Step 2': ['Step 2.1: Unfinished'] },
  ]);
  const { objects, outline, repository } = await outlineOf(repo);
  const { intro, changes } = await new StepRenderer(objects, numberSteps(outline.steps)[1], {
    findRepository: async () => repository,
  }).render();
  expect(intro).toMatch(/Look:.*<ins class="row".*quoted/s);
  expect(intro).not.toContain('other');
  expect(changes).not.toContain('step1.tmpl');
});

test('Gitorial: the README is the prose, and a solution waits', async () => {
  const repo = new TestRepo();
  repo.commit('section: Basics', { 'README.md': '# Basics\n\nWelcome.\n' });
  repo.commit('template: Add', { 'README.md': '# Add\n\nTry it.\n', 'a.rs': 'todo\n' });
  repo.commit('solution: Add', { 'README.md': '# Add\n\nThe secret.\n', 'a.rs': 'answer\n' });
  repo.commit('Tidy');
  await expectOutline(repo, 'subjects', [{ Basics: ['Add', 'Solution: Add', 'Tidy'] }]);
  const { objects, outline } = await outlineOf(repo);
  const [section, template, solution] = await Promise.all(
    numberSteps(outline.steps).map((step) => new StepRenderer(objects, step).render()),
  );
  expect([
    section.changes,
    template.changes.includes('README'),
    template.intro.includes('<p>Try it.</p>'),
  ]).toEqual(['', false, true]);
  expect(solution.intro).not.toContain('secret');
  expect(solution.changes).toMatch(/^<details class="solution">.*secret.*answer/s);
});

test('numbered subjects', async () => {
  await expectOutline(
    story('Init', 'Chapter 1: Go', 'More', 'Chapter 2: On', '3a: One', '3b Two'),
    'subjects',
    [
      'Init',
      { 'Chapter 1: Go': ['Chapter 1: Go', 'More'] },
      'Chapter 2: On',
      { 'Chapter 3': ['3a: One', '3b Two'] },
    ],
  );
  await expectOutline(story('2 small fixes', 'More', '3 more'), 'flat', [
    '2 small fixes',
    'More',
    '3 more',
  ]);
});

test.each([
  [['A @stage1', 'B @stage2 @v1.0.0', 'C @v1.1.0', 'D @v1.2.0']],
  [['103: Fix', 'More @v1.0.0', '107: Fix @v1.1.0']],
  [['0.1 release @v0.1', 'More', '1.0 release @v1.0']],
  [['A @build.100 @v1.0.0', 'B @build.101 @v1.1.0']],
])('an ordinary project is not taken for a tutorial: %j', async (lines) => {
  expect((await outlineOf(story(...lines))).outline.structure).toBe('releases');
});

test('numbered tags', async () => {
  await expectOutline(story('A', 'B @step-2', 'C @step-10', 'D'), 'tags', [
    { 'step-2': ['A', 'B'] },
    { 'step-10': ['C'] },
    'D',
  ]);
  await expectOutline(story('A @2a', 'B @2b', 'C @10a'), 'tags', [
    { 'Chapter 2': [{ '2a': ['A'] }, { '2b': ['B'] }] },
    { '10a': ['C'] },
  ]);
});

test('litgit’s tags sort interleaved commits, with prose from summary tags', async () => {
  const repo = story('A @version.2', 'B @range.1.1', 'C @version.10', 'D', 'E @version.2.2');
  repo.git('tag', '-a', '-m', 'Versions\n\nWhy.', 'version.summary', 'main~1');
  await expectOutline(repo, 'tags', [
    { Versions: [{ A: ['A', 'E'] }, 'C'] },
    { range: ['B'] },
    { 'Not tagged': ['D'] },
  ]);
  await expectOutline(repo, 'flat', ['A', 'B', 'C', 'Versions', 'E'], { structure: 'flat' });
});

const branches = (...names) =>
  names.map((name) => ({ kind: 'branch', name, revision: name, id: '' }));

test('editions are grouped newest first, and the next is named', () => {
  const refs = branches(
    'main',
    'rendered-20200201',
    'rendered-20210314',
    'book-v9',
    'book-v10',
    'step-1',
    'step-2',
  );
  expect(editionGroups(refs).map(({ editions }) => editions.map(({ name }) => name))).toEqual([
    ['rendered-20210314', 'rendered-20200201'],
    ['book-v10', 'book-v9'],
  ]);
  expect(nextEditionName('main', refs, new Date(2026, 0, 5))).toBe('rendered-20260105');
  expect(nextEditionName('main', refs, new Date(2021, 2, 14))).toBe('rendered-20210314-2');
  expect(nextEditionName('book-v9', refs, new Date())).toBe('book-v11');
  expect(nextEditionName('main', branches('main'), new Date())).toBeNull();
});

test('editions are compared step by step, and an early fix changes only its own step', async () => {
  const repo = new TestRepo();
  const write = (branch, steps) =>
    steps.forEach(([message, files]) => repo.commit(message, files, { branch }));
  write('main', [
    ['One', { a: 'typo\n' }],
    ['Two', { a: 'typo\nb\n' }],
    ['Three', { c: 'c' }],
    ['Gone', { d: 'd' }],
  ]);
  write('next', [
    ['One', { a: 'fixed\n' }],
    ['New', { n: 'n' }],
    ['Two', { a: 'fixed\nb\n' }],
    ['Third\n\nWhy.', { c: 'c' }],
  ]);
  const [older, newer] = [await outlineOf(repo), await outlineOf(repo, { to: 'next' })];
  const differences = await compareOutlines(older.objects, older.outline, newer.outline, new Job());
  expect(differences.map(({ kind, title, aspects }) => [kind, title, ...aspects].join())).toEqual([
    'changed,One,code',
    'added,New',
    'changed,Third,title,prose',
    'removed,Gone',
  ]);
});
