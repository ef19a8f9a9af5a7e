import { afterEach, expect, test } from 'vitest';
import { toProblem, TreeringError } from '../base/errors.ts';
import { chooseLanguage } from './languages.ts';
import {
  inEnglish,
  list,
  message,
  nameOrder,
  say,
  sayInParts,
  setLanguage,
  t,
} from './messages.ts';

const STEPS = '{n, plural, one {# step} other {# steps}}';
const POLISH = {
  [STEPS]: '{n, plural, one {# krok} few {# kroki} other {# kroków}}',
  'Saved {what}.': 'Zapisano: {what}.',
};

afterEach(() => setLanguage('en-GB', {}));

test('a catalogue changes what is said, with its own plurals and lists', () => {
  const steps = [1, 3, 12_000].map((n) => message(STEPS, { n }));
  const saved = structuredClone(message('Saved {what}.', { what: list(steps) }));
  expect(say(saved)).toBe('Saved 1 step, 3 steps and 12,000 steps.');
  setLanguage('pl', POLISH);
  expect(say(saved)).toBe('Zapisano: 1 krok, 3 kroki i 12\u00a0000 kroków.');
});

test('what a catalogue lacks stays English, with English plurals', () => {
  setLanguage('fr', {});
  expect(t(STEPS, { n: 0 })).toBe('0 steps');
  expect(t('constructor')).toBe('constructor');
});

test('selects and lists', () => {
  expect(t('{on, select, true {On} other {Off}}', { on: true })).toBe('On');
  expect(t('{all}', { all: list(['a', 'b', 'c'], 'or') })).toBe('a, b or c');
  expect(t('{all}', { all: list(['a', 'b', 'c'], 'commas') })).toBe('a, b, c');
});

test('Chinese keeps the items of a list apart', () => {
  setLanguage('zh-Hans', {});
  expect(t('{all}', { all: list(['17', '18'], 'commas') })).toBe('17、18');
});

test('a sentence keeps its link, and a value is never markup', () => {
  const name = "<link>{x}'</link>";
  expect(sayInParts(message('Or <link>open {name}</link>.', { name }))).toEqual([
    { text: 'Or ' },
    { tag: 'link', text: `open ${name}` },
    { text: '.' },
  ]);
  expect(say(name)).toBe(name);
});

test('an error that was made in English is said in the language of whoever reads it', () => {
  const error = new TreeringError('limit', message(STEPS, { n: 3 }), 'As it is.');
  expect(error.message).toBe('3 steps');
  const problem = structuredClone(toProblem(error));
  setLanguage('pl', POLISH);
  expect([say(problem.message), say(problem.hint)]).toEqual(['3 kroki', 'As it is.']);
});

test.each([
  [['es-MX', 'en'], 'es'],
  [['de', 'pt-BR'], 'pt-BR'],
  [['pt-PT'], 'pt'],
  [['en-US', 'es'], 'en'],
  [['de'], 'en'],
  [['zh'], 'zh-Hans'],
  [['zh-SG', 'en'], 'zh-Hans'],
  [['zh-TW', 'zh', 'en-US'], 'en'],
  [['zh-HK', 'zh-CN', 'en'], 'zh-Hans'],
  [['zh-TW'], 'zh-Hans'],
  [['%', 'constructor', 'ES_es'], 'es'],
])('a browser that wants %s gets %s', (wanted, chosen) => {
  expect(chooseLanguage(wanted, ['es', 'pt', 'pt-BR', 'zh-Hans'])).toBe(chosen);
});

test('names are ordered as the language orders them, and digits are Western', () => {
  setLanguage('es', {});
  expect(['Ñora', 'Nuria', '10', '9'].sort(nameOrder)).toEqual(['9', '10', 'Nuria', 'Ñora']);
  setLanguage('ar-EG', { [STEPS]: '{n, plural, other {#}}' });
  expect(t(STEPS, { n: 12 })).toContain('12');
  expect(inEnglish(() => t(STEPS, { n: 12 }))).toBe('12 steps');
  expect(t(STEPS, { n: 12 })).not.toContain('steps');
});
