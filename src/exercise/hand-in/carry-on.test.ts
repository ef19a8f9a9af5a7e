import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { randomId, shortDigest } from '../../base/digest.ts';
import { entries } from '../../library/database.ts';
import { addLearner, chooseLearner, currentLearner, listLearners } from '../../library/learners.ts';
import { readStepMarks } from '../../library/marks.ts';
import { readTicks, writeTicks } from '../../library/ticks.ts';
import { deleteWork, gatherWork } from '../../library/tutorial-work.ts';
import { identify } from '../../outline/identity/identify.ts';
import { handInOf } from '../../testing/hand-ins.ts';
import { openWork, textIn, typeIn } from '../../testing/work.ts';
import { receiveMarks } from '../receive-marks.ts';
import { ownerOf } from '../stored-work.ts';
import { earlierVersions } from '../work-history.ts';
import { carryOn } from './carry-on.ts';
import { readHandIn } from './read-hand-in.ts';
import { findSamePerson } from './same-person.ts';

const code = (text) => ({ 'a.py': text });
const carry = (handIn, options = {}) => carryOn(handIn, { tutorials: [], ...options });
const seat = async (name, id) => chooseLearner((await addLearner(name, id)).id);
const earlierIn = async (tutorial, step) =>
  earlierVersions((await openWork(tutorial, step)).versions).map(({ edits }) => edits['a.py']);

/** Reads an edition of a history. Each step is its title and its tree, and `edition` changes every commit. */
async function read(tutorial, edition, steps) {
  const marks = steps.map(([title, after], at) => ({
    title,
    after,
    before: steps[at - 1]?.[1] ?? '',
    isSection: false,
    aliases: [shortDigest(edition + title)],
    wantedId: shortDigest(edition + title),
  }));
  const known = await identify(tutorial, { name: 'entry main', steps: marks });
  await gatherWork(tutorial);
  return known;
}

test('it overwrites nothing newer, loses nothing, and twice is the same as once', async () => {
  const tutorial = randomId();
  await seat('Ada', shortDigest('Ada'));
  await typeIn(tutorial, 'newer here', 'school');
  const older = await typeIn(tutorial, 'older here', 'school');
  const between = Date.now() + 1;
  await expect.poll(Date.now).toBeGreaterThan(between);
  await older.noteSolutionSeen();
  await typeIn(tutorial, 'only here', 'school');
  await writeTicks(
    ownerOf({ tutorial }),
    new Map([
      ['newer here', false],
      ['only here', true],
    ]),
  );
  await seat('Ben');
  const steps = [
    { id: 'newer here', title: 'A', edits: code('home'), saved: 5, sawSolution: true },
    { id: 'older here', title: 'B', edits: code('home'), saved: between },
    { id: 'only there', title: 'C', edits: code('home'), isPassed: true },
  ];
  const handIn = handInOf('Ada', steps, { tutorial, ticks: ['newer here', 'only there'] });

  const { merged } = await carry(handIn);
  expect(merged).toEqual({ same: 0, added: 1, replaced: 1, behind: 1 });
  expect(currentLearner()).toEqual(handIn.learner);
  const texts = ['newer here', 'older here', 'only there', 'only here'].map((id) =>
    textIn(tutorial, id),
  );
  expect(await Promise.all(texts)).toEqual(['school', 'home', 'home', 'school']);
  expect(await earlierIn(tutorial, 'newer here')).toEqual(['home']);
  expect(await earlierIn(tutorial, 'older here')).toEqual(['school']);
  expect((await openWork(tutorial, 'newer here')).versions[0].sawSolution).toBe(true);
  expect((await openWork(tutorial, 'only there')).versions[0].isPassed).toBe(true);
  expect(await readTicks(ownerOf({ tutorial }))).toEqual(new Set(['only here', 'only there']));

  await (await openWork(tutorial, 'only there')).replace({ edits: {} });
  const stored = () => Promise.all(['work', 'ticks'].map((name) => entries(name, tutorial)));
  const once = await stored();
  expect((await carry(handIn)).merged.same).toBe(3);
  expect(await stored()).toEqual(once);
});

test.each(['before', 'after'])(
  'work and marks find their steps in a mended lesson that was first read %s the import',
  async (when) => {
    const [there, here] = [randomId(), randomId()];
    const first = [
      ['Say helo', 't1'],
      ['Count', 't2'],
      ['Dropped', 't3'],
      ['End', 't4'],
    ];
    const mended = [
      ['Say hello', 't1'],
      ['New', 'u1'],
      ['Count', 'u2'],
      ['End', 'u4'],
    ];
    const { register, steps: known } = await read(there, 'first', first);
    const steps = known.slice(0, 2).map(({ id, title }) => ({ id, title, edits: code(title) }));
    const handIn = handInOf(`Cy ${when}`, steps, {
      tutorial: here,
      register,
      known,
      ticks: [known[3].id],
    });
    const marked = [{ id: known[1].id, mark: '7', comment: '' }];
    await receiveMarks(
      { made: 1, lessons: [{ tutorial: here, steps: marked }] },
      handIn.learner.id,
    );
    if (when === 'before') await read(here, 'mended', mended);
    await carry(handIn);
    const ids = (await read(here, 'mended', mended)).steps.map(({ id }) => id);
    const texts = await Promise.all(ids.map((id) => textIn(here, id)));
    expect(texts).toEqual(['Say helo', undefined, 'Count', undefined]);
    expect(await readTicks(ownerOf({ tutorial: here }))).toEqual(new Set([ids[3]]));
    expect([...(await readStepMarks(ownerOf({ tutorial: here }))).keys()]).toEqual([ids[2]]);
  },
);

test('a name that was typed on this computer too is one learner, unless they are told apart', async () => {
  const tutorial = randomId();
  const handInBy = (id) =>
    handInOf(
      'Sam',
      [{ id: 'one', title: 'One', edits: code(id) }],
      { tutorial },
      { learner: { id, name: 'Sam' } },
    );
  await seat('sam ');
  await typeIn(tutorial, 'two', 'typed here');
  const arriving = { id: 'home', name: 'Sam' };
  expect(await findSamePerson(arriving, async () => false)).toBeUndefined();
  const same = await findSamePerson(arriving, async () => true);
  expect(same).toEqual(currentLearner());
  await carry(handInBy('home'), { same });
  expect([await textIn(tutorial, 'one'), await textIn(tutorial, 'two')]).toEqual([
    'home',
    'typed here',
  ]);

  await seat('Dee');
  const idle = await findSamePerson({ id: 'dee', name: 'DEE' }, async () => false);
  expect(idle).toEqual(currentLearner());
  await carry(handInBy('other'));
  expect([await textIn(tutorial, 'one'), await textIn(tutorial, 'two')]).toEqual([
    'other',
    undefined,
  ]);
  const sams = listLearners().filter(({ name }) => /sam/i.test(name));
  expect(sams.map(({ id }) => id).sort()).toEqual(['home', 'other']);
});

test('a hand-in of format 2 carries on in the lesson that has its titles', async () => {
  const handIn = await readHandIn(readFileSync('e2e/stored/format-2-hand-in.bundle'));
  const tutorials = [randomId(), randomId()];
  await read(tutorials[0], 'a', [['Something else', 't']]);
  await expect(carry(handIn, { tutorials })).rejects.toThrow('no one lesson here fits');
  const { steps } = await read(tutorials[1], 'b', [
    ['Say helo', 't1'],
    ['Step 2: Count', 't2'],
  ]);
  await carry(handIn, { tutorials });
  expect(currentLearner().name).toBe('Pupil');
  const { edits } = (await openWork(tutorials[1], steps[1].id)).versions[0];
  expect(edits['main.py']).toContain('print(2)');
});

test('newer marks replace older ones, stay with their learner, and go with the tutorial', async () => {
  const tutorial = randomId();
  const marksOf = (made, ...ids) => ({
    made,
    lessons: [{ tutorial, steps: ids.map((id) => ({ id, mark: `${made}`, comment: '' })) }],
  });
  const shown = async (learner) =>
    [...(await readStepMarks([tutorial, learner]))].map(([id, { mark }]) => id + mark);
  await receiveMarks(marksOf(1, 'a', 'b'), 'ada');
  await receiveMarks(marksOf(3, 'b', 'c'), 'ada');
  expect(await receiveMarks(marksOf(2, 'a'), 'ada')).toMatchObject([{ isOlder: true }]);
  expect([await shown('ada'), await shown('ben')]).toEqual([['b3', 'c3'], []]);
  await deleteWork(tutorial);
  expect(await shown('ada')).toEqual([]);
});
