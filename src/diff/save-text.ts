import { fromBinaryString, utf8 } from '../base/bytes.ts';
import { TreeringError } from '../base/errors.ts';
import { decodeText } from '../base/text.ts';
import { diffLines } from './line-diff.ts';

/** A file as a text editor shows it: decoded, with plain newlines. */
export function editableText(bytes: Uint8Array): string {
  return decodeText(bytes).text.replace(/\r\n?/g, '\n');
}

/** Edited text as the file had it: in its encoding, and with the endings of its untouched lines. */
export function saveText(original: Uint8Array, edited: string): Uint8Array {
  const { text, encoding } = decodeText(original);
  const linesOf = (whole: string): string[] => whole.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
  const [old, fresh] = [linesOf(text), linesOf(edited.replace(/\r\n?/g, '\n'))];
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  let [result, at] = ['', 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(
    linesOf(editableText(original)),
    fresh,
  )) {
    result +=
      old.slice(at, oldStart).join('') +
      fresh.slice(newStart, newEnd).join('').replaceAll('\n', ending);
    at = oldEnd;
  }
  return encode(result + old.slice(at).join(''), encoding);
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'UTF-8') return utf8(text);
  if (encoding === 'UTF-8 with BOM') return utf8(`\ufeff${text}`);
  if (encoding.startsWith('UTF-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2 + 2));
    `\ufeff${text}`
      .split('')
      .forEach((unit, at) => view.setUint16(at * 2, unit.charCodeAt(0), encoding === 'UTF-16LE'));
    return new Uint8Array(view.buffer);
  }
  const bytesOf = codePage(encoding);
  const encoded = text.replace(/[^\0-\x7f]/gu, (character) => {
    const bytes = bytesOf.get(character);
    if (bytes) return bytes;
    throw new TreeringError(
      'cannot-rewrite',
      `This file is in ${encoding}, which cannot hold “${character}”.`,
      'Take that character out, then try again.',
    );
  });
  return fromBinaryString(encoded);
}

/** Browsers can only decode legacy code pages, so encoding turns the decoder round. */
function codePage(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  if (encoding.includes(' ')) return table;
  const isWide = /jis|gb|big5|euc/i.test(encoding);
  for (let code = 0x80; code <= (isWide ? 0xfefe : 0xff); code++) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const character = new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
    if (character.length === 1 && character !== '\ufffd' && !table.has(character))
      table.set(character, String.fromCharCode(...bytes));
  }
  return table;
}
