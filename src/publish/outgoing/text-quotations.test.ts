import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { quoteInProse } from '../../render/quote.ts';
import { imported, load, outlineOf } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { decide } from './decide.ts';
import { offerQuotations } from './text-quotations.ts';
import { asTutorial } from './tutorial.ts';

const job = new Job();
const quoting = (...places) => places.map((place) => `~~~\ngit://${place}\n~~~\n`).join('\n');

async function exporting(repo, selection, others = {}) {
  const { repository, ...read } = await outlineOf(repo, selection);
  const selected = { ...read, range: { to: 'main', from: '' } };
  const source = imported(repository, 'oak');
  const offered = await offerQuotations(source, selected, job);
  const way = asTutorial(selected, async (name) => others[name] ?? source);
  return {
    listed: Object.fromEntries(offered.map(({ name, isOnByDefault }) => [name, isOnByDefault])),
    async html(place, ticks = {}) {
      const { view } = await decide(source, way, ticks, job);
      return quoteInProse(`git://${place}`, view.findRepository);
    },
  };
}

const LEFT_OUT = 'It was left out of this copy.';

test('another branch goes out if it is pushed and not unticked, or if the quotation is ticked', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Begin', { 'a.txt': 'question' });
  const answer = repo.commit('Solve', { 'a.txt': 'answer' }, { branch: 'work', parents: [first] });
  repo.commit('Hint', { 'a.txt': 'clue' }, { branch: 'hints', parents: [first] });
  repo.git('update-ref', 'refs/remotes/origin/hints', repo.tips.hints);
  const places = ['main~1', 'work', answer, 'main..work', 'hints', 'origin/hints', 'hints..work'];
  repo.commit(`Go on\n\n${quoting(...places.map((place) => `oak.git/a.txt#${place}`))}`, { b: '' });
  const { listed, html } = await exporting(repo);
  expect(listed).toEqual({
    'a.txt#work': false,
    [`a.txt#${answer}`]: false,
    'a.txt#main..work': false,
    'a.txt#hints': true,
    'a.txt#origin/hints': true,
    'a.txt#hints..work': false,
  });
  expect(await html('oak.git/a.txt#main~1')).toContain('question');
  expect(await html('.git/a.txt#work', { 'branch work': true })).toContain(LEFT_OUT);
  expect(await html('.git/a.txt#work', { 'quotation a.txt#work': true })).toContain('answer');
  expect(await html('.git/a.txt#hints')).toContain('clue');
  for (const name of ['hints', 'origin/hints'])
    expect(await html(`.git/a.txt#${name}`, { 'branch hints': false })).toContain(LEFT_OUT);
});

test('another repository waits for a tick, which is for one file', async () => {
  const [repo, marks] = [new TestRepo(), new TestRepo()];
  marks.commit('Marks', { 'all.csv': 'Pupil', 'scale.txt': 'Grades' });
  marks.git('update-ref', 'refs/remotes/origin/main', marks.tips.main);
  repo.commit(`Begin\n\n${quoting('marks.git/all.csv#main')}`, { 'a.txt': '' });
  const { listed, html } = await exporting(repo, {}, { marks: imported(await load(marks)) });
  expect(listed).toEqual({ 'marks.git/all.csv#main': false });
  const ticks = { 'quotation marks.git/scale.txt#main': true };
  expect(await html('marks.git/scale.txt#main', ticks)).toContain('Grades');
  expect(await html('marks.git/all.csv#main', ticks)).toContain(LEFT_OUT);
});

test('a quotation in text that a step appends to a Markdown file is listed', async () => {
  const repo = new TestRepo();
  const start = '# Notes\n\nFirst words.\n';
  const first = repo.commit('Start', { 'notes.md': start, 'a.py': '1\n' });
  const added = `\n## Next\n\nNow compare your own program with this one.\n\n${quoting('.git/a.py#answers')}`;
  repo.commit('Go on', { 'notes.md': start + added, 'b.py': '2\n' });
  repo.commit('Solve', { 'a.py': '42\n' }, { branch: 'answers', parents: [first] });
  expect((await exporting(repo)).listed).toEqual({ 'a.py#answers': false });
});

test('a course’s own commits are those of its lessons', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Begin', { 'a.py': '' }, { branch: 'lesson-1' });
  const message = `Go on\n\n${quoting('oak.git/a.py#lesson-2', 'oak.git/a.py#main')}`;
  repo.commit(message, { 'a.py': '1' }, { branch: 'lesson-2', parents: [first] });
  repo.commit('Solve', { 'a.py': '42' }, { parents: [first] });
  expect((await exporting(repo, { structure: 'branches' })).listed).toEqual({ 'a.py#main': false });
});

test('a course of folders quotes its lessons freely, but not its history or the files beside them', async () => {
  const repo = new TestRepo();
  const lessons = [1, 2, 3].map((n) => [`lesson-${n}/a.txt`, `words${n}`]);
  repo.commit('Begin', { ...Object.fromEntries(lessons), 'teacher/marks.csv': 'Pupil' });
  repo.git('update-ref', 'refs/remotes/origin/main', repo.tips.main);
  const { html } = await exporting(repo, { structure: 'folders' });
  expect(await html('.git/lesson-1/a.txt#main')).toContain('words1');
  const spellings = [
    'teacher/marks.csv',
    'teacher//marks.csv',
    './teacher/marks.csv',
    'teacher/MARKS.csv',
  ];
  for (const path of [...spellings, ''])
    expect(await html(`.git/${path}#main`)).toContain(LEFT_OUT);
});
