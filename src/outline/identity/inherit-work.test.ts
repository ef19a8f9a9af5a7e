import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { gatherWork } from '../../library/tutorial-work.ts';
import { textIn, typeIn } from '../../testing/work.ts';
import { identify } from './identify.ts';
import { inheritWork } from './inherit-work.ts';

const TITLES = ['Greet', 'Ask', 'Answer'];

/** Opens a site that was made with `tutorial` for its id, and so has ids of its own for the steps. */
async function openSite(address, tutorial, titles = TITLES) {
  const steps = titles.map((title, at) => ({
    title,
    isSection: false,
    before: `${tutorial} tree ${at}`,
    after: `${tutorial} tree ${at + 1}`,
    aliases: [],
    wantedId: `${tutorial} ${title}`,
    isGiven: true,
  }));
  const read = { name: address, givenBy: tutorial, steps };
  await inheritWork(tutorial, read);
  await identify(tutorial, read);
  await gatherWork(tutorial);
}

test('work follows an author who publishes from home and from school by turns', async () => {
  await openSite('turns/', 'home');
  await typeIn('home', 'home Ask', 'first');
  await openSite('turns/', 'school', ['Wait', ...TITLES]);
  expect(await textIn('school', 'school Ask')).toBe('first');
  await typeIn('school', 'school Ask', 'second');
  await openSite('turns/', 'home');
  expect(await textIn('home', 'home Ask')).toBe('second');
});

test('another lesson at the same address takes nothing', async () => {
  await openSite('week/', 'one');
  await typeIn('one', 'one Greet', 'mine');
  await openSite('week/', 'two', ['Greet', 'Draw', 'Move']);
  expect(await textIn('two', 'two Greet')).toBeUndefined();
  expect(await textIn('one', 'one Greet')).toBe('mine');
});

test('an earlier edition that is also read elsewhere keeps its work', async () => {
  await openSite('downloads/', 'old');
  await openSite('documents/', 'old');
  await typeIn('old', 'old Ask', 'mine');
  await openSite('documents/', 'new');
  expect(await textIn('new', 'new Ask')).toBe('mine');
  expect(await textIn('old', 'old Ask')).toBe('mine');
});
