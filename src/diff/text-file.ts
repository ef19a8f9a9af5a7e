import { decode, isBinary, type Encoded } from '../base/encodings.ts';
import { baseName } from '../base/paths.ts';
import { message, type Message } from '../messages/messages.ts';

export interface TextFile {
  /** Without their endings. */
  lines: string[];
  encoding: string;
  /** Null when the file has no line ending at all. */
  endings: 'LF' | 'CRLF' | 'CR' | 'mixed' | null;
  lacksFinalNewline: boolean;
}

const SEPARATORS = { LF: '\n', CRLF: '\r\n', CR: '\r', mixed: /\r?\n/ };

/** Entries last as long as the object store keeps the bytes. */
const known = new WeakMap<Uint8Array, TextFile>();

/** Null for a binary file. */
export function readTextFile({ bytes, encoding }: Encoded): TextFile | null {
  if (isBinary(bytes)) return null;
  const last = known.get(bytes);
  const file = last?.encoding === encoding ? last : splitText({ bytes, encoding });
  known.set(bytes, file);
  return file;
}

function splitText({ bytes, encoding }: Encoded): TextFile {
  const text = decode({ bytes, encoding });
  const endings = endingsOf(text);
  const lines = text.split(SEPARATORS[endings ?? 'LF']);
  const lacksFinalNewline = lines.at(-1) !== '';
  if (!lacksFinalNewline) lines.pop();
  return { lines, encoding, endings, lacksFinalNewline };
}

function endingsOf(text: string): TextFile['endings'] {
  if (!text.includes('\n')) return text.includes('\r') ? 'CR' : null;
  if (!text.includes('\r\n')) return 'LF';
  return /(?<!\r)\n/.test(text) ? 'mixed' : 'CRLF';
}

const LOCK_FILE = /(\.lock|[-.]lock\.(json|ya?ml|hcl)|^npm-shrinkwrap\.json|^go\.sum|\.lockfile)$/;
const GENERATED_MARK = /@generated\b|\bCode generated .* DO NOT EDIT/;

/** Why nobody would want to read this file line by line, to follow "because"; null when they might. */
export function machineMade(path: string, { lines }: TextFile): Message | null {
  const name = baseName(path);
  if (LOCK_FILE.test(name)) return message('this is a lock file, written by a package manager');
  if (/[.-]min\.(m?js|css)$/.test(name)) return message('this is a minified file');
  const header = lines.slice(0, 5).map((line) => line.slice(0, 300));
  if (/\.(js|css)\.map$/.test(name) || GENERATED_MARK.test(header.join('\n'))) {
    return message('this is a generated file');
  }
  const size = lines.reduce((sum, line) => sum + line.length, 0);
  const isProse = /\.(md|markdown|txt|rst|adoc)$/i.test(name);
  return !isProse && size > 2000 && size / lines.length > 500
    ? message('this is a minified file')
    : null;
}
