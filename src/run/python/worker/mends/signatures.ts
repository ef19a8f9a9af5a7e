// Brython lets many wrong calls of built-ins pass, or refuses them in its own words. These checks
// are left out of the library's direct calls, so it is no slower.
import { $B, builtins, call, indexOf, namesOf, None, type Py, raise } from '../brython.ts';
import { replace } from './replace.ts';

interface Signature {
  least: number;
  most: number;
  keywords: string[];
  /** CPython has two wordings for a wrong number of arguments: “f() takes…” and “f expected…”. */
  saysTakes: boolean;
  /** Raises an error if an argument has the wrong type. */
  checkTypes?: (values: Py[]) => void;
}

/** `get:1-2` takes one argument or two. Any keywords follow, as in `int:0-2:base`. `()` sets `saysTakes`. */
const COUNTS: Record<string, string> = {
  functions: `bool:0-1 enumerate():0-2:iterable,start float:0-1 format:1-2 getattr:2-3 int:0-2:base iter:1-2 list:0-1
    max:1-Infinity:key,default min:1-Infinity:key,default
    next:1-2 pow():0-3:base,exp,mod range:1-3 reversed:1-1 round():0-2:number,ndigits set:0-1 sorted:1-1:key,reverse
    str:0-3:object,encoding,errors sum():1-2:start tuple:0-1 zip:0-Infinity:strict`,
  str: `center:1-2 count:1-3 encode():0-2:encoding,errors endswith:1-3 find:1-3 index:1-3 isdigit:0-0 join:1-1 ljust:1-2
    lstrip:0-1 partition:1-1 rpartition:1-1 removeprefix:1-1 removesuffix:1-1 rfind:1-3 rindex:1-3 rjust:1-2 rstrip:0-1
    replace():2-3:count split():0-2:sep,maxsplit rsplit():0-2:sep,maxsplit splitlines():0-1:keepends
    startswith:1-3 strip:0-1 swapcase:0-0 casefold:0-0 zfill:1-1`,
  list: 'count:1-1 extend:1-1 index:1-3 insert:2-2 pop:0-1 remove:1-1',
  tuple: 'count:1-1 index:1-3',
  dict: 'get:1-2 pop:1-2 popitem:0-0 setdefault:1-2',
  set: `difference:0-Infinity intersection:0-Infinity issubset:1-1 issuperset:1-1
    symmetric_difference:1-1 union:0-Infinity update:0-Infinity`,
};

function mustBeText(what: string, value: Py): void {
  if (value === undefined || $B.is_str(value)) return;
  raise('TypeError', `${what} must be str, not ${value === None ? 'None' : $B.class_name(value)}`);
}

function refuseNone(values: Py[]): void {
  if (values.includes(None)) raise('TypeError', "'NoneType' object is not iterable");
}

function checkEncoding(name: string, [encoding, errors]: Py[]): void {
  mustBeText(`${name}() argument 'encoding'`, encoding);
  mustBeText(`${name}() argument 'errors'`, errors);
}

/** By the names that they are for. */
const TYPE_CHECKS: [RegExp, (name: string, values: Py[]) => void][] = [
  [/^format$/, (_, [, spec]) => mustBeText('format() argument 2', spec)],
  [
    /^reversed$/,
    (_, [items]) => {
      const kind = $B.get_class(items);
      if (!$B.search_in_mro(kind, '__reversed__') && !$B.search_in_mro(kind, '__getitem__'))
        raise('TypeError', `'${$B.class_name(items)}' object is not reversible`);
    },
  ],
  [/^set\b/, (_, values) => refuseNone(values)],
  [/^str$/, (name, values) => checkEncoding(name, values.slice(1))],
  [/^str\.encode$/, checkEncoding],
  [/^str\.(count|r?find|r?index)$/, (name, [part]) => mustBeText(`${name}() argument 1`, part)],
  [/^str\.remove/, (name, [part]) => mustBeText(`${name}() argument`, part)],
  [/^str\.r?partition$/, (name, [part]) => mustBeText(`${name}() argument`, part)],
  [
    /^iter$/,
    (_, values) => {
      if (values.length > 1 && !builtins.callable(values[0]))
        raise('TypeError', 'iter(v, w): v must be callable');
    },
  ],
  [/^int$/, (_, [, base = 10]) => indexOf(base)],
  [
    /^str\.(center|.just)$/,
    (_, [, fill = ' ']) => {
      if ($B.is_str(fill)) return;
      const given = $B.class_name(fill);
      raise('TypeError', `The fill character must be a unicode character, not ${given}`);
    },
  ],
];

function signaturesOf(owner: string): Map<string, Signature> {
  const entries = (COUNTS[owner] ?? '').matchAll(/(\w+)(\(\))?:(\d)-(\w+)(?::(\S+))?/g);
  const signatures = new Map<string, Signature>();
  for (const [, name = '', brackets, least, most, keywords] of entries) {
    const fullName = owner === 'functions' ? name : `${owner}.${name}`;
    const check = TYPE_CHECKS.find(([names]) => names.test(fullName))?.[1];
    signatures.set(name, {
      least: Number(least),
      most: Number(most),
      keywords: keywords?.split(',') ?? [],
      saysTakes: Boolean(brackets),
      checkTypes: check && ((values) => check(name, values)),
    });
  }
  return signatures;
}

function wrongCount(
  fullName: string,
  { least, most, saysTakes }: Signature,
  given: number,
): string {
  const name = fullName.split('.').at(-1);
  if (name !== fullName && least === most && most < 2)
    return `${fullName}() takes ${most ? 'exactly one argument' : 'no arguments'} (${given} given)`;
  const [bound, wanted] = given < least ? ['at least ', least] : ['at most ', most];
  const noun = wanted === 1 ? 'argument' : 'arguments';
  if (!saysTakes)
    return `${name} expected ${least === most ? '' : bound}${wanted} ${noun}, got ${given}`;
  const kind = given < least ? 'positional ' : '';
  return `${name}() takes ${bound}${wanted} ${kind}${noun} (${given} given)`;
}

function check(owner: string, name: string, signature: Signature, all: Py[]): void {
  const keywords = all.at(-1)?.[$B.KW];
  const values = keywords ? all.slice(0, -1) : all;
  const isRefused = keywords && signature.keywords.length === 0 && !$B.keyword_is_empty(keywords);
  if (isRefused || values.length < signature.least || values.length > signature.most) {
    const fullName = owner ? `${owner}.${name}` : name;
    if (isRefused) raise('TypeError', `${fullName}() takes no keyword arguments`);
    raise('TypeError', wrongCount(fullName, signature, values.length));
  }
  const unknown = Object.keys(keywords?.[0] ?? {}).find((key) => !signature.keywords.includes(key));
  if (unknown) raise('TypeError', `${name}() got an unexpected keyword argument '${unknown}'`);
  signature.checkTypes?.(values);
}

const functions = new Map<Py, (...values: Py[]) => Py>();
const methods = new Map<Py, Map<string, Signature>>();

/** After the other mends, which replace some of the functions. */
export function noteSignatures(): void {
  for (const [name, signature] of signaturesOf('functions')) {
    const callable = builtins[name];
    functions.set(callable, (...values) => {
      check('', name, signature, values);
      return call(callable, ...values);
    });
  }
  replace(builtins.map, '$factory', (make, ...values) =>
    make(...values.map((value, at) => (at === 0 && functions.get(value)) || value)),
  );
  for (const owner of ['str', 'list', 'tuple', 'dict', 'set']) {
    const signatures = signaturesOf(owner);
    methods.set(builtins[owner], signatures);
    // A method is reached this way as a value, and from a subclass.
    for (const [name, signature] of signatures) {
      replace(namesOf(builtins[owner])[name], 'method', (method, self, ...values) => {
        check(owner, name, signature, values);
        return method(self, ...values);
      });
    }
  }
}

export function checkedFunction(callable: Py): ((...values: Py[]) => Py) | undefined {
  return functions.get(callable);
}

export function checkMethodCall(kind: Py, name: string, values: Py[]): void {
  const signature = methods.get(kind)?.get(name);
  if (signature) check(kind.tp_name, name, signature, values);
}
