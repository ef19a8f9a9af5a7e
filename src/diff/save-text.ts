import { fromBinaryString, toBinaryString, utf8 } from '../base/bytes.ts';
import { declaredEncoding, declaringUtf8, isDoubleByte } from '../base/declared-encoding.ts';
import { TreeringError } from '../base/errors.ts';
import { decodeText, type DecodedText } from '../base/text.ts';
import { diffLines } from './line-diff.ts';

/** A file as a text editor shows it: decoded, with plain newlines. */
export function editableText(bytes: Uint8Array): string {
  return decodeText(bytes).text.replace(/\r\n?/g, '\n');
}

/** A file in a legacy code page as UTF-8, with its line endings, and its declaration put right. */
export function convertedToUtf8(bytes: Uint8Array): Uint8Array {
  const { text, encoding } = decodeText(bytes);
  return hasMark(encoding) || encoding.endsWith('damaged bytes')
    ? bytes
    : utf8(declaringUtf8(text));
}

/** Edited text as the file had it: in its encoding, and with the endings of its untouched lines. */
export function saveText(
  original: Uint8Array,
  edited: string,
  { asUtf8 = false } = {},
): Uint8Array {
  if (asUtf8) return saveText(convertedToUtf8(original), declaringUtf8(edited));
  const decoded = decodeText(original);
  const { text } = decoded;
  const encoding = encodingToSave(decoded, edited);
  const linesOf = (whole: string): string[] => whole.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  // Untouched lines are copied as bytes, since some code pages have two spellings of one character.
  const isBytewise = encoding === decoded.encoding && !hasMark(encoding);
  const old = linesOf(isBytewise ? toBinaryString(original) : text);
  const fresh = linesOf(edited.replace(/\r\n?/g, '\n'));
  const edits = diffLines(linesOf(editableText(original)), fresh);
  const encoder = encoderFor(encoding);
  let result = '';
  let at = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    const typed = fresh.slice(newStart, newEnd).join('').replaceAll('\n', ending);
    result += old.slice(at, oldStart).join('');
    result += isBytewise ? toBinaryString(encoder(typed)) : typed;
    at = oldEnd;
  }
  result += old.slice(at).join('');
  return isBytewise ? fromBinaryString(result) : encoder(result);
}

function hasMark(encoding: string): boolean {
  return encoding.startsWith('UTF-16') || encoding === 'UTF-8 with BOM';
}

/** A declaration is followed where it was just edited, or where the file had only ASCII so far. */
function encodingToSave({ text, encoding }: DecodedText, edited: string): string {
  const declared = declaredEncoding(edited);
  if (!declared || hasMark(encoding)) return encoding;
  const isSettled = declared === declaredEncoding(text) && /[^\0-\x7f]/.test(text);
  if (isSettled) return encoding;
  if (declared !== 'utf-8') return declared;
  return encoding.startsWith('UTF-8') ? encoding : 'UTF-8';
}

function encoderFor(encoding: string): (text: string) => Uint8Array {
  let table: Map<string, string> | undefined;
  const bytesOf = (character: string): string | undefined => {
    table ??= codePage(encoding);
    return table.get(character);
  };
  return (text) => encode(text, encoding, bytesOf);
}

function encode(
  text: string,
  encoding: string,
  bytesOf: (character: string) => string | undefined,
): Uint8Array {
  if (encoding === 'UTF-8' || encoding === 'UTF-8 with damaged bytes') return utf8(text);
  if (encoding === 'UTF-8 with BOM') return utf8(`\ufeff${text}`);
  if (encoding.startsWith('UTF-16')) {
    const marked = `\ufeff${text}`;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) {
      view.setUint16(at * 2, marked.charCodeAt(at), encoding === 'UTF-16LE');
    }
    return new Uint8Array(view.buffer);
  }
  const encoded = text.replace(/[^\0-\x7f]/gu, (character) => {
    const bytes = bytesOf(character);
    if (bytes) return bytes;
    throw new TreeringError(
      'cannot-encode',
      `This file is in ${encoding}, which cannot hold “${character}”.`,
      'Take that character out, or save the file as UTF-8.',
    );
  });
  return fromBinaryString(encoded);
}

/** Browsers can only decode legacy code pages, so encoding turns the decoder round. */
function codePage(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  const lastCode = isDoubleByte(encoding) ? 0xfefe : 0xff;
  for (let code = 0x80; code <= lastCode; code++) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const character = new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
    if (character.length === 1 && character !== '\ufffd' && !table.has(character))
      table.set(character, String.fromCharCode(...bytes));
  }
  return table;
}
