import { expect, test } from 'vitest';
import { allSaid } from '../../../testing/said.ts';
import { optionsFor, resolutionOf, resumed, unanswered } from './conflict-answers.ts';

const text = { marked: 'marked text', hasOurs: true, hasTheirs: true, results: {}, movedTo: [] };

test('only text can be kept from both sides or written anew', () => {
  expect(optionsFor(text).map(([answer]) => answer)).toEqual(['ours', 'theirs', 'both', 'typed']);
  expect(
    allSaid(optionsFor({ marked: null, hasOurs: true, hasTheirs: false, movedTo: [] })),
  ).toEqual([
    ['ours', 'Keep what the earlier steps have'],
    ['theirs', 'Delete the file'],
  ]);
});

test('typing starts from the marked text, and counts only when it is chosen', () => {
  expect(resolutionOf({ ...unanswered(text), answer: 'typed' })).toEqual({ text: 'marked text' });
  expect(resolutionOf({ ...unanswered(text), answer: 'ours', typed: 'mine' })).toBe('ours');
});

test('typed text outlasts a change to its conflict, but is no longer the answer', () => {
  const given = { id: 'old', answer: 'typed', typed: 'mine' };
  expect(resolutionOf(resumed({ ...text, id: 'old' }, given))).toEqual({ text: 'mine' });
  expect(resumed({ ...text, id: 'new' }, given)).toMatchObject({
    answer: '',
    typed: 'mine',
    isOutdated: true,
  });
});
