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

test('a step with nothing of its own is found by its id', async () => {
  expect(await refound([a, a], 1, [added, a, { ...a, id: 'old1' }])).toBe('3');
});

test('no other step stands in for one that is gone', async () => {
  expect(await refound([a, b, c], 1, [a, c])).toBeUndefined();
  expect(await refound([a, b, c], 1, [a, added, c])).toBeUndefined();
  const fixes = [a, b].map((each) => ({ ...each, title: 'Fix', prose: 'Try it!' }));
  expect(await refound(fixes, 1, [fixes[0]])).toBeUndefined();
  const section = { ...step('Paddles'), size: 1, change: b.change };
  expect(await refound([section, b], 1, [section])).toBeUndefined();
});

test('nor does one that always had the same lines or prose', async () => {
  for (const shared of ['change', 'prose']) {
    const twin = { ...c, [shared]: b[shared] };
    expect(await refound([a, b, twin], 1, [a, twin])).toBeUndefined();
    const reworked = { ...b, ...other, title: b.title };
    expect(await refound([a, b, twin], 1, [added, a, reworked, twin])).toBe('3');
  }
});

test('a title that is only a number passes to another step', async () => {
  const numbered = (steps) => steps.map((each, at) => ({ ...each, title: `Step ${at + 1}` }));
  expect(await refound(numbered([a, b, c]), 1, numbered([a, added, b, c]))).toBe('3');
  expect(await refound(numbered([a, b, c]), 1, numbered([a, c]))).toBeUndefined();
});

test('a lesson’s folder passes to another when they are numbered anew', async () => {
  const lessons = (steps) => steps.map((each, at) => ({ ...each, id: `folder${at}` }));
  const before = lessons([a, b, c]);
  expect(await refound(before, 1, lessons([a, added, { ...b, change: other.change }]))).toBe('3');
  expect(await refound(before, 1, lessons([a, c]))).toBeUndefined();
});

test('a bare id will do, and nonsense finds nothing', async () => {
  const { contents, read } = edition('id', [a, b]);
  expect(await findStep(contents, 'id1', read)).toBe(contents[1]);
  for (const mark of ['-', 'x-y-z', '-1e9----step'])
    expect(await findStep(contents, mark, read)).toBeUndefined();
});
