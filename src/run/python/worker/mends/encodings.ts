// Brython's codecs ignore `errors`, or fail while they raise one.
import { $B, builtins, namesOf, type Py, raise } from '../brython.ts';
import { importModule } from '../importer.ts';
import { isInLibrary } from '../library.ts';
import { replace, replaceMethod } from './replace.ts';
import { escaped } from './text.ts';

/** What begins at some byte: its text, or why there is none. */
interface Read {
  size: number;
  text?: string;
  fault?: string;
}

interface Codec {
  /** As an error gives it. */
  name: string;
  read(bytes: number[], at: number): Read;
  /** Undefined for a character that it lacks. */
  write(point: number): number[] | undefined;
  lack: string;
}

const isSurrogate = (point: number): boolean => point >= 0xd800 && point < 0xe000;
/** The second byte is narrower after these, which rules out long forms and surrogates. */
const SECOND_BYTES: Record<number, number[]> = {
  0xe0: [0xa0, 0xbf],
  0xed: [0x80, 0x9f],
  0xf0: [0x90, 0xbf],
  0xf4: [0x80, 0x8f],
};
const encoder = new TextEncoder();

const UTF_8: Codec = {
  name: 'utf-8',
  read(bytes, at) {
    const first = bytes[at] ?? 0;
    if (first < 0x80) return { size: 1, text: String.fromCharCode(first) };
    if (first < 0xc2 || first > 0xf4) return { size: 1, fault: 'invalid start byte' };
    const size = Math.clz32(~first << 24);
    let point = first & (0x7f >> size);
    for (let index = 1; index < size; index++) {
      const byte = bytes[at + index];
      const [least = 0x80, most = 0xbf] = (index === 1 && SECOND_BYTES[first]) || [];
      if (byte === undefined) return { size: index, fault: 'unexpected end of data' };
      if (byte < least || byte > most) return { size: index, fault: 'invalid continuation byte' };
      point = (point << 6) | (byte & 0x3f);
    }
    return { size, text: String.fromCodePoint(point) };
  },
  write(point) {
    if (point < 0x80) return [point];
    return isSurrogate(point) ? undefined : [...encoder.encode(String.fromCodePoint(point))];
  },
  lack: 'surrogates not allowed',
};

/** UTF-16 or UTF-32. */
function unitsOf(size: number, order: string): Codec {
  const highFirst = (unit: number[]): number[] => (order === 'be' ? unit : unit.reverse());
  const unitAt = (bytes: number[], at: number): number =>
    highFirst(bytes.slice(at, at + size)).reduce((sum, byte) => sum * 256 + byte, 0);
  const bytesOf = (unit: number): number[] =>
    highFirst([24, 16, 8, 0].slice(-size).map((shift) => (unit >> shift) & 255));
  return {
    name: `utf-${size * 8}-${order}`,
    read(bytes, at) {
      const left = bytes.length - at;
      if (left < size) return { size: left, fault: 'truncated data' };
      const unit = unitAt(bytes, at);
      if (unit > 0x10ffff) return { size, fault: 'code point not in range(0x110000)' };
      if (!isSurrogate(unit)) return { size, text: String.fromCodePoint(unit) };
      if (size === 4 || unit >= 0xdc00) return { size, fault: 'illegal encoding' };
      if (left < 4) return { size: left, fault: 'unexpected end of data' };
      const low = unitAt(bytes, at + 2);
      if (low >> 10 !== 0x37) return { size, fault: 'illegal UTF-16 surrogate' };
      return { size: 4, text: String.fromCharCode(unit, low) };
    },
    write(point) {
      if (isSurrogate(point)) return undefined;
      if (size === 4) return bytesOf(point);
      return String.fromCodePoint(point)
        .split('')
        .flatMap((unit) => bytesOf(unit.charCodeAt(0)));
    },
    lack: UTF_8.lack,
  };
}

/** `table` has the character of each byte, or U+FFFE. */
function singleBytes(name: string, table: string): Codec {
  const lack =
    name === 'charmap' ? 'character maps to <undefined>' : `ordinal not in range(${table.length})`;
  return {
    name,
    read(bytes, at) {
      const text = table[bytes[at] ?? 0] ?? '\ufffe';
      return text === '\ufffe' ? { size: 1, fault: lack } : { size: 1, text };
    },
    write(point) {
      const byte = point === 0xfffe ? -1 : table.indexOf(String.fromCodePoint(point));
      return byte < 0 ? undefined : [byte];
    },
    lack,
  };
}

const LATIN_1 = String.fromCharCode(...Array(256).keys());

/** Undefined for one that is left to Brython. `mark` is the byte order mark, if it has one. */
function codecFor(
  encoding: string,
  bytes: number[] = [],
): (Codec & { mark?: number[] }) | undefined {
  const [, bits, ending] = /^utf[-_]?(8|16|32)[-_]?(sig|le|be)?$/i.exec(encoding) ?? [];
  if (bits === '8') return { ...UTF_8, mark: ending ? UTF_8.write(0xfeff) : undefined };
  if (bits && ending) return unitsOf(Number(bits) / 8, ending.toLowerCase());
  if (bits) {
    const big = unitsOf(Number(bits) / 8, 'be');
    const codec = big.read(bytes, 0).text === '\ufeff' ? big : unitsOf(Number(bits) / 8, 'le');
    return { ...codec, mark: codec.write(0xfeff) };
  }
  const spelling = encoding.toLowerCase().replace(/[- ]/g, '_');
  const name = namesOf(importModule('encodings.aliases')).aliases[spelling] ?? spelling;
  if (/^utf_(8|16|32)/.test(name)) return codecFor(name, bytes);
  if (name === 'ascii') return singleBytes(name, LATIN_1.slice(0, 128));
  if (name === 'latin_1') return singleBytes('latin-1', LATIN_1);
  if (!isInLibrary(`encodings.${name}`)) raise('LookupError', `unknown encoding: ${encoding}`);
  const table = namesOf(importModule(`encodings.${name}`)).decoding_table;
  return table && singleBytes('charmap', table);
}

const IN_PLACE_OF_BYTES: Record<string, (bytes: number[]) => string> = {
  ignore: () => '',
  replace: () => '\ufffd',
  backslashreplace: (bytes) => bytes.map((byte) => escaped(String.fromCharCode(byte))).join(''),
  surrogateescape: (bytes) => String.fromCharCode(...bytes.map((byte) => 0xdc00 + byte)),
};
const IN_PLACE_OF_CHARACTER: Record<string, (character: string) => string> = {
  ignore: () => '',
  replace: () => '?',
  backslashreplace: escaped,
  xmlcharrefreplace: (character) => `&#${character.codePointAt(0)};`,
};

function decode(data: Py, encoding: string, errors: string): string | undefined {
  const all: number[] = $B.to_bytes(data);
  const codec = codecFor(encoding, all);
  if (!codec) return undefined;
  let text = '';
  let at = codec.mark?.every((byte, index) => all[index] === byte) ? codec.mark.length : 0;
  while (at < all.length) {
    const { size, text: read, fault } = codec.read(all, at);
    text +=
      read ??
      IN_PLACE_OF_BYTES[errors]?.(all.slice(at, at + size)) ??
      raise('UnicodeDecodeError', codec.name, $B.fast_bytes(all), at, at + size, fault);
    at += size;
  }
  return text;
}

function encode(text: string, encoding: string, errors: string): Py {
  const codec = codecFor(encoding);
  if (!codec) return undefined;
  const characters = [...text];
  const write = (character: string): number[] | undefined => {
    const point = character.codePointAt(0) ?? 0;
    const isEscapedByte = errors === 'surrogateescape' && point >> 7 === 0xdc80 >> 7;
    return isEscapedByte ? [point & 255] : codec.write(point);
  };
  const writeOther = (character: string, at: number): number[] => {
    const other = IN_PLACE_OF_CHARACTER[errors]?.(character);
    if (other !== undefined) return [...other].flatMap((each) => write(each) ?? []);
    const end = characters.findIndex((each, index) => index > at && write(each));
    return raise(
      'UnicodeEncodeError',
      codec.name,
      text,
      at,
      end < 0 ? characters.length : end,
      codec.lack,
    );
  };
  const bytes = characters.flatMap(
    (character, at) => write(character) ?? writeOther(character, at),
  );
  return $B.fast_bytes([...(codec.mark ?? []), ...bytes]);
}

function withOptions(name: string, convert: typeof decode): (original: Py, ...values: Py[]) => Py {
  return (original, ...values) => {
    const usual = { encoding: 'utf-8', errors: 'strict' };
    const { self, encoding, errors } = $B.args(name, 3, { self: null, ...usual }, values, usual);
    const subject = $B.is_str(self) ? builtins.str.$to_string(self) : self;
    return convert(subject, encoding, errors) ?? original(self, encoding, errors);
  };
}

export function mendEncodings(): void {
  replaceMethod(builtins.str, 'encode', withOptions('encode', encode));
  replace($B, 'encode', withOptions('encode', encode));
  for (const name of ['decode', 'bytes_decode']) replace($B, name, withOptions('decode', decode));
  for (const kind of [builtins.bytes, builtins.bytearray]) {
    replaceMethod(kind, 'decode', withOptions('decode', decode));
    replace(kind, '$factory', (make, ...values) => {
      const isEncoding = $B.is_str(values[0]) && values.length > 1;
      return isEncoding ? make(builtins.str.tp_funcs.encode(...values)) : make(...values);
    });
  }
}
