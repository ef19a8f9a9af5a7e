import { analyse } from 'chardet';
import { toBinaryString, utf8 } from './bytes.ts';
import {
  DECLARATION_REACH,
  declaredEncoding,
  encodingNamed,
  isDoubleByte,
} from './declared-encoding.ts';

export interface DecodedText {
  text: string;
  /** As people name it: "UTF-8", "UTF-8 with BOM", "UTF-16LE", "windows-1251". */
  encoding: string;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SAMPLE_BYTES = 16_384;
const LATIN = /^(windows-125[0247]|ISO-8859-[129])$/i;
/** The accented letters of French, of Spanish, of Portuguese and of German, as windows-1252 has them. */
const WESTERN = [
  /[^\0-\x7fàâçèéêëîïôùûü«»]/i,
  /[^\0-\x7fáéíñóúü¿¡]/i,
  /[^\0-\x7fàáâãçéêíóôõú]/i,
  /[^\0-\x7fäöüß]/i,
];

function utf16Encoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const isUtf32 = bytes[2] === 0 && bytes[3] === 0;
  return bytes[0] === 0xff && bytes[1] === 0xfe && !isUtf32 ? 'UTF-16LE' : null;
}

/** Git's rule, a zero byte near the start, except that UTF-16 with a BOM counts as text. */
export function isBinary(bytes: Uint8Array): boolean {
  return !utf16Encoding(bytes) && bytes.subarray(0, 8000).includes(0);
}

/**
 * The one place where bytes become text. `declared` is an encoding that is named outside them, as
 * in a commit's header. One that the text names itself wins over a guess, but not over valid UTF-8:
 * editors convert a file and leave its declaration behind.
 */
export function decodeText(bytes: Uint8Array, declared?: string): DecodedText {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 };
  const asDeclared = declared ? tryDecode(bytes, encodingNamed(declared)) : null;
  if (asDeclared) return asDeclared;
  let text: string;
  try {
    text = strictUtf8.decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
    return { text, encoding: 'UTF-8 with BOM' };
  const isAscii = text.length === bytes.length;
  return (isAscii ? null : decodeLookalike(bytes, text)) ?? { text, encoding: 'UTF-8' };
}

/** A few Chinese or Korean characters can be valid UTF-8 by chance, for letters of other scripts. */
function decodeLookalike(bytes: Uint8Array, asUtf8: string): DecodedText | null {
  if (/[\x80-\xff\u0800-\uffff]/.test(asUtf8)) return null;
  const encoding = declaredEncoding(asUtf8);
  return encoding && isDoubleByte(encoding) ? tryDecode(bytes, encoding) : null;
}

function tryDecode(bytes: Uint8Array, encoding: string | null): DecodedText | null {
  if (!encoding) return null;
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
  const asDamaged = { text: lossy, encoding: 'UTF-8 with damaged bytes' };
  if (intact > damaged * 4) return asDamaged;
  const head = toBinaryString(bytes.subarray(0, DECLARATION_REACH));
  const asDeclared = tryDecode(bytes, declaredEncoding(head));
  if (asDeclared) return asDeclared;
  // A code page seldom makes valid UTF-8 of all its bytes but one.
  const strayBytes = bytes.length - utf8(lossy.replaceAll('\ufffd', '')).length;
  if (intact > 0 && strayBytes === 1) return asDamaged;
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
  const isWestern = runs.length < 4 || WESTERN.some((foreign) => !foreign.test(sample));
  const convincing = looksLatin && isWestern ? [] : matches;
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
