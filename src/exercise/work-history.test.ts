import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { put } from '../library/database.ts';
import { holdsUnsavedWork } from '../library/work.ts';
import { openWork, textIn, typeIn } from '../testing/work.ts';
import { ownerOf } from './stored-work.ts';
import { earlierVersions, hasClash } from './work-history.ts';

const textsOf = (versions) => versions.map(({ edits }) => edits['a.py']);
const earlierIn = async (step) => textsOf(earlierVersions((await openWork('t', step)).versions));

afterEach(() => {
  vi.restoreAllMocks();
});

test('work is kept by tutorial, step and mode', async () => {
  await typeIn('t', 'kept', 'mine');
  expect(await textIn('t', 'kept')).toBe('mine');
  expect(await textIn('t', 'kept', 'try')).toBeUndefined();
  expect(await textIn('other', 'kept')).toBeUndefined();
});

test('a newer version’s work is refused', async () => {
  await put('work', [[...ownerOf({ tutorial: 't' }), 'newer', 'do', 'x'], { format: 99 }]);
  await expect(openWork('t', 'newer')).rejects.toThrow('newer version');
});

test('Undo brings back what Reset took, on a later visit too', async () => {
  const first = await typeIn('t', 'reset', 'solved');
  await first.notePassed();
  await first.replace({ edits: {} });
  const later = await openWork('t', 'reset');
  expect(later.versions[0].edits).toEqual({});
  await later.type({ 'a.py': 'again' });
  await later.undo();
  expect(later.versions[0]).toMatchObject({ edits: { 'a.py': 'solved' }, isPassed: true });
  await later.undo();
  expect(await textIn('t', 'reset')).toBe('again');
});

test('a tab that follows builds on the other’s text, and one that does not keeps both', async () => {
  const [one, two] = [await openWork('t', 'tabs'), await openWork('t', 'tabs')];
  await one.type({ 'a.py': 'solved' });
  await two.load();
  await two.type({ 'a.py': 'solved ' });
  expect(hasClash(two.versions)).toBe(false);

  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 1000);
  await one.type({ 'a.py': 'solved!' });
  await two.load();
  expect(textsOf(two.versions)).toEqual(['solved!', 'solved ']);
  expect(hasClash(two.versions)).toBe(true);
});

test('what passed, and what was deleted at one stroke, can be had back', async () => {
  const history = await typeIn('t', 'back', 'pass');
  await history.notePassed();
  const long = 'print("a long line")\n'.repeat(5);
  for (const text of ['passed', long, '']) await history.type({ 'a.py': text });
  expect(history.versions[0].isPassed).toBe(false);
  expect(await earlierIn('back')).toEqual([long, 'pass']);
});

test('only the stages of typing are thinned out', async () => {
  const history = await typeIn('t', 'long', 'before Reset');
  await history.replace({ edits: {} });
  for (let visit = 1; visit <= 40; visit++) await typeIn('t', 'long', `visit ${visit}`);
  const earlier = await earlierIn('long');
  expect(earlier).toHaveLength(31);
  expect([earlier[0], earlier.at(-1)]).toEqual(['visit 39', 'before Reset']);
});

test('a clock that goes back does not bring old code to the front', async () => {
  await typeIn('t', 'clock', 'old');
  vi.spyOn(Date, 'now').mockReturnValue(1000);
  await typeIn('t', 'clock', 'new');
  expect(await textIn('t', 'clock')).toBe('new');
});

test('what a full disk refuses is held, and is stored with the next write', async () => {
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  await expect(typeIn('t', 'full', 'held')).rejects.toThrow('no room');
  expect(holdsUnsavedWork()).toBe(true);
  expect(await textIn('t', 'full')).toBe('held');
  full.mockRestore();
  await typeIn('t', 'next', 'stored');
  expect(holdsUnsavedWork()).toBe(false);
  expect(await textIn('t', 'full')).toBe('held');
});

test('whatever two tabs do, the last text of each can be had, and they end up agreeing', async () => {
  const action = fc.tuple(fc.nat(1), fc.constantFrom('type', 'load', 'reset', 'undo', 'pass'));
  let run = 0;
  const property = fc.asyncProperty(fc.array(action, { maxLength: 25 }), async (actions) => {
    const step = `run ${run++}`;
    const tabs = [await openWork('t', step), await openWork('t', step)];
    const last = new Map();
    for (const [count, [at, name]] of actions.entries()) {
      const tab = tabs[at];
      if (name === 'type') await tab.type({ 'a.py': last.set(at, `text ${count}`).get(at) });
      else if (name === 'reset') await tab.replace({ edits: {} });
      else await tab[name === 'pass' ? 'notePassed' : name]();
    }
    for (const tab of tabs) await tab.load();
    expect(tabs[0].versions[0]?.id).toBe(tabs[1].versions[0]?.id);
    expect(textsOf(tabs[0].versions)).toEqual(expect.arrayContaining([...last.values()]));
  });
  await fc.assert(property, { seed: 22, numRuns: 60 });
});

test('that the solution was seen outlasts typing, Reset, Undo and a reload', async () => {
  const history = await typeIn('seen', 'a', 'mine');
  expect(history.versions[0].sawSolution).toBe(false);
  await history.noteSolutionSeen();
  expect(await textIn('seen', 'a')).toBe('mine');
  await history.type({ 'a.py': 'copied' });
  await history.replace({ edits: {} });
  await history.undo();
  expect((await openWork('seen', 'a')).versions[0].sawSolution).toBe(true);
});
