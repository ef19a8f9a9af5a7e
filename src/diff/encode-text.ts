import { toBinaryString, utf8 } from '../base/bytes.ts';
import { isDoubleByte } from '../base/declared-encoding.ts';
import { decoderFor } from '../base/encodings.ts';
import { TreeringError } from '../base/errors.ts';
import { message } from '../messages/messages.ts';

const codePages = new Map<string, Map<string, string>>();

/** Gives a function from text to its bytes, as a binary string with no byte-order mark. */
export function encoderFor(encoding: string): (text: string) => string {
  if (encoding.startsWith('UTF-8')) return (text) => toBinaryString(utf8(text));
  if (encoding.startsWith('UTF-16')) return (text) => toUtf16(text, encoding === 'UTF-16LE');
  return (text) =>
    text.replace(/[^\0-\x7f]/gu, (character) => {
      const bytes = codePage(encoding).get(character);
      if (bytes) return bytes;
      throw new TreeringError(
        'cannot-encode',
        message('This file is in {encoding}, which cannot hold “{character}”.', {
          encoding,
          character,
        }),
        message('Take that character out, or save the file as UTF-8.'),
      );
    });
}

function toUtf16(text: string, isLittleEndian: boolean): string {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
  return toBinaryString(new Uint8Array(view.buffer));
}

/**
 * Each character's bytes in a legacy encoding. Browsers can only decode these, so the table is made
 * by decoding every code.
 */
function codePage(encoding: string): Map<string, string> {
  const known = codePages.get(encoding);
  if (known) return known;
  const table = new Map<string, string>();
  codePages.set(encoding, table);
  const decoder = decoderFor(encoding);
  const lastCode = isDoubleByte(encoding) ? 0xfefe : 0xff;
  for (let code = 0x80; code <= lastCode; code++) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length === 1 && character !== '\ufffd' && !table.has(character))
      table.set(character, String.fromCharCode(...bytes));
  }
  return table;
}
