import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { readMarks, writeMarks } from './marks.ts';

const MARKS = {
  learner: { id: 'a', name: 'Zoë' },
  made: 5,
  lessons: [{ tutorial: 't', steps: [{ id: 's', mark: '7/10', comment: 'Très bien\n<b>' }] }],
};
const text = new TextDecoder().decode(writeMarks(MARKS));

test.each([
  ['as written', utf8(text)],
  ['with a BOM and CRLF', utf8(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
])('marks are read %s', (_, bytes) => {
  expect(readMarks(bytes)).toEqual(MARKS);
});

test.each([
  [utf8(text.slice(0, -20)), 'cut short'],
  [utf8(text.replace('"7/10"', '[]')), 'was changed'],
  [Buffer.from(text, 'latin1'), 'was changed'],
  [utf8(text.replace('"format": 3', '"format": 4')), 'newer'],
  [utf8('{"name": "a package"}'), 'not a file of marks'],
])('marks that cannot be trusted are refused (%#)', (bytes, cause) => {
  expect(() => readMarks(bytes)).toThrow(cause);
});
