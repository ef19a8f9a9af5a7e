import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodingOf } from '../base/text.ts';
import { editableText, saveText } from './save-text.ts';

const bytes = (binary) => Buffer.from(binary, 'latin1');
const file = (binary) => ({ bytes: bytes(binary), encoding: encodingOf(bytes(binary)) });
const GBK = '# coding: gbk\n';

test.each([
  ['a declared page', `${GBK}\xc4\xe3\n`, `${GBK}你\n好\n`, `${GBK}\xc4\xe3\n\xba\xc3\n`],
  ['a file with only ASCII so far', GBK, `${GBK}好\n`, `${GBK}\xba\xc3\n`],
  [
    'UTF-8 with a stale declaration',
    `${GBK}\xe4\xbd\xa0\n`,
    `${GBK}你é\n`,
    `${GBK}\xe4\xbd\xa0\xc3\xa9\n`,
  ],
  [
    'a declaration changed to UTF-8',
    `${GBK}\xc4\xe3\r\n`,
    '# coding: utf-8\n你\n',
    '# coding: utf-8\n\xe4\xbd\xa0\r\n',
  ],
  ['a declaration that is added', '\xe4\xbd\xa0\n', `${GBK}你\n`, `${GBK}\xc4\xe3\n`],
])('saves %s', (_, original, edited, expected) => {
  const saved = saveText(file(original), edited);
  expect(Buffer.from(saved.bytes)).toEqual(bytes(expected));
  expect(editableText(saved)).toBe(edited);
});

test.each([
  ['caf\xe9\r\n', 'café\n→\n', 'café\r\n→\r\n'],
  ['# coding: latin-1\ncaf\xe9\n', '# coding: latin-1\ncafé →\n', '# coding: utf-8\ncafé →\n'],
  [
    '<!-- a --><meta charset="windows-1252">\xe9',
    '<!-- a --><meta charset="windows-1252">é→',
    '<!-- a --><meta charset="utf-8">é→',
  ],
])('%j cannot hold an arrow, until it is saved as UTF-8', (original, edited, expected) => {
  expect(() => saveText(file(original), edited)).toThrow('cannot hold “→”');
  expect(Buffer.from(saveText(file(original), edited, { asUtf8: true }).bytes).toString()).toBe(
    expected,
  );
});

test.each([
  ['UTF-8 with damaged bytes', 'a\xe9b\xffc\n', 'a\xe9X\xffc\n'],
  ['UTF-8 with BOM', '\xef\xbb\xbfa\xe9b\n', '\xef\xbb\xbfa\xe9X\n'],
  ['UTF-8', 'a\r\nb\nc\r\n', 'a\r\nX\nc\r\n'],
  // The second is another spelling of the first.
  ['shift_jis', '\x81\xe6\x87\x9ab\n', '\x81\xe6\x87\x9aX\n'],
  ['gb18030', '\x94\x39\xfc\x36b\n', '\x94\x39\xfc\x36X\n'],
  ['windows-1253', '\xaab\xd2\n', '\xaaX\xd2\n'],
  ['UTF-16LE', '\xff\xfe\x00\xd8b\0\n\0\x0a\x01!', '\xff\xfe\x00\xd8X\0\n\0\x0a\x01!'],
  ['UTF-16BE', '\xfe\xff\0a\0\r\0\n\0b\0\n', '\xfe\xff\0a\0\r\0\n\0X\0\n'],
])('in %s, the rest of an edited line keeps its bytes', (encoding, before, after) => {
  const original = { bytes: bytes(before), encoding };
  const saved = saveText(original, editableText(original).replace('b', 'X'));
  expect(Buffer.from(saved.bytes)).toEqual(bytes(after));
});

test('however wrongly a file is read, typing in it only adds bytes', () => {
  const encodings = fc.constantFrom(
    'UTF-8 with damaged bytes',
    'windows-1252',
    'windows-1253',
    'shift_jis',
    'big5',
    'euc-kr',
  );
  const others = fc
    .uint8Array({ min: 0x80, maxLength: 6 })
    .map((run) => Buffer.from(run).toString('latin1'));
  const lines = fc.array(fc.tuple(others, fc.constantFrom(' ', '\n', ' \r\n')), { maxLength: 8 });
  const property = fc.property(encodings, lines, fc.nat(), (encoding, parts, place) => {
    const before = `a${parts.flat().join('')}`;
    const original = { bytes: bytes(before), encoding };
    const characters = [...editableText(original)];
    const edited = characters.toSpliced(place % (characters.length + 1), 0, '!').join('');
    const saved = saveText(original, edited);
    expect(Buffer.from(saved.bytes).toString('latin1').replace('!', '')).toBe(before);
    expect(editableText(saved)).toBe(edited);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
