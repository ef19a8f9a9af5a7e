import { expect, test } from 'vitest';
import { list, message, say } from '../messages/messages.ts';
import { said } from '../testing/said.ts';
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

test('a message leaves the sandbox whole, unless it cannot be said', () => {
  const heard = (words) => checkedEvent({ kind: 'note', message: words }).message;
  const note = message('It needs {names}.', { names: list(['a', 'b']) });
  expect(heard(note)).toEqual(note);
  expect(heard(message('{long}!', { long: 'x'.repeat(9000) }))).toHaveLength(4000);

  let doubling = 'x';
  for (let depth = 0; depth < 28; depth++) doubling = message('{a}{a}', { a: doubling });
  const unsayable = [{ key: '{' }, { key: '{absent}' }, { key: 1 }, 5, doubling];
  expect(unsayable.map(heard)).toEqual(unsayable.map(() => ''));
});

test.each([
  ["NameError: name 'scroe' is not defined", '“scroe”'],
  ['ReferenceError: scroe is not defined', '“scroe”'],
  ["ReferenceError: Can't find variable: scroe", '“scroe”'],
  ['TypeError: can only concatenate str (not "int") to str', 'int(…)'],
  ['SyntaxError: redeclaration of let score', '“score” is declared twice'],
  ["SyntaxError: Cannot declare a let variable twice: 'score'.", '“score” is declared twice'],
  ['SyntaxError: missing } in compound statement', 'not closed'],
  ['SyntaxError: "" string literal contains an unescaped line break', 'not closed'],
  ['SyntaxError: Unexpected end of script', 'not closed'],
  ['SyntaxError: Unexpected EOF', 'not closed'],
  ["TypeError: a.b is not a function. (In 'a.b()', 'a.b' is undefined)", '“a.b” cannot be called'],
])('“%s” has a hint', (error, words) => {
  expect(say(hintFor(error))).toContain(words);
});

test('code that cannot run here is named, with the way to run it at home', () => {
  expect(said(whyNothingRuns(['Makefile', 'main.c', 'test.sh'], ['main.c']))).toEqual({
    message: 'Treering cannot run C in a browser.',
    atHome: 'make',
  });
  expect(whyNothingRuns(['a.rb'], []).atHome).toBe('ruby a.rb');
});
