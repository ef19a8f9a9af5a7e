// Bytes are held in binary strings here, so that those which were not edited can be copied as they are.
import { fromBinaryString, toBinaryString, utf8 } from '../base/bytes.ts';
import { declaredEncoding, declaringUtf8 } from '../base/declared-encoding.ts';
import { decode, decoderFor, isCodePage, markedEncoding, type Encoded } from '../base/encodings.ts';
import { encoderFor } from './encode-text.ts';
import { diffLines } from './line-diff.ts';

/** A line or a character: as the editor shows it, and as the file has it. */
interface Piece {
  text: string;
  raw: string;
}

const LINE = /[^\r\n]*(\r\n?|\n)|[^\r\n]+/g;
const WIDE_LINE: Record<string, RegExp> = {
  'UTF-16LE': /([^]{2})*?(\r\0(\n\0)?|\n\0)|[^]+/g,
  'UTF-16BE': /([^]{2})*?(\0\r(\0\n)?|\0\n)|[^]+/g,
};

const withPlainNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');
const linesOf = (text: string, line = LINE): string[] => text.match(line) ?? [];
const joined = (pieces: readonly Piece[], part: keyof Piece): string =>
  pieces.map((piece) => piece[part]).join('');

/** A file as a text editor shows it: decoded, with plain newlines. */
export function editableText(file: Encoded): string {
  return withPlainNewlines(decode(file));
}

/** A file in a legacy code page as UTF-8, with its line endings, and its declaration put right. */
export function convertedToUtf8(file: Encoded): Uint8Array {
  return isCodePage(file.encoding) ? utf8(declaringUtf8(decode(file))) : file.bytes;
}

/** Edited text in the file's encoding. What was not edited keeps its bytes, even if it was misread. */
export function saveText(original: Encoded, edited: string, { asUtf8 = false } = {}): Encoded {
  if (asUtf8 && isCodePage(original.encoding)) {
    return saveText({ bytes: convertedToUtf8(original), encoding: 'UTF-8' }, declaringUtf8(edited));
  }
  const text = decode(original);
  const encoding = asUtf8 ? original.encoding : encodingToSave(original, text, edited);
  const encoder = encoderFor(encoding);
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const encode = (typed: string): string => encoder(typed.replaceAll('\n', ending));
  const mark = markedEncoding(original.bytes) ? encoder('\ufeff') : '';

  let old = linePieces(original, mark.length);
  if (encoding !== original.encoding) {
    old = linesOf(text).map((line) => ({ text: withPlainNewlines(line), raw: encoder(line) }));
  }
  const fresh = linesOf(withPlainNewlines(asUtf8 ? declaringUtf8(edited) : edited));
  const saved = patched(old, fresh, (lines, typed) => {
    if (encodesBack(lines, encode)) return encode(typed);
    const characters = characterPieces(joined(lines, 'raw'), encoding);
    return patched(characters, [...typed], (_, added) => encode(added));
  });
  return { bytes: fromBinaryString(mark + saved), encoding };
}

/** The bytes of `old`, with what `replace` gives for each stretch in which `fresh` differs. */
function patched(
  old: readonly Piece[],
  fresh: readonly string[],
  replace: (pieces: readonly Piece[], typed: string) => string,
): string {
  const texts = old.map(({ text }) => text);
  let result = '';
  let at = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(texts, fresh)) {
    result += joined(old.slice(at, oldStart), 'raw');
    result += replace(old.slice(oldStart, oldEnd), fresh.slice(newStart, newEnd).join(''));
    at = oldEnd;
  }
  return result + joined(old.slice(at), 'raw');
}

/** Not so for damaged bytes, mixed line endings, or a character that a code page spells in two ways. */
function encodesBack(pieces: readonly Piece[], encode: (text: string) => string): boolean {
  try {
    return encode(joined(pieces, 'text')) === joined(pieces, 'raw');
  } catch {
    return false;
  }
}

function linePieces({ bytes, encoding }: Encoded, start: number): Piece[] {
  const decoder = decoderFor(encoding, { ignoreBOM: true });
  return linesOf(toBinaryString(bytes.subarray(start)), WIDE_LINE[encoding]).map((raw) => ({
    text: withPlainNewlines(decoder.decode(fromBinaryString(raw))),
    raw,
  }));
}

/** Each character takes the fewest bytes that give it, and after which the rest still reads the same. */
function characterPieces(raw: string, encoding: string): Piece[] {
  const decoder = decoderFor(encoding, { ignoreBOM: true });
  const read = (from: number, to: number): string =>
    withPlainNewlines(decoder.decode(fromBinaryString(raw.slice(from, to))));
  const pieces: Piece[] = [];
  for (let start = 0; start < raw.length;) {
    // No character is longer than four bytes, so this holds the next one too.
    const reach = Math.min(start + 12, raw.length);
    const ahead = read(start, reach);
    let end = start + 1;
    while (end < reach && read(start, end) + read(end, reach) !== ahead) end++;
    pieces.push({ text: read(start, end), raw: raw.slice(start, end) });
    start = end;
  }
  return pieces;
}

/** A declaration is followed where it was just edited, or where the file had only ASCII so far. */
function encodingToSave({ bytes, encoding }: Encoded, text: string, edited: string): string {
  const declared = declaredEncoding(edited);
  // Converting would lose the bytes that could not be read.
  if (!declared || markedEncoding(bytes) || text.includes('\ufffd')) return encoding;
  const isSettled = declared === declaredEncoding(text) && /[^\0-\x7f]/.test(text);
  if (isSettled) return encoding;
  return declared === 'utf-8' ? 'UTF-8' : declared;
}
