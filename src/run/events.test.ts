import { expect, test } from 'vitest';
import { checkedEvent } from './checked-event.ts';
import { hintFor } from './error-hints.ts';
import { whyNothingRuns } from './languages.ts';
import { limitOutput } from './limit-output.ts';

test('a flood of output is cut, once, and other events still pass', () => {
  const heard = [];
  const tell = limitOutput((event) => heard.push(event));
  for (let line = 0; line < 5; line++) tell({ kind: 'output', text: 'x'.repeat(150_000) });
  tell({ kind: 'end' });
  expect(heard.map(({ kind, text }) => text?.length ?? kind)).toEqual([
    150_000,
    50_000,
    'flooded',
    'end',
  ]);
});

test('what the sandbox sends is taken only in its known shapes', () => {
  expect([null, 'x', { kind: 'other' }, { kind: 'storage' }].map(checkedEvent)).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(checkedEvent({ kind: 'error', message: {}, path: 'a.js', line: '"]' })).toEqual({
    kind: 'error',
    message: '',
    trace: '',
    path: 'a.js',
  });
});

test.each([
  ["NameError: name 'scroe' is not defined", '“scroe”'],
  ['ReferenceError: scroe is not defined', '“scroe”'],
  ["ReferenceError: Can't find variable: scroe", '“scroe”'],
  ['TypeError: can only concatenate str (not "int") to str', 'int(…)'],
])('“%s” has a hint', (message, words) => {
  expect(hintFor(message)).toContain(words);
});

test('code that cannot run here is named, with the way to run it at home', () => {
  expect(whyNothingRuns(['Makefile', 'main.c', 'test.sh'], ['main.c'])).toEqual({
    message: 'Treering cannot run C in a browser.',
    atHome: 'make',
  });
  expect(whyNothingRuns(['a.rb'], []).atHome).toBe('ruby a.rb');
});
