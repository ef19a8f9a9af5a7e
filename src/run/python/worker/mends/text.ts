import { $B, builtins, None, type Py, toStr } from '../brython.ts';
import { replace } from './replace.ts';

/** Brython loses track of an emoji in text that was joined, repeated or formatted. */
const marked = (value: Py): Py => (typeof value === 'string' ? toStr(value) : value);

export function mendText(): void {
  const { str } = builtins;
  replace(str, 'split', (split, text, ...rest) => {
    // At white space, Brython leaves " a" as it is.
    const isAtSpaces = rest.length === 0 || rest[0] === None;
    return $B.$list(split(isAtSpaces ? str.lstrip(text) : text, ...rest));
  });
  for (const name of ['__len__', 'center', 'ljust', 'rjust'])
    replace(str, name, (original, text, ...rest) => original(marked(text), ...rest));
  replace(str, '__getitem__', (getItem, text, key) => {
    const own = marked(text);
    if (!own.surrogates || key.__class__ !== builtins.slice) return getItem(own, key);
    return toStr(builtins.list.$getitem($B.$list([...String(own)]), key).join(''));
  });
  replace($B, '$getitem1', (getItem, owner, key) => getItem(marked(owner), key));
}
