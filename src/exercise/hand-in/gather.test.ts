import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { randomId } from '../../base/digest.ts';
import { currentLearner } from '../../library/learners.ts';
import { writeTicks } from '../../library/ticks.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { typeIn } from '../../testing/work.ts';
import { ownerOf } from '../stored-work.ts';
import { WorkHistory } from '../work-history.ts';
import { gatherHandIn } from './gather.ts';
import { readHandIn } from './read-hand-in.ts';

/** A lesson whose steps e1, e2, … leave these texts in a.py. */
function lessonOf(...texts) {
  const filesOf = (id) => (id ? [{ path: 'a.py', kind: 'file', id }] : []);
  const tutorial = randomId();
  const source = {
    tutorial,
    contents: texts.map((_, at) => ({
      number: `${at + 1}`,
      id: `e${at + 1}`,
      title: `${at + 1}`,
      size: 0,
    })),
    step: async () => ({ changed: ['a.py'], renamedFrom: {} }),
    snapshots: {
      files: async (at) => filesOf(texts[at - 1]),
      filesBefore: async (at) => filesOf(texts[at - 2]),
      read: async ({ id }) => ({ bytes: utf8(id), encoding: 'UTF-8' }),
    },
  };
  return { tutorial, title: 'Lesson', source };
}

async function download(...lessons) {
  const learner = { ...currentLearner(), name: 'Pupil' };
  const { bundle } = await gatherHandIn({ title: 'Class', lessons }, learner);
  const bytes = new Uint8Array(await bundle.arrayBuffer());
  const path = `${scratch()}/work.bundle`;
  writeFileSync(path, bytes);
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:work');
  return { git: (...all) => repo.git(...all, 'work'), handIn: await readHandIn(bytes) };
}

test.each([
  ['\n', ''],
  ['', '\n'],
  ['\r\n', ''],
])('an author’s last %j and a learner’s %j are no step of their own', async (authors, mine) => {
  const lesson = lessonOf(`one${authors}`, `one${authors || '\n'}two${authors}`);
  await (await typeIn(lesson.tutorial, 'e1', `one${mine}`)).notePassed();
  await typeIn(lesson.tutorial, 'e2', `one\nmine${mine}`);
  expect((await download(lesson)).git('log', '-2', '--format=%s')).toBe('2\n1');
});

test('a step shows what was added, whether it went on from the learner’s code or the author’s', async () => {
  const lesson = lessonOf('a\nb\n', 'a\nb\nc\n', 'a\nb\nc\nd\n');
  await typeIn(lesson.tutorial, 'e1', 'my a\nmy b\n');
  await typeIn(lesson.tutorial, 'e2', 'my a\nmy b\nmy c\n');
  await typeIn(lesson.tutorial, 'e3', 'a\nb\nc\nmy d\n');
  const { git, handIn } = await download(lesson);
  const changed = git('log', '--reverse', '--author=Pupil', '-p', '-U0', '--format=');
  expect(changed.match(/^[-+]\w.*/gm)).toEqual(['+my a', '+my b', '+my c', '+my d']);
  expect(handIn.lessons[0].steps[1].earlier).toEqual({ 'a.py': 'my a\nmy b\n' });
});

test('one file has every lesson that was worked on, and nothing of another learner’s', async () => {
  const [first, untouched, absent] = [lessonOf('a\n', 'b\n'), lessonOf('a\n'), lessonOf('a\n')];
  const history = await typeIn(first.tutorial, 'e1', 'mine');
  await history.noteSolutionSeen();
  await typeIn(first.tutorial, 'dropped', 'of a dropped step');
  await writeTicks(ownerOf(first), new Map([['e2', true]]));
  await typeIn(absent.tutorial, 'e1', 'carried here');
  for (const { tutorial } of [first, untouched])
    await new WorkHistory([tutorial, 'ben', 'e1', 'do'], '1').type({ 'a.py': 'Ben’s' });

  const { git, handIn } = await download(first, untouched, { ...absent, source: undefined });
  expect(handIn.lessons).toMatchObject([
    {
      tutorial: first.tutorial,
      ticks: ['e2'],
      steps: [
        { id: 'e1', edits: { 'a.py': 'mine' }, sawSolution: true },
        { title: 'Title of dropped', isSetAside: true, sawSolution: false },
      ],
    },
    { steps: [{ edits: { 'a.py': 'carried here' }, isSetAside: false }] },
  ]);
  expect(JSON.stringify(handIn) + git('log', '-p')).not.toContain('Ben');
  await expect(download(untouched)).rejects.toThrow('not changed any step');
});
