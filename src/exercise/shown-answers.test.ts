import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { randomId } from '../base/digest.ts';
import { currentLearner } from '../library/learners.ts';
import { deleteWorkBy, forgetSights, ownersOfWork } from '../library/tutorial-work.ts';
import { listWork, readVersions, wasShownElsewhere } from '../library/work.ts';
import { sourceOf } from '../testing/exercises.ts';
import { carryOn } from './hand-in/carry-on.ts';
import { gatherHandIn } from './hand-in/gather.ts';
import { readHandIn } from './hand-in/read-hand-in.ts';
import { ShownAnswers } from './shown-answers.ts';
import { workKey } from './stored-work.ts';
import { WorkHistory } from './work-history.ts';

const ONE = 'age = int(input())\n';
const TWO = `${ONE}print(age + 1)\n`;
const THREE = `${TWO}print("Bye")\n`;
const GROWING = [ONE, TWO, THREE].map((code) => ({ files: { 'a.py': code } }));

function lessonOf(written, renamedFrom, starts) {
  const named = written.map((step, at) => ({ id: `s${at + 1}`, title: `Step ${at + 1}`, ...step }));
  const { source, snapshots } = sourceOf(named, renamedFrom);
  if (starts) snapshots.filesBefore = sourceOf(starts).snapshots.files;
  const steps = { tutorial: randomId(), contents: source.contents };
  const answers = new ShownAnswers(source, snapshots, steps);
  return {
    /** Opens a step's starting code, and gives the steps whose answers have been in sight so far. */
    async lookAt(number) {
      const files = await snapshots.filesBefore(number);
      void answers.see(number, { files, read: snapshots.read }, 'a.py');
      await answers.settle(0);
      const shown = [];
      for (const key of await listWork([steps.tutorial, currentLearner().id]))
        if (wasShownElsewhere(await readVersions(key))) shown.push(key[2]);
      return shown;
    },
    async open(number) {
      const history = new WorkHistory(workKey(steps, number - 1, 'do'), 'Step');
      await history.load();
      return history;
    },
    async handIn() {
      const lessons = [{ tutorial: steps.tutorial, title: 'Ages' }];
      const { bundle } = await gatherHandIn({ title: 'Ages', lessons }, currentLearner());
      return readHandIn(new Uint8Array(await bundle.arrayBuffer()));
    },
  };
}
const seenIn = ({ lessons }) =>
  lessons[0].steps.map(({ id, sawSolution, sawElsewhere }) =>
    [id, sawSolution && 'asked', sawElsewhere && 'elsewhere'].filter(Boolean).join(' '),
  );

async function moveComputer(file) {
  await deleteWorkBy(currentLearner().id);
  await carryOn(file, { tutorials: [] });
}

test('looking at a step is no work, and the next visitor does not inherit it', async () => {
  const { lookAt } = lessonOf(GROWING);
  expect(await lookAt('3')).toEqual(['s1', 's2']);
  expect(await ownersOfWork()).toEqual(new Set());
  await forgetSights(currentLearner().id);
  expect(await lookAt('1')).toEqual([]);
});

test('a later step’s code does not give away an answer that was passed', async () => {
  const { lookAt, open } = lessonOf(GROWING);
  const first = await open(1);
  await first.type({ 'a.py': 'mine' });
  await first.notePassed();
  expect(await lookAt('3')).toEqual(['s2']);
});

test('a template is no answer, and a renamed file still has one', async () => {
  const template = lessonOf([GROWING[0], { ...GROWING[1], isSolution: true }, GROWING[2]]);
  expect(await template.lookAt('2')).toEqual([]);
  expect(await template.lookAt('3')).toEqual(['s2']);
  const renamed = lessonOf([{ files: { 'old.py': ONE } }, ...GROWING.slice(1)], {
    'a.py': 'old.py',
  });
  expect(await renamed.lookAt('3')).toEqual(['s1', 's2']);
});

test('an exercise of its own gives nothing away by sharing a line with another', async () => {
  const stubs = ['import math\ndef area(r):\n', 'def half(n):\n  return result\n'];
  const step = (code) => ({ files: { 'a.py': code } });
  const solved = [`${stubs[0]}  return result\n`, `${stubs[1]}half(2)\n`];
  expect(await lessonOf(solved.map(step), {}, stubs.map(step)).lookAt('2')).toEqual([]);
});

test('only code that is typed after the sight is handed in as seen elsewhere, on any computer', async () => {
  const { open, handIn, lookAt } = lessonOf(GROWING);
  await (await open(1)).type({ 'a.py': 'right, but never checked' });
  await lookAt('3');
  await (await open(3)).type({ 'a.py': THREE });
  expect(seenIn(await handIn())).toEqual(['s1', 's3']);
  await moveComputer(await handIn());
  await (await open(2)).type({ 'a.py': TWO });
  await moveComputer(await handIn());
  expect(seenIn(await handIn())).toEqual(['s1', 's2 elsewhere', 's3']);
});

test('Show solution counts unless the code that is handed in had passed before', async () => {
  const { open, handIn } = lessonOf(GROWING);
  const [own, changed, copied] = await Promise.all([1, 2, 3].map(open));
  await copied.noteSolutionSeen();
  for (const history of [own, changed, copied]) {
    await history.type({ 'a.py': 'passes' });
    await history.notePassed();
    await history.noteSolutionSeen();
  }
  await changed.type({ 'a.py': TWO });
  expect(seenIn(await handIn())).toEqual(['s1', 's2 asked', 's3 asked']);
  await moveComputer(await handIn());
  expect(seenIn(await handIn())).toEqual(['s1', 's2 asked', 's3 asked']);
});
