import { describe, expect, test } from 'vitest';
import { realPython, runPython, runRealPython, startWorker } from '../../testing/python.ts';

describe('input', () => {
  test('is waited for in place', async () => {
    const program = `def ask(): return int(input())
class Game:
    def turn(self): return [ask() for _ in range(2)]
while (word := input()) != "end":
    print(f"{word}{input()}", Game().turn())
`;
    const worker = await startWorker();
    const starts = new Set();
    const hear = () => starts.add(worker.realm.__BRYTHON__.imported._startup);
    const typed = ['a', 'b', '1', '2', 'end'];
    expect((await runPython(program, { typed, worker, hear })).output).toBe('ab [1, 2]\n');
    expect(starts.size).toBe(1);
  });

  test('can give a default, or be called as an object is printed', async () => {
    const program = `def make():
    def greet(name=input()): return name
    return greet
class Pet:
    def __str__(self): return input("? ")
print(make()(), Pet())`;
    expect((await runPython(program, { typed: ['a', 'b'] })).output).toBe('a ? b\n');
  });

  test('by replay keeps random numbers, the clock, files and the library as they were', async () => {
    const program = `import logging, os, random, sys, time
logging.getLogger().addHandler(logging.StreamHandler(sys.stdout))
facts = random.random(), random.Random().random(), os.urandom(4), time.time(), time.perf_counter()
print(facts)
with open("log.txt", "a") as log:
    log.write("once")
real = time.time
time.time = lambda: real() + 1000
later = time.time()
print(later)
(lambda: input() + input())()
print(facts)
print(later)
logging.warning(open("log.txt").read())
`;
    const { output, events } = await runPython(program, { typed: ['', ''], isUnattended: false });
    const [facts, later, ...rest] = output.split('\n');
    expect(rest).toEqual([facts, later, 'once', '']);
    expect(events).toEqual([
      { kind: 'note', message: expect.stringContaining('It wrote to log.txt.') },
    ]);
  });

  test('is not swallowed, and does not run what would clean up', async () => {
    const program = `import contextlib
while True:
    try:
        with contextlib.suppress(BaseException):
            line = (lambda: input("? "))()
        break
    except:
        print("swallowed")
    finally:
        print("finally")
print(line, [int(input()) for _ in range(2)])
input()
`;
    const { output, events } = await runPython(program, { typed: ['a😀', '1', '2'] });
    expect(output).toBe('? finally\na😀 [1, 2]\n');
    expect(events).toMatchObject([{ message: 'EOFError: EOF when reading a line', line: 12 }]);
  });

  test('a seed decides the random numbers, and nobody waits unattended', async () => {
    const program = 'import random, time\ntime.sleep(3600)\nprint(random.random())';
    const outputs = [];
    for (const seed of [1, 1, 2]) outputs.push((await runPython(program, { seed })).output);
    expect(outputs[1]).toBe(outputs[0]);
    expect(outputs[2]).not.toBe(outputs[0]);
  });
});

describe('modules and files', () => {
  test.runIf(realPython)('random draws as in CPython', async () => {
    const program = `from random import *
seed(5)
print(choices("abc", k=9), choices("abc", k=-1), choices("abcd", [1, 0, 2.5, 3], k=30))
print(choices("ab", cum_weights=[1, 9], k=9), sample("abc", 7, counts=[4, 0, 3]))
print(randrange(True, 9, 2), randrange(10**30), randint(False, 5))
`;
    expect((await runPython(program)).output).toBe(runRealPython(program));
  });

  test('siblings, packages, and a file that has a name of the library', async () => {
    const { output, events } = await runPython({
      "Ann's work/main.py": `import sys, statistics, string, space.moon
from space import planet, NAME
from loose.thing import *
sys.path.append("../lib")
import far
print(planet.size, NAME, space.moon.__name__, thing, far.__name__, string.mine, statistics.mean([1, 3]))`,
      "Ann's work/string.py": 'mine = True',
      "Ann's work/space/__init__.py": 'from .moon import NAME',
      "Ann's work/space/moon.py": '\uFEFFNAME = "Luna"\r\n',
      "Ann's work/space/planet.py": 'from . import moon\nsize = len(moon.NAME)',
      "Ann's work/loose/thing.py": 'thing = 1',
      'lib/far.py': '',
    });
    expect([events, output]).toEqual([[], '4 Luna space.moon 1 far True 2\n']);
  });

  test('a package’s __main__.py imports its neighbours', async () => {
    const { output } = await runPython({
      'src/game/__main__.py':
        'from . import rules\nfrom .rules import LIVES\nprint(rules.__name__, LIVES)',
      'src/game/__init__.py': '',
      'src/game/rules.py': 'LIVES = 3',
    });
    expect(output).toBe('game.rules 3\n');
  });

  test('files are looked for beside the program, and then from the root', async () => {
    const { output } = await runPython({
      'lessons/read.py': `import os
print(open("a.txt").read(), open("files/b.txt").readlines())
open("files/new.txt", "w").write("é")
print(os.listdir("../files"), open(os.path.join(os.path.dirname(__file__), "../files/new.txt"), "rb").read())`,
      'lessons/a.txt': 'near',
      'a.txt': 'far',
      'files/b.txt': 'one\r\ntwo',
    });
    expect(output).toBe("near ['one\\n', 'two']\n['b.txt', 'new.txt'] b'\\xc3\\xa9'\n");
  });
});

describe('errors', () => {
  test('a traceback has the learner’s files and lines, and the error before', async () => {
    const { events } = await runPython({
      'app/main.py': 'import pets\ntry:\n    pets.find("x")\nexcept KeyError:\n    prnt(1)\n',
      'app/pets.py': 'def find(name):\n    return {}[name]\n',
    });
    expect(events).toMatchObject([{ path: 'app/main.py', line: 5 }]);
    expect(events[0].trace).toBe(`Traceback (most recent call last):
  File "app/main.py", line 3, in <module>
    pets.find("x")
  File "app/pets.py", line 2, in find
    return {}[name]
KeyError: 'x'

During handling of the above exception, another exception occurred:

Traceback (most recent call last):
  File "app/main.py", line 5, in <module>
    prnt(1)
NameError: name 'prnt' is not defined. Did you mean: 'print'?
`);
  });

  test.each([
    ['x = 1\nif x\n    pass', "SyntaxError: expected ':'", 2],
    ['if 1:\npass', 'IndentationError: expected an indented block', 2],
    ['if 1:\n    a = 1\n  b = 2', 'IndentationError: unindent does not match', 3],
    ['x = 1\n  y = 2\nz = 3', 'IndentationError: unexpected indent', 2],
    ['print("a)\n', 'SyntaxError: unterminated string literal', 1],
    ['x = 1\nprint((1, 2)\n', "SyntaxError: '(' was never closed", 2],
    ['x = 1\nreturn x', "SyntaxError: 'return' outside function", 2],
    ['def f(n):\n    return f(n)\nf(1)', 'RecursionError: maximum recursion depth exceeded', 2],
    [
      'import time\ndef f():\n    time.sleep(0)\n    f()\nf()',
      'RecursionError',
      expect.any(Number),
    ],
    ['n = 0\ndef f():\n    n += 1\nf()', 'UnboundLocalError', 3],
    ['math.sqrt(2)', "Did you forget to import 'math'?", 1],
    [
      'import random\nrandom.randint(1, 1.5)',
      "TypeError: 'float' object cannot be interpreted as an integer",
      2,
    ],
    [
      'import random\nrandom.randint(1, "6")',
      "TypeError: 'str' object cannot be interpreted as an integer",
      2,
    ],
    ['import random\nrandom.choice([])', 'IndexError: Cannot choose from an empty sequence', 2],
    ['\nimport helpres', "ModuleNotFoundError: No module named 'helpres'", 2],
    ['import turtle\nturtle.color("bleu")', 'TurtleGraphicsError: bad color string: bleu', 2],
  ])('%j', async (program, message, line) => {
    const { events } = await runPython(program);
    expect(events).toMatchObject([
      { kind: 'error', message: expect.stringContaining(message), path: 'main.py', line },
    ]);
    expect(events[0].trace.length).toBeLessThan(4000);
  });

  test('an error that was dealt with is not brought up again', async () => {
    const program =
      'for n in "x1":\n    try:\n        int(n)\n    except:\n        continue\n1 / 0';
    expect((await runPython(program)).events[0].trace).not.toContain('ValueError');
  });

  test('a program can print its own traceback', async () => {
    const program = `import traceback
class Pet: pass
def feed(): raise ValueError("full")
try: feed()
except ValueError: print(traceback.format_exc())`;
    expect((await runPython(program)).output.match(/line \d+/g)).toEqual(['line 4', 'line 3']);
  });

  test.runIf(realPython)('a traceback begins where the error is caught', async () => {
    const program = `import traceback
def feed(): raise ValueError("full")
def show(error): print([entry.lineno for entry in traceback.extract_tb(error.__traceback__)])
def care():
    try: feed()
    except ValueError as error:
        show(error)
        raise
try: care()
except ValueError as error: show(error)`;
    expect((await runPython(program)).output).toBe(runRealPython(program));
  });

  test('a slip in a sibling module is placed there', async () => {
    const { events } = await runPython({ 'main.py': 'import b', 'b.py': '\ndef f(:\n    pass' });
    expect(events).toMatchObject([{ path: 'b.py', line: 2 }]);
  });

  test.each([
    ['print "hi"', 'Python 2'],
    ['raw_input()', 'Python 2'],
    ['import sys\nopen(sys.argv[1])', 'command line'],
  ])('%j gets a word of explanation', async (program, words) => {
    const { events } = await runPython(program);
    expect(events).toMatchObject([{ kind: 'error' }, { message: expect.stringContaining(words) }]);
  });

  test('sys.exit is no error', async () => {
    const result = await runPython('import sys\nsys.exit("Bye")\nprint(1)');
    expect(result).toMatchObject({ output: '', errorOutput: 'Bye\n', events: [] });
  });

  test.each([
    [{ 'main.py': 'import sums', 'sums.py': 'import numpy as np' }, 'needs numpy', 'install numpy'],
    [{ 'a.py': 'import dotenv\nimport flask_login' }, 'needs Flask and python-dotenv', 'a.py'],
    [
      { 'a.py': 'from flask import Flask\napp = Flask("a")' },
      'needs Flask,',
      'flask --app a.py run',
    ],
    [{ 'a.py': 'from tkinter import ttk' }, 'needs tkinter', 'python3 a.py'],
    [{ 'a.py': 'import odd_one', 'requirements.txt': 'Odd-One==1' }, 'odd_one', 'requirements.txt'],
    [{ 'test_a.py': 'def test_a():\n    import pygame' }, 'needs pygame', 'pytest test_a.py'],
    [{ 'a.py': 'from hashlib import blake2b' }, 'uses hashlib.blake2b', 'a.py'],
    [{ 'a.py': 'import os\nos.fork()' }, 'uses os.fork', 'a.py'],
    [{ 'a.py': 'import re\nre.compile("(a)?(?(1)b)")' }, 'regular expression', 'a.py'],
    [{ 'a.py': 'import re\nre.match("(?:(a)|b)+", "ab")[1]' }, 'regular expression', 'a.py'],
    [{ 'a.py': 'import re\nre.compile("(?:a*?)+")' }, 'regular expression', 'a.py'],
    [{ 'a.py': 'import re\nre.findall("(a*)+", "aa")' }, 'regular expression', 'a.py'],
    [{ 'a.py': 'async def f(): pass\nf().send(None)' }, 'async function', 'a.py'],
    [{ 'a.py': 'try: 1 / 0\nexcept* ValueError: pass' }, 'except*', 'a.py'],
    [{ 'a.py': 'breakpoint()' }, 'debugger', 'a.py'],
    [{ 'a.py': 'import threading\nthreading.Event().wait()' }, 'threads', 'a.py'],
    [{ 'a.py': 'from concurrent.futures import ThreadPoolExecutor' }, 'concurrent', 'a.py'],
    [{ 'a.py': 'import urllib.request\nurllib.request.urlopen("x")' }, 'internet', 'a.py'],
  ])('%j cannot run', async (files, message, atHome) => {
    expect((await runPython(files)).events).toEqual([
      {
        kind: 'cannot-run',
        message: expect.stringContaining(message),
        atHome: expect.stringContaining(atHome),
      },
    ]);
  });

  test('a program that can do without a package runs', async () => {
    const { output } = await runPython(
      'try:\n    import numpy\nexcept ImportError:\n    print("no")',
    );
    expect(output).toBe('no\n');
  });
});

test.each([
  'try: f(10**6)\nexcept RecursionError: print("wrong")',
  'def g():\n  try: return f(10**6)\n  finally: return "wrong"\nprint(g())',
  'import contextlib\nwith contextlib.suppress(Exception): f(10**6)\nprint("wrong")',
  'def g(n):\n  try: g(n + 1)\n  except: print(n)\ng(0)',
])('a program cannot go on from the end of JavaScript’s stack: %j', async (rest) => {
  const result = await runPython(
    `import sys\nsys.setrecursionlimit(10**7)\ndef f(n): return n and 1 + f(n - 1)\n${rest}`,
  );
  expect(result).toMatchObject({
    output: '',
    isSpoiled: true,
    events: [{ kind: 'cannot-run', message: expect.stringMatching(/main.py:\d.*Treering’s/) }],
  });
});

test('the end of the stack is known in Safari’s words too', async () => {
  const worker = await startWorker();
  worker.realm.Math.atan = () => {
    throw new worker.realm.RangeError('Maximum call stack size exceeded.');
  };
  const { events } = await runPython('import math\nmath.atan(1)', { worker });
  expect(events).toMatchObject([{ message: expect.stringContaining('nested deeper') }]);
});

test('a program cannot catch a fault of Brython’s', async () => {
  const { output, events } = await runPython(
    'try: "a".encode(type("Name", (str,), {})("ascii"))\nexcept Exception as error: print(error)',
  );
  expect(output).toBe('');
  expect(events).toMatchObject([{ message: expect.stringContaining('broke down at main.py:1') }]);
});

test('the environment’s methods take keywords', async () => {
  const { output } = await runPython('import os\nprint(os.environ.get("PET", default="cat"))');
  expect(output).toBe('cat\n');
});

test('calls are counted as in CPython 3.14', async () => {
  const program = `import functools, sys
def deepest(n):
    try: deepest(n + 1)
    except RecursionError: print(n)
deepest(0)
@functools.cache
def total(n): return n and n + total(n - 1)
print(total(600))
sys.setrecursionlimit(10**7)
class Pet:
    @property
    def name(self): return self.name
try: Pet().name
except RecursionError: print("endless")`;
  expect(await runPython(program)).toMatchObject({ output: '998\n180300\nendless\n', events: [] });
});

describe('threads', () => {
  test.runIf(realPython)('one that never waits runs as it is started', async () => {
    const program = `import queue, sys, threading
mine, lock, again, results = threading.local(), threading.Lock(), threading.RLock(), queue.Queue()
mine.name = "main"
def work(n):
    with lock, again, again:
        results.put((n, threading.current_thread().name, hasattr(mine, "name"), lock.acquire(False)))
    mine.name = n
    sys.exit() if n else 1 / 0
threading.excepthook = lambda told: print(told.exc_type.__name__, told.thread.name)
for n in range(2):
    thread = threading.Thread(target=work, args=(n,), daemon=True)
    thread.start()
    thread.join()
    print(results.get(), thread.is_alive(), mine.name, threading.active_count())
for wrong in (thread.start, threading.Thread().join, lock.release, again.release):
    try: wrong()
    except RuntimeError as error: print(error)
print(threading.Event().wait(0.01), threading.current_thread().name)`;
    expect(await runPython(program)).toMatchObject({ output: runRealPython(program), events: [] });
  });

  test('its error does not end the program', async () => {
    const { output, errorOutput } = await runPython(
      'from threading import *\nThread(target=lambda: 1 / 0).start()\nprint("on")',
    );
    expect(output).toBe('on\n');
    expect(errorOutput).toMatch(/^Exception in thread Thread-1.*line 2.*ZeroDivisionError/s);
  });

  test.each([
    'Thread(target=time.sleep, args=(1,)).start()',
    'Thread(target=input).start()',
    'Thread(target=queue.Queue().get, daemon=True).start()',
    'Timer(1, print).start()',
    'lock = Lock()\nwith lock: Thread(target=lock.acquire).start()',
    'def spin():\n  while True: pass\nThread(target=spin, daemon=True).start()',
  ])('one that waits is not supported: %j', async (start) => {
    const program = `import queue, time\nfrom threading import *\n${start}\nprint("wrong")`;
    expect(await runPython(program)).toMatchObject({
      output: '',
      events: [{ kind: 'cannot-run', message: expect.stringContaining('threads') }],
    });
  });
});

test.each([
  ['def f(n):\n  return n * f(n - 1)\nf(5)', 'error'],
  ['class A:\n  @property\n  def x(self): return self.x\nA().x', 'error'],
  [
    `class End:
  def size(self): return 0
class Link:
  def __init__(self, rest): self.rest = rest
  def size(self): return 1 + self.rest.size()
chain = End()
for _ in range(20000): chain = Link(chain)
chain.size()`,
    'cannot-run',
  ],
])('at the end of JavaScript’s stack, %j gives %s', async (program, kind) => {
  const { events } = await runPython(`import sys\nsys.setrecursionlimit(10**7)\n${program}`);
  expect(events).toMatchObject([{ kind, message: expect.stringContaining('RecursionError') }]);
});

test('a program that may pause means the same as one that may not', async () => {
  const program = `
import functools
class Box:
    def __init__(self, *items, **more):
        self.add(*items)
    def add(self, *items):
        self.items = sorted(items, key=weigh)
    @staticmethod
    def make():
        box = Box(2, 1)
        return box
    @classmethod
    def show(cls, box, *, end="!"):
        print(cls.__name__, box.items, end)
def weigh(n):
    size = abs(n)
    return size
def each():
    print("each")
    yield weigh(-1)
@functools.lru_cache
def deep(n):
    if n:
        deep(n - 1)
for _ in range(2):
    def again(): print("again")
    again()
box = Box.make()
Box.show(box, end="?")
deep(100)
match list(each()):
    case [n]: print(n, [weigh(i) for i in (-2, 3)], (lambda: weigh(-4))())
try:
    weigh()
except TypeError as error:
    print(error)
`;
  const plain = await runPython(program);
  const pausing = await runPython(`from time import sleep${program}`, { isUnattended: false });
  expect(plain.output).toContain("missing 1 required positional argument: 'n'");
  expect([pausing.events, pausing.output]).toEqual([[], plain.output]);
});

test('one run leaves nothing for the next in the same worker', async () => {
  const look = `import builtins, collections, decimal, json, logging, math, os, random, string, sys
print(math.pi, string.digits, json.dumps(1), len("a"), hasattr(builtins, "left"), os.listdir())
print(hasattr(collections.Counter, "left"), decimal.getcontext().prec, logging.root.level)
print(sys.getrecursionlimit(), "left" in sys.modules, os.environ.get("LEFT"), os.getcwd())
print(random.random(), id(object()), len(Exception.__subclasses__()), len(sys.path), input())
`;
  const meddle = `${look}
class Left(Exception): pass
math.pi = string.digits = json.dumps = builtins.left = collections.Counter.left = 3
decimal.getcontext().prec = 2
logging.root.setLevel(1)
sys.setrecursionlimit(50)
sys.modules["left"] = sys
sys.path.append("left")
os.environ["LEFT"] = "1"
os.mkdir("left")
os.chdir("left")
builtins.len = sys.stdin = sys.stdout = None
`;
  const options = { worker: await startWorker(), typed: ['a'] };
  const first = await runPython(look, options);
  expect(first.events).toEqual([]);
  expect((await runPython(meddle, options)).output).toBe(first.output);
  expect((await runPython(look, options)).output).toBe(first.output);
});

test('unittest is kept from one run to the next, but not what was done to it', async () => {
  const look = `import collections.abc, fnmatch, os, re, sys, traceback, unittest, warnings
from unittest import mock
class Odd: pass
print(unittest.TestCase.maxDiff, unittest.TestCase.assertEqual.__name__, os.environ, os.sep)
print(len(unittest.TestCase.__subclasses__()), len(warnings.filters), len(sys.modules), id(Odd))
print(issubclass(int, collections.abc.Sized), re.sub.__defaults__, vars(mock.sentinel))
print(traceback.textwrap.dedent(" a"), len(sys.path), vars(unittest.defaultTestLoader))
print(fnmatch.fnmatchcase("a", "a"), fnmatch._compile_pattern.cache_info())
class Sums(unittest.TestCase):
    def test_sum(self): self.assertEqual(1, 2)
`;
  const meddle = `${look}
unittest.TestCase.assertEqual.__name__ = os.environ["LEFT"] = "left"
unittest.TestCase.assertEqual = lambda *values: None
unittest.TestCase.maxDiff = unittest.defaultTestLoader.left = traceback.textwrap.dedent = 1
collections.abc.Sized.register(int)
warnings.simplefilter("error")
re.sub.__defaults__ = (mock.sentinel.left,)
mock.patch("os.sep", "!").start()
`;
  const worker = await startWorker();
  const run = async (text) => {
    const { output, events } = await runPython({ 'test_a.py': text }, { worker });
    return [output, ...events.map(({ outcome }) => outcome)];
  };
  const kept = () => worker.realm.__BRYTHON__.imported.unittest;
  const [output, outcome] = await run(look);
  const first = kept();
  expect(outcome).toBe('failed');
  expect(await run(meddle)).toEqual([output, 'passed']);
  expect(await run(look)).toEqual([output, 'failed']);
  expect(kept() === first).toBe(true);
  // What JavaScript keeps in a closure cannot be put back. These keep nothing there.
  const { __BRYTHON__, pythonLibrary } = worker.realm;
  const natives = Object.keys(__BRYTHON__.imported).filter(
    (name) => pythonLibrary[name]?.form === 'native',
  );
  expect(natives.sort().join(' ')).toBe('_ast _io_classes _locale _tokenize builtins dis posix');
  const plain = await runPython('import sys\nprint("unittest" in sys.modules)', { worker });
  expect(plain.output).toBe('False\n');
});

test('a worker is not used again after a program that can reach JavaScript', async () => {
  expect((await runPython('from browser import self')).isSpoiled).toBe(true);
  expect((await runPython('print("browser")')).isSpoiled).toBeUndefined();
});

test('a UTF-16 file with no byte order mark is refused', async () => {
  const program = 'open("a.txt", encoding="utf-16").read()';
  const { events } = await runPython({ 'main.py': program, 'a.txt': 'a\0b\0' });
  expect(events).toMatchObject([{ message: expect.stringMatching(/^UnicodeDecodeError.*BOM/) }]);
});

test.each([
  ['[1].remove(2)', 'ValueError: list.remove(x): x not in list'],
  ['"a".replace("a")', 'TypeError: replace() takes at least 2 positional arguments (1 given)'],
  ['[1].index(2)', 'ValueError: list.index(x): x not in list'],
  ['input("Age", 1)', 'TypeError: input expected at most 1 argument, got 2'],
  ['import math\nmath.sqrt(-1)', 'ValueError: expected a nonnegative input, got -1.0'],
  ['from math import sqr', "ImportError: cannot import name 'sqr' from 'math'"],
  ['[1]["0"]', 'TypeError: list indices must be integers or slices, not str'],
  [
    'class Dog:\n  @property\n  def age(self): return 1\nDog().age = 2',
    "AttributeError: property 'age' of 'Dog' object has no setter",
  ],
])('%j fails in the right words', async (program, message) => {
  const { events } = await runPython(program);
  expect(events).toMatchObject([{ kind: 'error', message, path: 'main.py' }]);
});

test('a terminal’s codes are not printed as text', async () => {
  const program = 'print("\\033[2J\\033[1;92mWin [0m\\033[0m")\ninput("\\033[31mAgain? ")';
  const { output } = await runPython(program, { typed: ['no'] });
  expect(output).toBe('Win [0m\nAgain? ');
});

test('a lesson finds the files that lay above its folder', async () => {
  const main = `import os
print(open('../../data/prices.csv').read())
print(open(os.path.join(os.path.dirname(os.path.abspath(__file__)), '..', 'data', 'prices.csv')).read())
print(os.listdir('../data'), os.path.exists('../data/other.csv'))`;
  const { output } = await runPython({ 'main.py': main, 'data/prices.csv': 'tea,2' });
  expect(output).toBe("tea,2\ntea,2\n['prices.csv'] False\n");
});
