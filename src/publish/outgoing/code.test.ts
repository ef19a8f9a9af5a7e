import { describe, expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { namedRefs } from '../../git/refs.ts';
import { resolveRevision } from '../../git/revision.ts';
import { readSelection } from '../../outline/selection.ts';
import { imported, load } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { asCode, describeCode } from './code.ts';
import { decide } from './decide.ts';

const job = new Job();

async function choose(repository, { ticks = {}, kind = 'import', ...selection } = {}) {
  const source = { repository, origin: { name: 'oak', kind } };
  const selected = await readSelection(repository, selection, null, job);
  const outgoing = await decide(source, asCode(selected), ticks, job);
  const { view } = outgoing;
  return {
    names: namedRefs(view.repository.refs).map(({ name }) => name),
    tip: await resolveRevision(view.repository, view.revision),
    account: await describeCode(source, outgoing, job),
  };
}

/** `main` with the tag v1, and `exam-answers` with the tag marked. */
function course() {
  const repo = new TestRepo();
  const first = repo.commit('Exercises', { a: '1' });
  repo.git('tag', '-a', 'v1', '-m', 'First');
  const answers = repo.commit('Answers', { b: '2' }, { branch: 'exam-answers', parents: [first] });
  repo.git('tag', 'marked', answers);
  return { repo, first, answers };
}

describe('an imported clone', () => {
  const { repo, first, answers } = course();
  repo.git('update-ref', 'refs/remotes/origin/main', first);

  test('leaves out what its origin lacks, unless that is ticked', async () => {
    const repository = await load(repo);
    expect(await choose(repository)).toEqual({
      names: ['main'],
      tip: first,
      account:
        'oak went in with 1 branch (main). Left out: 1 branch (exam-answers) and 2 tags (marked, v1).',
    });
    const ticks = { 'branch exam-answers': true, 'tag v1': false };
    expect(await choose(repository, { ticks, to: 'exam-answers' })).toMatchObject({
      names: ['exam-answers', 'main'],
      tip: answers,
      account: expect.stringContaining('Not pushed, and published here: 1 branch (exam-answers).'),
    });
  });

  test.each(['exam-answers', 'marked', answers])(
    'does not open on unpushed %s',
    async (revision) => {
      expect(await choose(await load(repo), { to: revision })).toMatchObject({ tip: first });
    },
  );

  test('with nothing ticked is refused', async () => {
    const ticks = { 'branch main': false, 'tag v1': false };
    await expect(choose(await load(repo), { ticks })).rejects.toThrow('No branch or tag of oak');
  });
});

test('a branch that is ahead of its origin is published as the origin has it', async () => {
  const { repo, first } = course();
  repo.git('update-ref', 'refs/remotes/origin/main', first);
  const ahead = repo.commit('Next week', { c: '3' });
  const repository = await load(repo);
  expect(await choose(repository)).toMatchObject({ names: ['main'], tip: first });
  expect(await choose(repository, { ticks: { 'branch main': true } })).toMatchObject({
    names: ['main', 'origin/main'],
    tip: ahead,
  });
});

test('an import with no origin has only what is being read', async () => {
  const repository = await load(course().repo);
  expect((await choose(repository)).names).toEqual(['main']);
  await repository.update([], ({ refs }) => ({
    refs: { ...refs, 'refs/pushed/heads/exam-answers': refs['refs/origin/heads/exam-answers'] },
  }));
  expect((await choose(repository)).names).toEqual(['main']);
});

test('a download has all of its source, and none of what was made here until it is pushed there', async () => {
  const { repo, first, answers } = course();
  const repository = await load(repo);
  const setRefs = (change) => repository.update([], ({ refs }) => ({ refs: change({ ...refs }) }));
  const chosen = () => choose(repository, { kind: 'git' });
  expect((await chosen()).names).toEqual(['exam-answers', 'main', 'marked', 'v1']);

  await setRefs((refs) => {
    delete refs['refs/origin/heads/exam-answers'];
    delete refs['refs/origin/tags/marked'];
    return { ...refs, 'refs/heads/mine': answers, 'refs/tags/note': first };
  });
  expect((await chosen()).names).toEqual(['main', 'v1']);
  await setRefs((refs) => ({ ...refs, 'refs/pushed/heads/mine': answers }));
  expect(await chosen()).toMatchObject({ names: ['main', 'v1'] });
  const { account } = await choose(repository, {
    kind: 'git',
    ticks: { 'branch mine': true },
  });
  expect(account).toContain('1 branch (mine). A push to another remote does not count');
  await setRefs((refs) => ({ ...refs, 'refs/origin/heads/mine': answers }));
  expect((await chosen()).names).toEqual(['main', 'mine', 'v1']);
});

test('a branch that was never pushed stays out, even on a pushed commit', async () => {
  const { repo, first } = course();
  repo.git('update-ref', 'refs/remotes/origin/main', first);
  repo.setBranch('resit-for-sam', first);
  expect((await choose(await load(repo))).names).toEqual(['main']);
});

test('a course with no origin has all the branches that it is read from', async () => {
  const { repo } = course();
  repo.setBranch('lesson-1', repo.tips.main);
  repo.commit('More', { c: '3' }, { branch: 'lesson-2', parents: [repo.tips.main] });
  const reading = { to: 'lesson-2', structure: 'branches' };
  const { names } = await choose(await load(repo), reading);
  expect(names).toEqual(['lesson-1', 'lesson-2']);
});

test('the account says when a ticked tag takes an unticked branch’s commits along', async () => {
  const ticks = { 'branch exam-answers': false };
  const { account } = await choose(await load(course().repo), { kind: 'git', ticks });
  expect(account).toContain('The commits of 1 branch (exam-answers) went in all the same');
});

test('an unticked branch cannot be reached by its name on the origin, or by its id', async () => {
  const { repo, first, answers } = course();
  repo.git('update-ref', 'refs/remotes/origin/main', first);
  repo.git('update-ref', 'refs/remotes/origin/exam-answers', answers);
  const ticks = { 'branch exam-answers': false, 'tag marked': false };
  const { repository } = (await decide(imported(await load(repo)), asCode(), ticks, job)).view;
  expect(await resolveRevision(repository, 'origin/main')).toBe(first);
  await expect(resolveRevision(repository, 'origin/exam-answers')).rejects.toThrow('has no branch');
  await expect(resolveRevision(repository, answers)).rejects.toThrow('has no branch');
  const { objects } = repository;
  const blobOf = (path) => objects.blob(repo.git('rev-parse', `exam-answers:${path}`));
  await expect(blobOf('b')).rejects.toThrow('not chosen');
  expect(await blobOf('a')).toHaveLength(1);
  expect(repository.packs).toEqual([]);
});
