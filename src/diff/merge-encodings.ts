import { fromBinaryString, toBinaryString, utf8 } from '../base/bytes.ts';
import { decode, isCodePage } from '../base/encodings.ts';
import { encodingOf } from '../base/text.ts';
import { linesOf } from './merge-text.ts';

type Lines = readonly string[];

const bytesOf = (lines: Lines): Uint8Array => fromBinaryString(lines.join(''));
const isAscii = (lines: Lines): boolean => !lines.some((line) => /[\x80-\xff]/.test(line));

/** Where one side is in UTF-8 and the other in a code page, merging their bytes would garble both. */
export function inOneEncoding(
  base: Lines,
  ours: Lines,
  theirs: Lines,
  chosen?: string,
): [Lines, Lines, Lines] {
  if (isAscii(ours) || isAscii(theirs)) return [base, ours, theirs];
  const encodings = [ours, theirs].map((lines) => encodingOf(bytesOf(lines), chosen));
  const codePage = encodings.find(isCodePage);
  const hasUtf8 = encodings.some((encoding) => /^UTF-8( with BOM)?$/.test(encoding));
  if (!codePage || !hasUtf8) return [base, ours, theirs];

  const converted = (lines: Lines): Lines => {
    const bytes = bytesOf(lines);
    if (!isCodePage(encodingOf(bytes, chosen))) return lines;
    return linesOf(toBinaryString(utf8(decode({ bytes, encoding: codePage }))));
  };
  return [converted(base), converted(ours), converted(theirs)];
}
