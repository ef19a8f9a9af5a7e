import { utf8 } from '../base/bytes.ts';
import { declaredEncoding } from '../base/declared-encoding.ts';
import { decode, isBinary, type Encoded } from '../base/encodings.ts';
import { isWord, WORD_CHARACTER } from '../base/is-word.ts';
import type { DecodedText } from '../base/text.ts';
import { saveText } from './save-text.ts';

const NEWLINE = /\r\n?|\n/g;

/** Matches `text` to the letter, whatever the line endings, and with accents composed or not. */
export function literalPattern(text: string, wholeWords: boolean): RegExp {
  const spellings = [...new Set([text, text.normalize('NFC'), text.normalize('NFD')])];
  const literal = spellings
    .map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|')
    .replace(NEWLINE, String.raw`(?:\r\n|\r(?!\n)|(?<!\r)\n)`);
  const characters = [...text];
  const isBounded = (character = ''): boolean => wholeWords && isWord(character);
  // Looking ahead first spares most places the costly look behind.
  const start = isBounded(characters[0]) ? `(?=${literal})(?<!${WORD_CHARACTER})` : '';
  const end = isBounded(characters.at(-1)) ? `(?!${WORD_CHARACTER})` : '';
  return new RegExp(`${start}(?:${literal})${end}`, 'gu');
}

/** New lines end as the line that they are put in does. */
export function replaceInText(text: string, pattern: RegExp, replacement: string): string {
  const lines = replacement.split(NEWLINE);
  if (lines.length === 1) return text.replace(pattern, () => replacement);
  const endingFrom = (at: number): string | undefined => /\r\n?|\n/.exec(text.slice(at))?.[0];
  return text.replace(pattern, (_, at: number) =>
    lines.join(endingFrom(at) ?? endingFrom(0) ?? '\n'),
  );
}

/** Null for a binary file, and for the pointer that stands in for a large one. */
export function searchableText(file: Encoded): DecodedText | null {
  if (isBinary(file.bytes)) return null;
  const decoded = { text: decode(file), encoding: file.encoding };
  return decoded.text.startsWith('version https://git-lfs.') ? null : decoded;
}

/** The file in its own encoding, with its other bytes as they were. */
export function replaceInFile(
  bytes: Uint8Array,
  { text, encoding }: DecodedText,
  pattern: RegExp,
  replacement: string,
): Uint8Array {
  const replaced = replaceInText(text, pattern, replacement);
  // A file that has only ASCII so far may yet declare a code page.
  const needsCodePage =
    /[^\0-\x7f]/.test(replacement) && (declaredEncoding(text) ?? 'utf-8') !== 'utf-8';
  if (encoding === 'UTF-8' && !needsCodePage) return utf8(replaced);
  return saveText({ bytes, encoding }, replaced).bytes;
}
