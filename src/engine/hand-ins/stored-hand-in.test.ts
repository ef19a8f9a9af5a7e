import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listHandInRecords, listRecords } from '../../library/records.ts';
import { bylineHtml } from '../../render/step-heading.ts';
import { handInBytes, handInOf } from '../../testing/hand-ins.ts';
import { draftOf, job } from '../../testing/lessons.ts';
import { importAnything } from '../importing.ts';
import { storedHandIn } from './stored-hand-in.ts';

async function open(bytes) {
  const { repo } = await importAnything([{ path: 'work.bundle', file: new Blob([bytes]) }], job);
  const { entry, selected } = await draftOf(repo);
  const { steps } = selected.outline;
  return { entry, titles: steps.map(({ title }) => title), bylines: steps.map(bylineHtml) };
}

test('the reader has only the learner’s steps, even where their files look like a course', async () => {
  const steps = [1, 2, 3].map((n) => ({
    title: `Part ${n}`,
    earlier: { 'lesson01.html': 'given', 'lesson02.html': 'given', 'lesson03.html': 'given' },
    edits: { [`lesson0${n}.html`]: 'mine' },
  }));
  const handIn = handInOf('Ada', steps);
  const { entry, titles, bylines } = await open(await handInBytes(handIn));
  expect(titles).toEqual(['Ada: 3 steps written, 0 passed', 'Part 1', 'Part 2', 'Part 3']);
  expect(bylines.join()).not.toMatch(/ [\da-f]{7}</);
  expect(entry.origin.name).toBe('Lesson: Ada');
  expect(await storedHandIn(entry.repository)).toEqual(handIn);
});

test('a hand-in of format 2 opens in the same way', async () => {
  const { entry, titles } = await open(readFileSync('e2e/stored/format-2-hand-in.bundle'));
  expect(titles).toEqual([
    'Pupil: 2 steps written, 0 passed',
    'Say helo (step 1)',
    'Count (step 2)',
  ]);
  expect((await storedHandIn(entry.repository)).learner.name).toBe('Pupil');
});

test('the library lists no hand-in, and keeps only the last few', async () => {
  for (const name of 'ABCDEFGHIJK')
    await open(await handInBytes(handInOf(name, [{ title: 'One', edits: { 'a.py': name } }])));
  expect(await listRecords()).toEqual([]);
  const names = (await listHandInRecords()).map(({ name }) => name.at(-1));
  expect(names.sort().join('')).toBe('BCDEFGHIJK');
});
