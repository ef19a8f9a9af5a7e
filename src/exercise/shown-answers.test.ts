import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { randomId } from '../base/digest.ts';
import { currentLearner } from '../library/learners.ts';
import { deleteWorkBy } from '../library/tutorial-work.ts';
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
    answers,
    newIn: async (number, text, more) =>
      (await answers.newIn({ number, path: 'a.py', text, ...more })).map(({ id }) => id),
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
  Object.fromEntries(lessons[0].steps.map(({ id, sawSolution }) => [id, sawSolution]));

test('a later step’s code gives away the answers that are in it, and no others', async () => {
  const { newIn, open } = lessonOf(GROWING);
  expect(await newIn('1', '', { isStart: true })).toEqual([]);
  expect(await newIn('3', TWO, { isStart: true })).toEqual(['s1', 's2']);
  expect(await newIn('3', THREE)).toEqual(['s1', 's2', 's3']);
  expect(await newIn('3', 'print("Bye")')).toEqual(['s3']);
  const first = await open(1);
  await first.type({ 'a.py': 'mine' });
  await first.notePassed();
  expect(await newIn('3', TWO, { isStart: true })).toEqual(['s2']);
});

test('a template is no answer, and a renamed file still has one', async () => {
  const template = lessonOf([GROWING[0], { ...GROWING[1], isSolution: true }, GROWING[2]]);
  expect(await template.newIn('2', ONE, { isStart: true })).toEqual([]);
  expect(await template.newIn('3', TWO, { isStart: true })).toEqual(['s2']);
  const renamed = lessonOf([{ files: { 'old.py': ONE } }, GROWING[1]], { 'a.py': 'old.py' });
  expect(await renamed.newIn('2', ONE, { isStart: true })).toEqual(['s1']);
});

test('an exercise of its own gives nothing away by sharing a line with another', async () => {
  const stubs = ['import math\ndef area(r):\n', 'def half(n):\n  return result\n'];
  const step = (code) => ({ files: { 'a.py': code } });
  const solved = [`${stubs[0]}  return result\n`, `${stubs[1]}half(2)\n`];
  const { newIn } = lessonOf(solved.map(step), {}, stubs.map(step));
  expect(await newIn('2', stubs[1], { isStart: true })).toEqual([]);
});

test('only code that is typed after the sight is handed in as solution seen, on any computer', async () => {
  const { answers, open, handIn, newIn } = lessonOf(GROWING);
  await (await open(1)).type({ 'a.py': 'right, but never checked' });
  await answers.see({ number: '3', path: 'a.py', text: TWO, isStart: true });
  expect(await newIn('3', TWO, { isStart: true })).toEqual([]);
  await (await open(3)).type({ 'a.py': THREE });
  const file = await handIn();
  expect(seenIn(file)).toEqual({ s1: false, s3: false });

  await deleteWorkBy(currentLearner().id);
  await carryOn(file, { tutorials: [] });
  await (await open(2)).type({ 'a.py': TWO });
  expect(seenIn(await handIn())).toEqual({ s1: false, s2: true, s3: false });
});
