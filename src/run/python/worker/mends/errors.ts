import { $B, builtins, call, isA, namesOf, None, type Py, raise, repr, str } from '../brython.ts';
import { replace, replaceSlot } from './replace.ts';

/** Brython's words for an error, and CPython's. */
const REWORDINGS: Record<string, [from: RegExp, to: string][]> = {
  TypeError: [
    [
      /^unsupported operand type\(s\) for \+=?: '(str|list|tuple)' and '([\w.]+)'$/,
      'can only concatenate $1 (not "$2") to $1',
    ],
    [
      /^unsupported operand type\(s\) for \*=?: (?:'(?:str|list|tuple)' and '([\w.]+)'|'([\w.]+)' and '(?:str|list|tuple)')$/,
      "can't multiply sequence by non-int of type '$1$2'",
    ],
    [/indices must be integer, not/, 'indices must be integers or slices, not'],
    [/^ord\(\) expected a character, but (\w+) was/, 'ord() expected string of length 1, but $1'],
    [/^'(NoneType|int|float|bool)' object doesn't support/, "'$1' object does not support"],
    [/^(unsupported operand type\(s\) for \*\*):/, '$1 or pow():'],
    [/^TypeError: /, ''],
    [/^sum\(\) can't sum bytes.*/, "sum() can't sum strings [use ''.join(seq) instead]"],
  ],
  ZeroDivisionError: [[/^integer division or modulo by zero$/, 'division by zero']],
  IndexError: [[/^list deletion/, 'list assignment']],
  ValueError: [
    [/^math range error$/, 'math domain error'],
    [/^Outside valid range$/, 'chr() arg not in range(0x110000)'],
    [/^not relative primes.*/, 'base is not invertible for the given modulus'],
    [/^.* is not in (list|tuple)$/s, '$1.index(x): x not in $1'],
    [/^(m..\(\)) arg is an empty sequence$/, '$1 iterable argument is empty'],
    [/^range arg 3/, 'range() arg 3'],
    [/^bytes must be in range.*/, 'byte must be in range(0, 256)'],
  ],
};

const OS_ERRORS: Record<number, string> = {
  2: 'FileNotFoundError',
  13: 'PermissionError',
  17: 'FileExistsError',
};

/** CPython writes these in C, and so names them with their modules. */
const WRITTEN_IN_C: Record<string, RegExp> = {
  datetime: /^(date|time|datetime|timedelta)$/,
  decimal: /^Decimal$/,
  collections: /^(deque|defaultdict)$/,
};

function mendNamesOfClasses(): void {
  replace($B, 'class_name', (nameOf, value) => {
    const name = nameOf(value);
    const module = String(namesOf($B.get_class(value))?.__module__).replace(/^_(py)?/, '');
    return WRITTEN_IN_C[module]?.test?.(name) ? `${module}.${name}` : name;
  });
}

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

/** Brython reports a name that a module lacks as a module that is missing. */
function mendImportErrors(): void {
  replace($B, '$import_from', (importFrom, module, name, ...rest) => {
    try {
      return importFrom(module, name, ...rest);
    } catch (thrown) {
      const missing = isA(thrown, 'ModuleNotFoundError') ? String((thrown as Py).name) : '';
      const owner = missing.slice(0, -name.length - 1);
      if (!missing.endsWith(`${module}.${name}`) || !$B.imported[owner]) throw thrown;
      return raise('ImportError', `cannot import name '${name}' from '${owner}'`);
    }
  });
}

export function mendErrors(): void {
  mendImportErrors();
  mendOsErrors();
  mendNamesOfClasses();
  // Brython's also notes JavaScript's stack, which takes longer than all the rest.
  $B.RAISE = (kind: Py, text?: Py): never => {
    if (text === undefined || text === null) throw call(kind);
    const rewording = REWORDINGS[kind.tp_name]?.find(([from]) => from.test(text));
    throw call(kind, rewording ? text.replace(...rewording) : text);
  };
  for (const kind of [builtins.AttributeError, builtins.UnboundLocalError])
    replaceSlot(kind, 'tp_repr', (_, error) => builtins.BaseException.tp_repr(error));
  replaceSlot(builtins.BaseException, 'tp_str', (textOf, error) =>
    error.args.length === 1 ? str(error.args[0]) : textOf(error),
  );
  // For `a += b`, Brython puts its own words in place of any TypeError from `a + b`.
  replace($B, 'augm_assign', (assign, left, sign, right) => {
    const kind = left.ob_type;
    if (!kind || $B.is_builtin_type(kind)) return assign(left, sign, right);
    const name = $B.op2method.augmented_assigns[sign];
    if ($B.search_in_mro(kind, `__${name}__`) || !$B.search_in_mro(kind, `__${name.slice(1)}__`))
      return assign(left, sign, right);
    try {
      return $B.rich_op(`__${name.slice(1)}__`, left, right);
    } catch (thrown) {
      const { args }: Py = thrown;
      if (typeof args?.[0] === 'string')
        args[0] = args[0].replace(`type(s) for ${sign.slice(0, -1)}:`, `type(s) for ${sign}:`);
      throw thrown;
    }
  });
  replaceSlot(builtins.SystemExit, 'tp_init', (init, error, ...values) => {
    namesOf(error).code = values[0] ?? None;
    return init(error, ...values);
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
