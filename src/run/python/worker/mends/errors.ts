import { $B, builtins, isA, None, type Py, repr, str } from '../brython.ts';
import { replace } from './replace.ts';

/** Brython's words for beginners' commonest errors, and CPython's. */
const REWORDINGS: [kind: string, from: RegExp, to: string][] = [
  [
    'TypeError',
    /^unsupported operand type\(s\) for \+=?: '(str|list|tuple)' and '(\w+)'$/,
    'can only concatenate $1 (not "$2") to $1',
  ],
  [
    'TypeError',
    /^Can't convert (\w+) to str implicitly$/,
    'can only concatenate str (not "$1") to str',
  ],
  ['TypeError', /^Can't multiply/, "can't multiply"],
  ['TypeError', /indices must be integer, not/, 'indices must be integers or slices, not'],
  ['ValueError', /^math range error$/, 'math domain error'],
  ['ValueError', /\(expected {2}/, '(expected '],
];

/** By the first of an OSError's arguments. */
function fillInOsError(error: Py): Py {
  const [errno = None, strerror = None, filename = None] = error.args.length > 1 ? error.args : [];
  if (filename !== None) error.args = $B.fast_tuple([errno, strerror]);
  return Object.assign(error, { errno, strerror, filename });
}

function textOf(error: Py): string {
  const { args, errno = None, strerror, filename = None } = error;
  if (errno !== None && $B.$isinstance(error, builtins.OSError))
    return `[Errno ${str(errno)}] ${str(strerror)}${filename === None ? '' : `: ${repr(filename)}`}`;
  if (args.length > 1 && !$B.$isinstance(error, builtins.SyntaxError))
    return repr($B.fast_tuple([...args]));
  return args.length > 0 ? builtins.str.$factory(args[0]) : '';
}

export function mendErrors(): void {
  const { BaseException, OSError, SystemExit } = builtins;
  for (const [kind, from, to] of REWORDINGS) {
    replace(builtins[kind], '$factory', (make, ...values) =>
      make(...values.map((value) => (typeof value === 'string' ? value.replace(from, to) : value))),
    );
  }
  for (const kind of new Set<Py>(Object.values(builtins))) {
    if (kind === OSError || kind?.__mro__?.includes(OSError))
      replace(kind, '$factory', (make, ...values) => fillInOsError(make(...values)));
  }
  // Brython notes the error that was being handled only for a `raise`.
  replace($B, 'set_exc', (setError, error, frame) => {
    const handled = frame?.[1].$current_exception;
    if (handled && handled !== error && error.__context__ === None) error.__context__ = handled;
    return setError(error, frame);
  });
  replace(SystemExit, '$factory', (make, ...values) =>
    Object.assign(make(...values), { code: values[0] ?? None }),
  );
  replace(BaseException, '__new__', (make, kind, ...values) =>
    Object.assign(make(kind), { args: $B.fast_tuple(values.filter((value) => !value?.$kw)) }),
  );
  replace(BaseException, '__init__', (_, error, ...values) => {
    error.args = $B.fast_tuple(values.filter((value) => !value?.$kw));
    return None;
  });
  replace(BaseException, '__str__', (_, error) => textOf(error));
  replace(
    BaseException,
    '__repr__',
    (_, error) => `${error.__class__.__name__}(${Array.from(error.args, repr).join(', ')})`,
  );
  replace(builtins.list, 'pop', (pop, list, ...values) => {
    if (list?.length === 0) throw builtins.IndexError.$factory('pop from empty list');
    return pop(list, ...values);
  });
  replace(builtins.list, 'remove', (remove, ...values) => {
    try {
      return remove(...values);
    } catch (error) {
      if (!isA(error, 'ValueError') || !str(error).endsWith(' is not in list')) throw error;
      throw builtins.ValueError.$factory('list.remove(x): x not in list');
    }
  });
  // Brython itself fails while it words this one.
  replace(builtins.property, '__set__', (set, property, owner, value) => {
    if ((property.fset ?? None) !== None) return set(property, owner, value);
    const name = str($B.$getattr(property.fget, '__name__'));
    throw builtins.AttributeError.$factory(
      `property '${name}' of '${$B.class_name(owner)}' object has no setter`,
    );
  });
}
