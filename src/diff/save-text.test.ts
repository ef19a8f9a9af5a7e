import { expect, test } from 'vitest';
import { editableText, saveText } from './save-text.ts';

const bytes = (binary) => Buffer.from(binary, 'latin1');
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
  const saved = saveText(bytes(original), edited);
  expect(Buffer.from(saved)).toEqual(bytes(expected));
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
  expect(() => saveText(bytes(original), edited)).toThrow('cannot hold “→”');
  expect(Buffer.from(saveText(bytes(original), edited, { asUtf8: true })).toString()).toBe(
    expected,
  );
});
