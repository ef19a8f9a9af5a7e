import { analyse } from 'chardet';
import { toBinaryString } from './bytes.ts';

export interface DecodedText {
  text: string;
  /** As people name it: "UTF-8", "UTF-8 with BOM", "UTF-16LE", "windows-1251". */
  encoding: string;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SAMPLE_BYTES = 16_384;
const LATIN = /^(windows-125[0247]|ISO-8859-[129])$/i;

function utf16Encoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const isUtf32 = bytes[2] === 0 && bytes[3] === 0;
  return bytes[0] === 0xff && bytes[1] === 0xfe && !isUtf32 ? 'UTF-16LE' : null;
}

/** Git's rule, a zero byte near the start, except that UTF-16 with a BOM counts as text. */
export function isBinary(bytes: Uint8Array): boolean {
  return !utf16Encoding(bytes) && bytes.subarray(0, 8000).includes(0);
}

/** The one place where bytes become text. `declared` is an encoding that the data names itself. */
export function decodeText(bytes: Uint8Array, declared?: string): DecodedText {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 };
  const asDeclared = declared ? tryDecode(bytes, browserLabel(declared)) : null;
  if (asDeclared) return asDeclared;
  try {
    const hasBom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: strictUtf8.decode(bytes), encoding: hasBom ? 'UTF-8 with BOM' : 'UTF-8' };
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Git takes iconv's names, some of which browsers spell differently. */
function browserLabel(name: string): string {
  return name
    .replace(/^latin-1$/i, 'latin1')
    .replace(/^cp932$/i, 'shift_jis')
    .replace(/^cp936$/i, 'gbk')
    .replace(/^cp949$/i, 'euc-kr')
    .replace(/^euc(jp|kr)$/i, 'euc-$1');
}

function tryDecode(bytes: Uint8Array, encoding: string): DecodedText | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return { text, encoding: decoder.encoding };
  } catch {
    return null;
  }
}

function decodeLegacy(bytes: Uint8Array): DecodedText {
  const lossy = new TextDecoder().decode(bytes);
  const damaged = lossy.match(/\ufffd/g)?.length ?? 0;
  const intact = lossy.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (intact > damaged * 4) return { text: lossy, encoding: 'UTF-8 with damaged bytes' };
  for (const encoding of guessCodePages(bytes)) {
    const decoded = tryDecode(bytes, encoding);
    if (decoded) return decoded;
  }
  return { text: toBinaryString(bytes), encoding: 'ISO-8859-1' };
}

/**
 * Source code is mostly ASCII, which drowns a statistical detector. So it sees only the lines with
 * other bytes, and chooses only among the scripts that fit: accents stand alone among ASCII
 * letters, while other alphabets come in runs.
 */
function guessCodePages(bytes: Uint8Array): string[] {
  const sample = toBinaryString(bytes)
    .split('\n')
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_BYTES);
  const runs = sample.match(/[\x80-\xff]+/g) ?? [];
  const inLongRuns = runs.filter((run) => run.length > 2).join('').length;
  const looksLatin = inLongRuns * 2 < runs.join('').length;
  const evidence = looksLatin ? sample : sample.replace(/(?<![\x80-\xff])[ -~]+/g, ' ');
  const matches = analyse(Uint8Array.from(evidence, (character) => character.charCodeAt(0))).filter(
    ({ name }) => !/^(UTF|ASCII|ISO-2022)/.test(name) && LATIN.test(name) === looksLatin,
  );
  // A few accents say little about the language, and western Europe's page is by far the commonest.
  const convincing = looksLatin ? matches.filter(() => runs.length >= 4) : matches;
  const names = convincing.map(({ name }): string => name);
  // The detector names the ISO page unless it sees a byte that only the Windows page has.
  const centralEuropean = /[\xb9\xb3\xbf]/.test(sample) && /[a-z]\xb9/.test(sample);
  if (names[0] === 'ISO-8859-2' && centralEuropean) names.unshift('windows-1250');
  // Chinese and Korean use two bytes for every character, which no run of an alphabet keeps up.
  if (
    !looksLatin &&
    runs.join('').length >= 8 &&
    runs.every((run) => /^([\xa1-\xfe]{2})+$/.test(run))
  ) {
    const leads = runs.join('').replace(/(.)./gs, '$1');
    if (/^[\xa1-\xa3\xb0-\xc8]+$/.test(leads)) names.unshift('euc-kr');
    else if (/^[\xa1-\xa3\xb0-\xd7]+$/.test(leads) && /[\xa1-\xbf]/.test(sample))
      names.unshift('gbk');
  }
  // Two hiragana in a row settle it, in a text too short for the detector.
  if (/(\x82[\x9f-\xf1]){2}/.test(sample) && !looksLatin) names.unshift('shift_jis');
  return [...names, 'windows-1252'];
}
