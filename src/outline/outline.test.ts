import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { LIMITS } from '../base/limits.ts';
import { readHistory } from '../git/history.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { outlineOf, titles } from '../testing/load.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { gitorial } from './gitorial.ts';
import { litgit } from './litgit.ts';
import { splitMessage, splitTrailers } from './message.ts';
import { numberedSubjects } from './numbered.ts';
import { isCourse, numberSteps, STRUCTURES } from './outline.ts';
import { readOutline } from './read-outline.ts';
import { tortilla } from './tortilla.ts';

const HISTORIES = STRUCTURES.filter((structure) => !isCourse(structure));

function linear(...messages) {
  const repo = new TestRepo();
  repo.commitMany(messages.length, (n) => ({ message: messages[n], files: { file: `${n}\n` } }));
  return repo;
}

function graph(parentsByName) {
  const names = Object.keys(parentsByName);
  const repo = new TestRepo();
  repo.commitMany(names.length, (n) => ({
    message: names[n],
    files: { [names[n]]: '' },
    parents: parentsByName[names[n]].map((name) => names.indexOf(name)),
  }));
  return repo;
}

test('a merge is a section of the commits that it brought in', async () => {
  const repo = graph({
    root: [],
    a: ['root'],
    main1: ['root'],
    update: ['a', 'main1'],
    b: ['update'],
    pull: ['main1', 'b'],
    x: ['pull'],
    otherRoot: [],
    octopus: ['pull', 'x', 'otherRoot'],
  });
  const { outline } = await outlineOf(repo);
  expect(outline.structure).toBe('merges');
  expect(titles(outline.steps)).toEqual([
    'root',
    'main1',
    { pull: ['a', 'update', 'b'] },
    { octopus: ['x', 'otherRoot'] },
  ]);
  expect(outline.steps[0].before).toBe(EMPTY_TREE);
  expect(outline.steps[2].before).toBe(outline.steps[1].after);
});

test('every commit of any graph appears exactly once, in every structure', async () => {
  const node = fc.record({
    picks: fc.array(fc.nat(), { maxLength: 3 }),
    marker: fc.constantFrom(
      '',
      '',
      '<s>',
      '</s>',
      'Step 1.1: ',
      'Step 1: ',
      'Step 2.1: ',
      'section: ',
    ),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(node, { minLength: 8, maxLength: 25 }),
      fc.nat(),
      async (nodes, pick) => {
        const repo = new TestRepo();
        repo.commitMany(nodes.length, (n) => ({
          message: `${nodes[n].marker}Commit ${n}`,
          parents: n
            ? [...new Set(nodes[n].picks.map((each) => n - 1 - (each % Math.min(n, 4))))]
            : [],
        }));
        const earlier = repo.git('rev-list', 'main').split('\n').slice(1);
        const from = [undefined, ...earlier][pick % (earlier.length + 1)];
        const wanted = repo
          .git('rev-list', from ? `${from}..main` : 'main')
          .split('\n')
          .sort();
        const { evidence } = await outlineOf(repo, { from });
        const tagged = (name) =>
          earlier
            .filter((_, n) => (n + pick) % 3 === 0)
            .map((commit, n) => ({ name: name((n * 7) % 10), commit, message: '', time: n }));
        const cases = [
          ...HISTORIES.map((structure) => [structure, tagged((n) => `v1.${n}.0`)]),
          ['tags', tagged((n) => `${n}a`)],
        ];
        const readings = [
          ...cases.map(([structure, tags]) => readOutline({ ...evidence, tags }, structure)),
          ...[tortilla, gitorial, numberedSubjects].map((each) => each.read(evidence)),
          litgit.read({ ...evidence, tags: tagged((n) => `f${n % 2}.${n}`) }),
        ];
        for (const reading of await Promise.all(readings)) {
          const steps = numberSteps(reading.steps);
          const own = steps.filter((step) => step.commit !== step.steps.at(-1)?.commit);
          expect(own.map(({ commit }) => commit).sort()).toEqual(wanted);
        }
      },
    ),
    { seed: 2, numRuns: 30 },
  );
});

test('markers read as sections', async () => {
  const { outline } = await outlineOf(
    linear('Start', '<s><s>A', 'B', '</s>Inner', 'C', '</s> Outer\n\nWhy.'),
  );
  expect(outline).toMatchObject({ structure: 'markers', notes: [] });
  expect(titles(outline.steps)).toEqual(['Start', { Outer: [{ Inner: ['A', 'B'] }, 'C'] }]);
  expect(outline.steps[1]).toMatchObject({
    before: outline.steps[0].after,
    commit: outline.to,
    prose: 'Why.',
  });
});

test('unbalanced markers lose no commit, and are noted', async () => {
  const { outline } = await outlineOf(linear('</s>Stray', '<s>A', 'B'));
  expect(titles(outline.steps)).toEqual(['Stray', { A: ['A', 'B'] }]);
  expect(outline.steps[1].commit).toBe(outline.to);
  expect(outline.notes).toHaveLength(2);
});

test('a marker may stand on a line of its own', async () => {
  const { outline } = await outlineOf(linear('<s>\nA', '</s>\n\nB'));
  expect(titles(outline.steps)).toEqual([{ B: ['A'] }]);
});

test('a crossed-out word is no marker', async () => {
  expect((await outlineOf(linear('<s>Old</s> new'))).outline.structure).toBe('flat');
});

test.each(['<s>earch is slow', '</s>', 'solution: cache it', 'Step 1: Cache it', '1. Cache it'])(
  'one stray title makes no convention: %s',
  async (title) => {
    const { outline } = await outlineOf(linear('Start', title));
    expect([outline.structure, titles(outline.steps)]).toEqual(['flat', ['Start', title]]);
  },
);

test('markers nest 100 deep and no deeper', async () => {
  const nested = (depth) => outlineOf(linear(`${'<s>'.repeat(depth)}A`));
  expect(numberSteps((await nested(100)).outline.steps)).toHaveLength(101);
  await expect(nested(101)).rejects.toThrow('limit of 100');
});

test('merges deeper than 100 are plain steps', async () => {
  const repo = new TestRepo();
  repo.commitMany(130, (n) => ({
    message: `Commit ${n}`,
    parents: n > 1 ? [0, n - 1] : n ? [0] : [],
  }));
  const steps = numberSteps((await outlineOf(repo)).outline.steps);
  expect(steps).toHaveLength(130);
  expect(Math.max(...steps.map(({ number }) => number.split('.').length))).toBe(101);
});

test('a range holds 100,000 commits and no more', async () => {
  const chain = { commit: async (id) => ({ id, parents: id === '1' ? [] : [String(id - 1)] }) };
  const read = (length) => readHistory(chain, { from: null, to: String(length) }, new Job());
  expect((await read(LIMITS.commits)).commits.size).toBe(100_000);
  await expect(read(LIMITS.commits + 1)).rejects.toThrow('100,000 commits');
});

test('a message follows its encoding header', async () => {
  const repo = new TestRepo();
  repo.commit(Buffer.from([0xe4, 0xe0]), {}, { headers: 'encoding windows-1251\n' });
  expect(titles((await outlineOf(repo)).outline.steps)).toEqual(['да']);
});

test('a message splits the same with CRLF or blank lines ahead', () => {
  expect(splitMessage('\r\nTitle \r\n\r\n    code\r\n')).toEqual({
    title: 'Title',
    prose: '    code',
  });
});

test('trailers are set apart, and a closing note is not', () => {
  expect(splitTrailers('Body.\n\nFixes: #1\nSigned-off-by: A\n B')).toEqual({
    body: 'Body.',
    trailers: [
      ['Fixes', '#1'],
      ['Signed-off-by', 'A B'],
    ],
  });
  expect(splitTrailers('Body.\n\nNote: mind the gap').trailers).toEqual([]);
});
