import { expect, test } from 'vitest';
import { findStep, markStep } from './step-mark.ts';

const step = (title, more = {}) => ({
  title,
  size: 0,
  prose: `Here is a long enough explanation of the step that is called ${title}.`,
  change: `print("${title}")`,
  ...more,
});

/** Each edition has other ids, as a rewritten history has on a device that never saw the earlier one. */
function edition(name, steps) {
  const contents = steps.map((each, at) => ({ id: name + at, number: `${at + 1}`, ...each }));
  return { contents, read: async (number) => contents[number - 1] };
}

async function refound(before, at, after) {
  const [old, now] = [edition('old', before), edition('new', after)];
  const mark = await markStep(old.contents, old.contents[at], old.read);
  return (await findStep(now.contents, mark, now.read))?.number;
}

const [a, b, c, added] = ['Left paddle', 'Right paddle', 'Ball', 'Net'].map((title) => step(title));
const other = { title: 'Other', prose: 'Other', change: 'print("other")' };

test.each(['title', 'prose', 'change'])('a step is found by its %s alone', async (kept) => {
  const reworked = { ...b, ...other, [kept]: b[kept] };
  expect(await refound([a, b, c], 1, [added, a, reworked, c])).toBe('3');
});

test('a step that keeps its id is found, however it was changed', async () => {
  expect(await refound([a, b], 1, [added, a, { ...b, ...other, id: 'old1' }])).toBe('3');
});

test('no other step stands in for one that is gone', async () => {
  expect(await refound([a, b, c], 1, [a, c])).toBeUndefined();
  expect(await refound([a, b, c], 1, [a, added, c])).toBeUndefined();
  const fixes = [a, b].map((each) => ({ ...each, title: 'Fix', prose: 'Try it!' }));
  expect(await refound(fixes, 1, [fixes[0]])).toBeUndefined();
  const section = { ...step('Paddles'), size: 1, change: b.change };
  expect(await refound([section, b], 1, [section])).toBeUndefined();
});

test('a lesson is followed when its folder and its title pass to another', async () => {
  const lessons = (steps) =>
    steps.map((each, at) => ({ ...each, id: `folder${at}`, title: `Lesson ${at + 1}` }));
  const after = lessons([a, added, { ...b, change: other.change }]);
  expect(await refound(lessons([a, b]), 1, after)).toBe('3');
});

test('a bare id will do, and nonsense finds nothing', async () => {
  const { contents, read } = edition('id', [a, b]);
  expect(await findStep(contents, 'id1', read)).toBe(contents[1]);
  for (const mark of ['-', 'x-y-z', '-1e9----step'])
    expect(await findStep(contents, mark, read)).toBeUndefined();
});
