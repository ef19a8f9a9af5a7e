import { $B, builtins, call, None, type Py, repr } from '../brython.ts';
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
  // As in Colour["RED"], where Brython would make a tuple of the key.
  replace($B, '$getitem1', (getItem, owner, key) => {
    const lookUp = owner.$is_class ? $B.$getattr(owner.__class__, '__getitem__', None) : None;
    return lookUp === None ? getItem(owner, key) : call(lookUp, owner, key);
  });
}
