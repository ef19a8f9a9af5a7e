import { $B, builtins, call, namesOf, None, type Py, repr, str } from '../brython.ts';
import { replace, replaceSlot } from './replace.ts';

/** Brython's words for an error, and CPython's. */
const REWORDINGS: Record<string, [from: RegExp, to: string][]> = {
  TypeError: [
    [
      /^unsupported operand type\(s\) for \+=?: '(str|list|tuple)' and '(\w+)'$/,
      'can only concatenate $1 (not "$2") to $1',
    ],
    [
      /^unsupported operand type\(s\) for \*=?: (?:'(?:str|list|tuple)' and '(\w+)'|'(\w+)' and '(?:str|list|tuple)')$/,
      "can't multiply sequence by non-int of type '$1$2'",
    ],
    [/indices must be integer, not/, 'indices must be integers or slices, not'],
    [/^ord\(\) expected a character, but (\w+) was/, 'ord() expected string of length 1, but $1'],
    [/^'(NoneType|int|float|bool)' object doesn't support/, "'$1' object does not support"],
  ],
  IndexError: [[/^list deletion/, 'list assignment']],
  ValueError: [
    [/^math range error$/, 'math domain error'],
    [/^Outside valid range$/, 'chr() arg not in range(0x110000)'],
    [/^not relative primes.*/, 'base is not invertible for the given modulus'],
    [/^.* is not in tuple$/s, 'tuple.index(x): x not in tuple'],
    [/^bytes must be in range.*/, 'byte must be in range(0, 256)'],
  ],
};

const OS_ERRORS: Record<number, string> = {
  2: 'FileNotFoundError',
  13: 'PermissionError',
  17: 'FileExistsError',
};

function mendOsErrors(): void {
  const { BaseException, OSError } = builtins;
  const kinds = Object.values<Py>(builtins).filter((kind) => kind?.tp_mro?.includes(OSError));
  Object.assign(namesOf(OSError), { errno: None, strerror: None, filename: None });
  for (const kind of new Set(kinds)) {
    replaceSlot(kind, 'tp_init', (_, error, ...values) => {
      BaseException.tp_init(error, ...values);
      if (values.length < 2) return None;
      const [errno, strerror, filename = None] = values;
      if (error.ob_type === OSError) error.ob_type = builtins[OS_ERRORS[errno] ?? 'OSError'];
      error.args = $B.fast_tuple([errno, strerror]);
      Object.assign(namesOf(error), { errno, strerror, filename });
      return None;
    });
  }
  replaceSlot(OSError, 'tp_str', (_, error) => {
    const { errno = None, strerror, filename } = namesOf(error);
    if (errno === None) return BaseException.tp_str(error);
    return `[Errno ${str(errno)}] ${str(strerror)}${filename === None ? '' : `: ${repr(filename)}`}`;
  });
}

export function mendErrors(): void {
  mendOsErrors();
  // Brython's also notes JavaScript's stack, which takes longer than all the rest.
  $B.RAISE = (kind: Py, text?: Py): never => {
    if (text === undefined || text === null) throw call(kind);
    const rewording = REWORDINGS[kind.tp_name]?.find(([from]) => from.test(text));
    throw call(kind, rewording ? text.replace(...rewording) : text);
  };
  for (const kind of [builtins.AttributeError, builtins.UnboundLocalError])
    replaceSlot(kind, 'tp_repr', (_, error) => builtins.BaseException.tp_repr(error));
  replaceSlot(builtins.SystemExit, 'tp_init', (init, error, ...values) => {
    namesOf(error).code = values[0] ?? None;
    return init(error, ...values);
  });
  // Brython notes the error that was being handled only for a `raise`.
  replace($B, 'set_exc', (setError, error, frame) => {
    const handled = frame?.$current_exception;
    if (handled && handled !== error && error.__context__ === None) error.__context__ = handled;
    return setError(error, frame);
  });
  // A wrong call names the method without its class.
  replace($B, 'args_parser', (parse, callee, values) => {
    try {
      return parse(callee, values);
    } catch (thrown) {
      const { args }: Py = thrown;
      const fullName = callee.$function_infos[$B.func_attrs.__qualname__];
      if (args)
        args[0] = str(args[0]).replace(
          /^[\w<>]+(?=\(\) )/,
          fullName.replace(/lambda_\w+/g, '<lambda>'),
        );
      throw thrown;
    }
  });
}
