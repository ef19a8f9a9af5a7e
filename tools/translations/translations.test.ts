import { expect, test } from 'vitest';
import { shortKey } from '../../src/messages/short-key.ts';
import { buildCatalogue, stringsIn } from './build.ts';
import { englishOf, parseCatalogue, updatedPo } from './catalogues.ts';
import { extract } from './extract.ts';
import { sourcesWithMessages } from './sources.ts';
import { faultsOfTranslation } from './faults.ts';
import { testCatalogue } from './test-language.ts';

test('every message is a literal, parses, is given the values that it names, and is in the test language', () => {
  const sources = sourcesWithMessages();
  const { template, faults } = extract(sources);
  expect(faults).toEqual([]);
  expect(template).toContain('msgid "Nothing was changed."');

  const catalogue = testCatalogue(sources);
  expect(Object.keys(catalogue).sort()).toEqual(englishOf(template).sort());
  expect(Object.entries(catalogue).flatMap((pair) => faultsOfTranslation(...pair))).toEqual([]);
});

test.each([
  ['message(`Hello ${name}`)', 'must be given a literal'],
  ["message('Hello ' + name)", 'must be given a literal'],
  ["message('{n, plural, one {# step}}', { n })", 'is not valid ICU'],
  ["message('Close it with </s>.')", 'is not valid ICU'],
  ["message('{n, plural, one {{who}} other {#}}', { n })", 'is not given {who}'],
  [`message("Open '{path}'", { path })`, 'does not use {path}'],
  ["message('Hello {name}', { ...person })", 'must name each'],
  ["message('<code>{code}</code>', { code })", 'has a tag named'],
  ["const label = t('Run')", 'before the language has loaded'],
])('%s is a fault', (source, fault) => {
  expect(extract({ 'a.ts': source }).faults).toEqual([expect.stringContaining(fault)]);
});

test('a catalogue is made from scripts and components, and keeps what was translated', () => {
  const component = `<script lang="ts">let n: number = 1;</script><p title={t('Run')}>{t('{n} left', { n })}</p>`;
  const { template, faults } = extract({ 'a.ts': "message('Stop')", 'B.svelte': component });
  expect(faults).toEqual([]);
  const empty = updatedPo('', template, 'es');
  expect(empty).toContain('#: B.svelte\nmsgid "{n} left"');
  expect(parseCatalogue(empty, 'es.po')).toEqual({});

  const po = empty
    .replace('"Run"\nmsgstr ""', '"Run"\nmsgstr "Ejecutar"')
    .replace('"Stop"\nmsgstr ""', '"Stop"\nmsgstr "Parar"');
  const withoutStop = updatedPo(po, extract({ 'B.svelte': component }).template, 'es');
  expect(parseCatalogue(withoutStop, 'es.po')).toEqual({ Run: 'Ejecutar' });
  const restored = updatedPo(withoutStop, template, 'es');
  expect(parseCatalogue(restored, 'es.po')).toEqual({ Run: 'Ejecutar', Stop: 'Parar' });
});

test('a translation that could not be said stops the build, and is named', () => {
  expect(() => parseCatalogue('msgid "{n} left"\nmsgstr "Quedan {x}"', 'es.po')).toThrow(
    'es.po: "Quedan {x}" has an unknown {x}.',
  );
  expect(() => parseCatalogue('msgid "<link>Go</link>"\nmsgstr "Ir"', 'es.po')).toThrow(
    'lacks <link>',
  );
});

const MOVED =
  '{who} moved {n, plural, one {# step} other {# steps}} {way, select, up {up} other {down}}';

test.each([
  ['{who} {n, plural, one {un paso}} {way, select, up {a} other {b}}', 'has “other”'],
  ['{who} {n} {way, select, other {b}}', 'lacks {way, select, up}'],
  ['{who} {n} {way, select, up {a} arriba {a} other {b}}', 'unknown {way, select, arriba}'],
  ['{n} {way, select, up {a} other {b}}', 'lacks {who}'],
])('the translation %s is refused', (translated, fault) => {
  expect(faultsOfTranslation(MOVED, translated)).toEqual([expect.stringContaining(fault)]);
});

test('a translation may leave a count out', () => {
  expect(faultsOfTranslation(MOVED, '{who} {way, select, up {a} other {b}}')).toEqual([]);
});

test('a built catalogue has the start page’s sentences apart, and no two share a key', () => {
  const strings = stringsIn(['f(`Say \\`hi\\``), g("Run it")']);
  const built = buildCatalogue({ 'Say `hi`': 'Di', Run: 'Corre' }, (text) => strings.has(text));
  expect(built).toEqual({
    start: { [shortKey('Say `hi`')]: 'Di' },
    rest: { [shortKey('Run')]: 'Corre' },
  });
  expect(() => buildCatalogue({ costarring: 'a', liquid: 'b' }, () => true)).toThrow('same key');
});
