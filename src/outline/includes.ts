// mdBook's {{#include file}}, with a range of lines or the name of an anchor after a colon,
// GitBook's {% include "file.md" %} and {{ book.variable }}, and MyST's {include}.
import { decode, isBinary } from '../base/encodings.ts';
import { extension, linkedPath } from '../base/paths.ts';
import { splitLanguage } from './courses/translated.ts';

const INCLUDE =
  /(?<!\\)\{\{ ?#(include|rustdoc_include|playground) ([^\s{}]{1,300})[^{}\n]{0,100}\}\}|^\{% ?include "([^"\n]{1,300}\.md)" ?%\}|^```\{include\} (\S{1,300})\n```$/gm;
const VARIABLE = /\{\{ ?book\.(\w{1,100}) ?\}\}/g;
const ANCHOR = /\bANCHOR(_END)?: *([\w-]+)/;
const MOST_INCLUDES = 200;
const MOST_CHARACTERS = 1_000_000;
const LONGEST_VALUE = 500;

type BookSettings = { variables?: Record<string, unknown> };
type ReadFile = (path: string) => Promise<Uint8Array | null>;

/** One that names no file of the tree stays as typed. What is included is not searched for more. */
export async function withIncludes(text: string, file: string, read: ReadFile): Promise<string> {
  const included = new Map<string, string>();
  for (const [whole, kind, target, page, part = ''] of [...text.matchAll(INCLUDE)].slice(
    0,
    MOST_INCLUDES,
  )) {
    const [name = '', ...range] = (target ?? page ?? part).split(':');
    const bytes = await readLinked(name.replaceAll('\\', '/'), file, read);
    if (!bytes || isBinary(bytes) || bytes.length > MOST_CHARACTERS) continue;
    const lines = decode({ bytes, encoding: 'UTF-8' })
      .trimEnd()
      .split(/\r\n?|\n/);
    const code = chosenLines(lines, range).join('\n');
    included.set(whole, kind === 'playground' ? `~~~~${extension(name)}\n${code}\n~~~~` : code);
  }
  let room = MOST_CHARACTERS;
  const joined = text.replace(INCLUDE, (whole) => {
    const code = included.get(whole) ?? whole;
    room -= code.length;
    return room > 0 ? code : whole;
  });
  return joined.search(VARIABLE) === -1
    ? joined
    : withVariables(joined, file, await read('book.json'));
}

/** One that the book does not define stays as typed: it may be what a lesson on templates is about. */
async function withVariables(
  text: string,
  file: string,
  settings: Uint8Array | null,
): Promise<string> {
  if (!settings) return text;
  const { parse } = await import('jsonc-parser');
  const book = parse(decode({ bytes: settings, encoding: 'UTF-8' })) as BookSettings | undefined;
  return text.replace(VARIABLE, (whole, name: string) => {
    const value = name === 'language' ? splitLanguage(file).language : book?.variables?.[name];
    return typeof value === 'string' && value.length <= LONGEST_VALUE ? value : whole;
  });
}

/** A book's root, which `/a.md` starts from, may be the top folder of its language. */
async function readLinked(name: string, file: string, read: ReadFile): ReturnType<ReadFile> {
  const names = name.startsWith('/') ? [`/${file.split('/')[0]}${name}`, name] : [name];
  for (const path of names.flatMap((each) => linkedPath(each, file) ?? [])) {
    const bytes = await read(path);
    if (bytes) return bytes;
  }
  return null;
}

function chosenLines(lines: string[], [from = '', to = from]: string[]): string[] {
  const isCode = (line: string): boolean => !ANCHOR.test(line);
  if (/^\d*$/.test(from))
    return lines.slice(Math.max(Number(from) - 1, 0), Number(to) || undefined).filter(isCode);
  const isAnchor = (line: string): boolean => ANCHOR.exec(line)?.[2] === from;
  const [start, end] = [lines.findIndex(isAnchor), lines.findLastIndex(isAnchor)];
  return lines.slice(start + 1, end > start ? end : undefined).filter(isCode);
}
