// Brython strips and splits at JavaScript's white space, which has U+FEFF and lacks five others.
import { $B, builtins, None, type Py, raise } from '../brython.ts';
import { replaceMethod } from './replace.ts';

const SPACE = '\\p{White_Space}\\x1c-\\x1f';
const IS_SPACE = new RegExp(`[${SPACE}]`, 'u');
const WORD = new RegExp(`[^${SPACE}]+`, 'gu');
const ENDS = '\\n-\\r\\x1c-\\x1e\\x85\\u2028\\u2029';
const LINE = new RegExp(`(?!$)([^${ENDS}]*)(?:\\r\\n|[${ENDS}]|$)`, 'g');

function stripped(text: string, name: string): string {
  let start = 0;
  let end = text.length;
  while (name !== 'rstrip' && start < end && IS_SPACE.test(text.charAt(start))) start++;
  while (name !== 'lstrip' && start < end && IS_SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function split(text: string, most: number, isFromEnd: boolean): string[] {
  const found = [...text.matchAll(WORD)];
  const words = found.map(([word]) => word);
  const rest = found.at(isFromEnd ? -most - 1 : most);
  if (most < 0 || !rest) return words;
  if (!isFromEnd) return [...words.slice(0, most), text.slice(rest.index)];
  return [text.slice(0, rest.index + rest[0].length), ...words.slice(words.length - most)];
}

export function mendWhiteSpace(): void {
  const { $to_string: textOf } = builtins.str;
  for (const name of ['strip', 'lstrip', 'rstrip']) {
    replaceMethod(builtins.str, name, (strip, text, ...rest: Py[]) =>
      (rest[0] ?? None) === None ? stripped(textOf(text), name) : strip(text, ...rest),
    );
  }
  // After an emoji, Brython takes CR LF for two ends.
  replaceMethod(builtins.str, 'splitlines', (_, text, ...rest: Py[]) => {
    const { keepends } = $B.args('splitlines', 1, { keepends: null }, rest, { keepends: false });
    const part = $B.$bool(keepends) ? 0 : 1;
    return $B.$list(Array.from(textOf(text).matchAll(LINE), (line: string[]) => line[part]));
  });
  for (const name of ['split', 'rsplit']) {
    replaceMethod(builtins.str, name, (original, text, ...rest: Py[]) => {
      const usual = { sep: None, maxsplit: -1 };
      const { sep, maxsplit } = $B.args(name, 2, { ...usual }, rest, usual);
      const most = Number($B.PyNumber_Index(maxsplit));
      if (sep === None) return $B.$list(split(textOf(text), most, name === 'rsplit'));
      if (!$B.is_str(sep)) raise('TypeError', `must be str or None, not ${$B.class_name(sep)}`);
      return original(text, sep, most);
    });
  }
}
