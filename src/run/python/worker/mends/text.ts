// JavaScript counts an emoji as two characters. Brython makes up for that only in strings that it
// has marked, and many lose the mark. Here none is kept marked: each is marked where it is counted.
import { $B, builtins, indexOf, None, type Py, raise, repr, str } from '../brython.ts';
import { replace, replaceMethod, replaceSlot } from './replace.ts';

const WIDE = /[\ud800-\udbff][\udc00-\udfff]/;
const UNPRINTABLE = /(?! )[\p{C}\p{Z}]/gu;
const RAISED_OR_CIRCLED = /[²³¹⁰⁴-⁹₀-₉①-⑨]/g;
const ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const { make_String: withMarks, surrogates: placesOfWide } = $B;

/** A loop over a string asks about the same one many times. */
let last = { text: '', marked: '' };

function marked(value: Py): Py {
  const text = builtins.str.$to_string(value);
  if (typeof text !== 'string') return value;
  if (text !== last.text)
    last = { text, marked: WIDE.test(text) ? withMarks(text, placesOfWide(text)) : text };
  return last.marked;
}

/** By code points. JavaScript would put an emoji before U+E000 to U+FFFF. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  if (!WIDE.test(a) && !WIDE.test(b)) return a < b ? -1 : 1;
  let at = 0;
  while (a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function escaped(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return `\\x${hex.padStart(2, '0')}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const inside = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  return quote + inside.replace(UNPRINTABLE, (each) => ESCAPES[each] ?? escaped(each)) + quote;
}

function mendCounting(): void {
  const kind = builtins.str;
  $B.String = String;
  $B.make_String = String;
  replaceSlot(kind, 'mp_length', (lengthOf, text) => lengthOf(marked(text)));
  replaceSlot(kind, 'mp_subscript', (getItem, text, key) => {
    if (key.ob_type === builtins.slice) return getItem(marked(text), key);
    if (!$B.is_int(key) && !$B.search_in_mro($B.get_class(key), '__index__'))
      raise('TypeError', `string indices must be integers, not '${$B.class_name(key)}'`);
    return getItem(marked(text), Number($B.PyNumber_Index(key)));
  });
  replace($B, '$getitem1', (getItem, owner, key) =>
    typeof owner === 'string' ? kind.mp_subscript(owner, key) : getItem(owner, key),
  );
  replaceSlot(kind, 'tp_richcompare', (compare, a, b, how) => {
    if (how === '__eq__' || !$B.is_str(b)) return compare(a, b, how);
    return $B.rich_comp(how, compareText(kind.$to_string(a), kind.$to_string(b)), 0);
  });
  for (const name of ['count', 'find', 'index', 'rfind', 'rindex', 'startswith']) {
    replaceMethod(kind, name, (search, text, ...rest) => {
      const [sought = ''] = rest;
      if (name !== 'startswith' && !$B.is_str(sought))
        raise('TypeError', `${name}() argument 1 must be str, not ${$B.class_name(sought)}`);
      return search(marked(text), ...rest);
    });
  }
  replaceMethod(kind, 'endswith', (_, text, ending, start = None, end = None) => {
    const endings: Py[] = $B.is_tuple(ending) ? ending : [ending];
    if (!endings.every($B.is_str)) {
      const given = $B.class_name(ending);
      raise('TypeError', `endswith first arg must be str or a tuple of str, not ${given}`);
    }
    const whole = kind.$to_string(text);
    if (start === None && end === None) return endings.some((each) => whole.endsWith(str(each)));
    const part = kind.mp_subscript(whole, builtins.slice.$fast_slice(start, end, None));
    const isWithin = kind.tp_funcs.find(whole, '', start, end) >= 0;
    return isWithin && endings.some((each) => part.endsWith(str(each)));
  });
  replaceMethod(kind, 'replace', (replaceIn, text, old, ...rest) => {
    const replaced = replaceIn(text, old, ...rest);
    if (old !== '' || !WIDE.test(text)) return replaced;
    const { by, count } = $B.args('replace', 2, { by: null, count: null }, rest, { count: -1 });
    let left = count < 0 ? Infinity : count;
    return [...text, ''].map((each) => (left-- > 0 ? by + each : each)).join('');
  });
}

export function mendText(): void {
  mendCounting();
  replaceSlot(builtins.str, 'tp_repr', (_, text) => quoted(builtins.str.$to_string(text)));
  // Brython gives an empty string for `str(object=1)`.
  replace(builtins.str, '$factory', (make, ...values) => {
    if (!values[0]?.[$B.KW]) return make(...values);
    const [, { object = '', ...named }] = $B.parse_args_kw('str', values);
    return object === '' ? '' : make(object, { [$B.KW]: [named] });
  });
  // With no arguments, a subclass would get a plain string.
  replaceSlot(builtins.str, 'tp_new', (make, kind, values, named) =>
    make(kind, values.length > 0 ? values : [''], named),
  );
  replaceMethod(builtins.str, 'join', (join, text, parts = None, ...rest) => {
    const isIterable = ['__iter__', '__getitem__'].some((name) =>
      $B.search_in_mro($B.get_class(parts), name),
    );
    return isIterable
      ? join(text, parts, ...rest)
      : raise('TypeError', 'can only join an iterable');
  });
  replaceMethod(builtins.str, 'isdigit', (isDigit, text) =>
    isDigit(builtins.str.$to_string(text).replace(RAISED_OR_CIRCLED, '0')),
  );
  replaceMethod(builtins.str, 'removesuffix', (remove, text, ending) => {
    const isThere = typeof text === 'string' && typeof ending === 'string' && text.endsWith(ending);
    return isThere ? text.slice(0, text.length - ending.length) : remove(text, ending);
  });
  replaceMethod(builtins.str, 'casefold', (fold, text) => str(fold(text)).replaceAll('ß', 'ss'));
  // Of a letter whose capital is two letters, a title has only the first as a capital.
  for (const letter of 'ßﬀﬁﬂﬃﬄﬅﬆ') {
    const capitals = letter.toUpperCase();
    $B.unicode_titles[letter] = capitals.charAt(0) + capitals.slice(1).toLowerCase();
  }
  replaceMethod(builtins.str, 'capitalize', (capitalize, text, ...rest) => {
    const [first = ''] = builtins.str.$to_string(text);
    const start = $B.unicode_titles[first] ?? first.toUpperCase();
    return start + capitalize(text, ...rest).slice(first.toUpperCase().length);
  });
  replace(builtins, 'ascii', (_, value) => repr(value).replace(/\P{ASCII}/gu, escaped));
  // Brython takes any value for a width, and any text for the filling.
  replaceMethod(builtins.str, 'zfill', (fill, text, width) => fill(text, indexOf(width)));
  for (const name of ['center', 'ljust', 'rjust']) {
    replaceMethod(builtins.str, name, (justify, text, width, fill = ' ') => {
      const size = indexOf(width);
      if (builtins.len(fill) !== 1)
        raise('TypeError', 'The fill character must be exactly one character long');
      return justify(text, size, builtins.str.$to_string(fill));
    });
  }
}
