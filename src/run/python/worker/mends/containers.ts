import { $B, builtins, call, None, repr } from '../brython.ts';
import { replace } from './replace.ts';

export function mendContainers(): void {
  const { dict } = builtins;
  for (const view of ['keys', 'values']) {
    replace(dict[view]($B.empty_dict()).__class__, '__repr__', (_, self) => {
      return `dict_${view}(${repr(builtins.list.$factory(self))})`;
    });
  }
  // Text keys are kept in a JavaScript object, which would put "2" before "10" and "a".
  replace(dict, '$setitem', (setItem, self, key, ...values) => {
    if (self.$all_str && !self.$jsobj && typeof key === 'string' && /^\d+$/.test(key)) {
      self.$all_str = false;
      for (const [name, value] of Object.entries(self.$strings)) setItem(self, name, value);
    }
    return setItem(self, key, ...values);
  });
  // Its short cut goes wrong for a slice that reaches back beyond a list's start.
  replace($B, 'getitem_slice', (getSlice, owner, slice) => {
    const isFromEnd = owner.__class__ === builtins.list && (slice.start < 0 || slice.stop < 0);
    return isFromEnd ? builtins.list.$getitem(owner, slice) : getSlice(owner, slice);
  });
  // As in Colour["RED"], where Brython would make a tuple of the key.
  replace($B, '$getitem1', (getItem, owner, key) => {
    const lookUp = owner.$is_class ? $B.$getattr(owner.__class__, '__getitem__', None) : None;
    return lookUp === None ? getItem(owner, key) : call(lookUp, owner, key);
  });
}
