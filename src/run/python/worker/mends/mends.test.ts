// When a case fails because unmended Brython gets it right, delete it and its mend.
import { readFileSync } from 'node:fs';
import { runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import { BRYTHON, PRELUDE } from '../../../../../tools/python-library.ts';
import { inAnyRelease } from '../../../../testing/python-wording.ts';
import { realPython, runPython, runRealPython, workerRealm } from '../../../../testing/python.ts';

/** One to a line, raw. `;;` starts a new line of Python, and the last is the value. */
const lines = (text) => text.raw[0].trim().split(/\s*\n\s*/);

/** By the file that has the mend: here, or in lib/amend. Those that only save time or reach the run have none. */
const CASES = {
  'dictionaries.ts': lines`
    dict({"c": 0}, z=1, **{"b": 1, "10": 2, "2": 3})
    {"b": 1, "1": 2}
    d = {"a": 1, "b": 2} ;; [d.pop(k) for k in d]
    d = {"a": 1} ;; [d.update(b=2) for k in d]
    d = {"b": 1} ;; d.setdefault("1"), d
    from collections import defaultdict ;; defaultdict(list).pop(1, 0)
    {}.popitem()
    {**1}
    {"a": "b", "c": "d"}.values()`,
  'encodings.ts': lines`
    b"caf\xe9 au lait".decode("utf-8", "replace")
    "😀".encode("cp1252")`,
  'errors.ts': lines`
    "a" + 1
    str(OSError(2, "Gone", "a"))
    AttributeError("a")
    str(ValueError(None))
    SystemExit(2).code
    "a" ** 2
    from collections import deque ;; -deque()
    class A: ;;   def __add__(self, other): raise TypeError("mine") ;; a = A() ;; a += 1 ;; a
    try: 1 / 0 ;; except Exception: ;;   try: [][0] ;;   except Exception as e: kind = type(e.__context__) ;; kind
    class A: ;;   def f(self): pass ;; A().f(1)
    try: from keyword import nope ;; except ImportError as e: said = type(e), str(e)[:40] ;; said`,
  'formatting.ts': lines`
    format(2.675, "08,.2f"), format(1e16, ".0%")
    format("😀", "^4")
    "%5s|%#x|%c" % ("😀", 255, 0x1f600)
    format([1], "5")
    class A(str): pass ;; format(3, A("03"))
    "{} {}".format(1)
    class A: ;;   def __format__(self, spec): return "mine" ;; f"{A()}"`,
  'names.ts': lines`
    def f(): ;;   global n ;;   match [2]: ;;     case [n] if n > 1: pass ;; n = 0 ;; f(), n
    class A: __slots__ = () ;; class B(A): pass ;; hasattr(A(), "__dict__"), hasattr(B(), "__dict__")
    stand_in_for_len()
    class A: b = a = 1 ;; dir(A) == sorted(dir(A))
    import sys ;; m = type(sys)("m") ;; m.__getattr__ = lambda name: 1 / 0 ;; m.a`,
  'numbers.ts': lines`
    (0.0).hex(), (-0.0).hex()
    1.5e300 ** 2
    (1 + 2j) / (0.3 + 0.7j), 3 / (1.1 - 2j), (2 + 1j) / 4, (1 + 1j) / 2j
    (1e22).__floor__()
    pow(7, 2, -5)
    pow(base=2, exp=3)
    pow("a", "a", "a")
    255 ** -2
    pow(-7, -1, 255)
    float("0x1f")
    int("", 16)`,
  'print.ts': lines`
    print(end="", file=None)`,
  'sequences.ts': lines`
    sorted([10**20, 1, -10**20])
    b"\xff%s %d %r" % (b"caf\xe9", 3, b"\xe9"), bytearray(b"%s") % b"\xe9"
    class A: __index__ = lambda self: 1 ;; [5, 6, 5].index(5, A()), (5, 6, 5).index(5, A())
    a = [1] ;; del a[-3] ;; a
    a = [1] ;; a.insert(1.5, 0) ;; a
    [].pop()
    a = [1] ;; a[0.5] = 2 ;; a
    [1].remove(2)
    a = [1] ;; a *= -1 ;; a
    (1,) * -1
    [1] > ["a"]
    next(filter(None, [0, 2]))
    list(zip("ab", "a", strict=True))
    class A: ;;   __enter__ = lambda self: 0 ;;   def __exit__(self, *error): log.append(1) ;; def each(): ;;   with A(): yield 1 ;; def f(): ;;   g = each() ;;   next(g) ;;   return g ;; log = [] ;; g = f() ;; log
    next(reversed(range(3)))
    slice(1, 2, 0).indices(3)
    b"abc"[-1:1:-1]
    range(0)[::-1], range(5, 3, 2)[1::-2]
    bool(range(5, 3))
    class A: __contains__ = lambda self, item: 1 ;; 1 in A()
    b"\0a".upper(), bytearray(b"A\0").lower()
    b"abc".partition(b","), b"abc".rpartition(b","), b"a,c".partition(b",")
    False in b"a"`,
  'generators.ts': lines`
    (n for n in [1]).close() is None
    def g(): ;;   try: yield 1 ;;   finally: 1 / 0 ;; i = g() ;; next(i) ;; i.close()
    def g(): ;;   try: yield 1 ;;   except GeneratorExit: yield 2 ;; i = g() ;; next(i) ;; i.close()
    def g(): yield 1 ;; g().send(5)
    def g(): yield next(iter([])) ;; list(g())
    def g(): ;;   try: 1 / 0 ;;   except Exception: ;;     yield 1 ;;     raise ;; list(g())
    def g(): ;;   try: yield 1 ;;   except KeyError: yield 2 ;;   yield 3 ;; def h(): yield from g() ;; i = h() ;; next(i), i.throw(KeyError()), next(i, 0)`,
  'handling.ts': lines`
    log = [] ;; for n in 1, 2, 3: ;;   try: ;;     if n == 2: continue ;;     if n == 3: break ;;   except ValueError: pass ;;   else: log.append(n) ;; log
    def g(): ;;   try: yield 1 ;;   except KeyError: pass ;;   else: yield 2 ;; i = g() ;; next(i), (lambda: next(i, 0))()
    def f(): ;;   for n in [0]: ;;     try: 1 / n ;;     except Exception: continue ;;   return sys.exc_info()[0] ;; import sys ;; f()
    try: {}[1] ;; except KeyError: ;;   try: 1 / 0 ;;   except Exception: pass ;;   raise ;; 1
    def f(): ;;   try: 1 / 0 ;;   finally: ;;     a = 1 ;; try: f() ;; except Exception as e: t = e.__traceback__ ;; while t.tb_next: t = t.tb_next ;; t.tb_lineno
    def again(): raise ;; try: 1 / 0 ;; except Exception: again() ;; 1
    try: 1 / 0 ;; finally: raise ;; 1
    e = KeyError() ;; e.__cause__ = ValueError() ;; try: raise e ;; except KeyError: pass ;; e.__cause__
    import sys ;; class A: __enter__ = lambda _: 0; __exit__ = lambda *_: log.append(sys.exc_info()[0]) or True ;; log = [] ;; with A(): 1 / 0 ;; log, sys.exc_info()[0]
    import sys ;; class A: __enter__ = lambda _: 0; __exit__ = lambda *_: log.append(sys._getframe(1).f_code.co_name) ;; def f(): ;;   with A(): return ;; log = [] ;; f(), log
    def f(n): ;;   try: ;;     def g(): ;;       nonlocal n ;;       return n ;;   finally: pass ;;   return g() ;; f(1)`,
  'statements.ts': lines`
    assert True, 1 / 0 ;; 1
    log = [] ;; for n in [1]: ;;   try: break ;;   finally: continue ;; else: log.append(n) ;; log`,
  'syntax.ts': lines`
    a = 1 ;;   b = 2 ;; c = 3 ;; c
    exec("if 1:\n\ta = 1\n        b = 2")
    a = "b ;; a`,
  'text.ts': lines`
    len("".join(["😀", "a"]) * 2), f"{1}😀b"[1]
    "😀" > "Ａ"
    "²".isdigit()
    class A: __index__ = lambda self: 1 ;; "😀ab"[A()], "abc"[A()]
    "😀".endswith(("a", "😀"))
    "aß".casefold()
    "ßa ﬁx".title()
    "ßA".capitalize(), "ǆ".capitalize()
    "😀😀".removesuffix("😀")
    "😀".replace("", "-")
    repr("\u200b\xa0\x1c")
    class A(str): pass ;; type(A()).__name__
    "".join(1)
    ascii("😀")
    str(object=1), str(object=b"a", encoding="ascii")
    class A: __index__ = lambda self: 3 ;; "1".zfill(A())
    "a".center(3, "ab")`,
  'signatures.ts': lines`
    float(1, 2)
    round(1.5, 1, 1)
    iter(1, 2)
    list(map(set, [None]))
    get = {}.get ;; get(1, default=2)
    class A(list): pass ;; A([1]).pop(0, 1)`,
  'white-space.ts': lines`
    "\x1ca\ufeff".strip()
    "🐍\r\n\na\x0c".splitlines(), "🐍\r\na".splitlines(keepends=True), "".splitlines()
    " a b ".rsplit(None, 1), "a\x1cb".split()`,
  '_collections.py': lines`
    from collections import defaultdict ;; (defaultdict(int, a=1) | {"b": 2})["c"]
    from collections import deque ;; d = deque([1, 2, 3], True) ;; d[-1], d.maxlen
    from collections import deque ;; deque[int], deque([1]) + deque([2])
    from collections import namedtuple ;; namedtuple("P", "x")(1).x = 2 ;; 1`,
  '_csv.py': lines`
    import _csv ;; class A: write = str ;; _csv.writer(A, quoting=_csv.QUOTE_NONNUMERIC).writerow(["007", 7])
    import _csv ;; log = [] ;; class A: write = log.append ;; _csv.writer(A).writerow(iter("ab")) ;; log`,
  '_json.js': lines`
    import json ;; json.dumps({True: 1, None: 2})
    import json ;; json.loads('{"b": 0, "10": 1, "2": 2}')
    import json ;; json.loads('{"b": 0}', object_pairs_hook=list)
    import json ;; json.dumps("😀\x01", ensure_ascii=False)
    import json ;; json.loads('["😀", "a"]'), json.loads('"\\ud83d\\ude00"')`,
  '_pydatetime.py': lines`
    import datetime ;; datetime.date(2021, 1, 3).isocalendar()`,
  '_random.js': lines`
    import _random ;; r = _random.Random() ;; r.seed(10**20) ;; r.random()`,
  '_struct.py': lines`
    import struct ;; struct.pack("<??", 0, "a"), struct.unpack("<?", b"\2")
    import struct ;; struct.pack("3shii", b"abc", 1, 2, 3), struct.unpack("ii", bytes(8)), struct.calcsize("b2i")`,
  'binascii.py': lines`
    import binascii ;; binascii.crc32(b"a")`,
  'io.py': lines`
    import io ;; f = io.StringIO("😀ab") ;; f.read(2), f.tell()
    import io ;; io.BytesIO(b"abc\n").readline(2)`,
  'unicodedata.js': lines`
    import unicodedata ;; unicodedata.lookup("snowman")`,
  'unittest.mock.py': lines`
    from unittest.mock import MagicMock ;; m = MagicMock() ;; m.__add__.return_value = 3 ;; m + 1, m.__add__.call_args`,
  'itertools.py': lines`
    import itertools ;; next(itertools.count(0.1, 1)), next(itertools.count(1, 0.5))
    import itertools ;; list(itertools.accumulate([])), list(itertools.combinations([1], -1))`,
  'math.js': lines`
    import math ;; math.floor(1e22)
    import math ;; math.hypot(132.9, 55.0)
    import math ;; math.dist((263.489497667, 111.890312507), (135.5, 158.220597079))
    import math ;; [int(math.log(10 ** n, 10)) for n in range(30)]`,
  'time.py': lines`
    import time ;; time.asctime((2024, 2, 9, 13, 5, 9, 4, 40, 0))
    import time ;; time.strftime("%F %T %D %e %-d %U %W %V %G %u %%d", (2021, 1, 3, 13, 5, 9, 6, 3, 0))`,
  '../array.py': lines`
    from array import array ;; a = array("d", [1, 2.5, 3]) ;; del a[0] ;; a, a[::-1] + a, a.index(3), a.tobytes(), bytes(a)`,
  'pprint.py': lines`
    import pprint ;; pprint.pformat(["a" * 50] * 2)`,
};

const HARNESS = `
def stand_in_for_len():
    globals().update({"len": lambda text: 7})
    size = len("a")
    del globals()["len"]
    return size
def outcome(*lines):
    names = {"__name__": "__main__", "stand_in_for_len": stand_in_for_len}
    try:
        exec("\\n".join(lines[:-1]), names)
        return ascii(eval(lines[-1], names))
    except SyntaxError as error:
        return f"{type(error).__name__} {error.lineno}: {error.msg}"
    except Exception as error:
        return f"{type(error).__name__}: {str(error)!r}"
`;
const callFor = (text) => `outcome(*${JSON.stringify(text.split(' ;; '))})`;

function inUnmendedBrython(cases) {
  const told = [];
  const realm = workerRealm({
    addEventListener() {},
    location: new URL('http://localhost/'),
    console: { log() {}, error() {} },
    tell: (text) => told.push(String(text)),
  });
  const script = (name) => readFileSync(`${BRYTHON}/${name}.js`, 'utf8');
  runInContext(PRELUDE + script('brython'), realm);
  runInContext(script('brython_stdlib'), realm);
  const calls = cases.map(({ text }) => `self.tell(${callFor(text)})\n`).join('');
  realm.program = `from browser import self\n${HARNESS}${calls}`;
  runInContext('__BRYTHON__.runPythonSource(program)', realm, { timeout: 50_000 });
  return told.map(inAnyRelease);
}

test.runIf(realPython)(
  'each mend gives CPython’s result, and is still needed',
  async () => {
    const cases = Object.entries(CASES).flatMap(([file, all]) =>
      all.map((text) => ({ file, text })),
    );
    const program = HARNESS + cases.map(({ text }) => `print(${callFor(text)})\n`).join('');
    const [right, ours] = [runRealPython(program), (await runPython(program)).output].map(
      (output) => output.split('\n').map(inAnyRelease),
    );
    const unmended = inUnmendedBrython(cases);
    expect(unmended).toHaveLength(cases.length);
    for (const [index, { file, text }] of cases.entries()) {
      expect.soft(ours[index], `${file}: ${text}`).toBe(right[index]);
      expect.soft(unmended[index], `No longer needed in ${file}: ${text}`).not.toBe(right[index]);
    }
  },
  60_000,
);

// The Python that judges the cases above may be older than 3.13.
test('a docstring loses its indentation', async () => {
  const program = 'def f():\n  """ A\n    b\n  c\n  """\nprint(repr(f.__doc__))';
  expect((await runPython(program)).output).toBe("'A\\n  b\\nc\\n'\n");
});
