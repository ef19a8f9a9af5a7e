import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runPython } from '../../../testing/python.ts';
import { recorded, story, told, variablesOf } from '../../../testing/recorded.ts';
import { scratch } from '../../../testing/test-repo.ts';
import { MOST_MOMENTS } from '../../trace/recording.ts';

/** Prints each line and return that `sys.settrace` reports, with the calls and the innermost one's variables. */
const JUDGE = String.raw`
import dis, inspect, json, os, sys
moments, last = [], {}
def own(frame):
    name = frame.f_code.co_name
    return os.path.dirname(frame.f_code.co_filename) == os.getcwd() and name in ("<module>", "<lambda>", name.strip("<"))
def show(v):
    if inspect.isfunction(v): return "function " + v.__name__
    if inspect.isgenerator(v): return "generator " + v.__name__
    if inspect.isclass(v): return "class " + v.__name__
    if type(v).__name__ in ("Dog", "Door"): return type(v).__name__ + "(" + ", ".join(f"{k}={show(x)}" for k, x in vars(v).items()) + ")"
    return repr(v)
def trace(frame, event, value):
    if not own(frame): return None
    code, line = frame.f_code, frame.f_lineno
    text = open(code.co_filename).read().split("\n")[line - 1].strip()
    seen = last.setdefault(frame, [])
    # We make one moment of a "with", of a class's heading and of a comprehension.
    if event == "line" and (text.startswith("with") and line in seen or " for " in text and seen[-1:] == [line]): return trace
    if event == "line" and text.startswith(("class " + code.co_name, '"""')): return trace
    is_raising = seen[-1:] == ["raised"] or dis.opname[code.co_code[frame.f_lasti]] == "RERAISE"
    is_return = event == "return" and code.co_flags & inspect.CO_OPTIMIZED and not is_raising
    if event == "line" or is_return:
        calls = [each.frame.f_code.co_name for each in inspect.getouterframes(frame, 0) if own(each.frame)]
        variables = {k: show(v) for k, v in frame.f_locals.items() if not k.startswith("__") and not inspect.ismodule(v)}
        moments.append([" ".join(calls), line if event == "line" else show(value), variables])
    seen.append("raised" if event == "exception" else line)
    return trace
path = os.path.abspath("main.py")
sys.path.insert(0, os.getcwd())
program = compile(open(path).read(), path, "exec")
sys.stdout = sys.stderr
sys.settrace(trace)
exec(program, {"__name__": "__main__"})
sys.settrace(None)
print(json.dumps(moments), file=sys.__stdout__)
`;

const FILES = {
  'main.py': `"""What it is for."""
import helper
from helper import down
a = [1, 2.5, "it's", None, (3,), {"k": {4}}, 2 ** 70, b"x", "é😀"]
b = a
b.append(True)
a[5]["k"].add(5)
squares = [n * n for n in range(3)]
for i, letter in enumerate("abc"):
    if i == 0:
        continue
    elif i == 1 and letter:
        pass
    else:
        break
else:
    print("never")
while i > 0:
    i -= 1
del b
def counter(count=0):
    """It counts."""
    def more():
        nonlocal count
        count += 1
        return count
    return more
more = counter()
more()
class Dog:
    def __init__(self, name):
        self.name = name
        self.tricks = []
    def learn(self, *tricks, **how):
        global letter
        letter = how
        self.tricks += tricks
rex = Dog("Rex")
rex.learn("sit", well=1)
def evens(most):
    for n in range(0, most, 2):
        yield n
numbers = evens(3)
for n in numbers:
    print(n, down(n))
def risky(n):
    try:
        return 1 / n
    except (KeyError, ZeroDivisionError) as error:
        raise ValueError("no")
    finally:
        n = "done"
for n in [0, 2]:
    try:
        risky(n)
    except KeyError:
        pass
    except:
        n = -1
class Door:
    def __enter__(self):
        return 7
    def __exit__(self, *how):
        self.is_shut = True
with Door() as seven:
    seven += 1
order = sorted([2, 1], key=lambda n: -n)
match order:
    case [1, _]:
        pass
    case [first, _]:
        first += 1
print("end")
`,
  'helper.py':
    'LEAST = 0\ndef down(n):\n    if n == LEAST:\n        return []\n    return [n] + down(n - 1)\n',
};

test('its lines, calls and values are those that sys.settrace reports', async () => {
  const folder = scratch();
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(folder, path), text);
  const real = JSON.parse(execFileSync('python3', ['-Bc', JUDGE], { cwd: folder, stdio: 'pipe' }));
  const { moments, at, transcript } = await recorded(FILES);
  expect(transcript.troubles).toEqual([]);
  const ours = moments.flatMap(({ kind, line, value }, index) => {
    if (kind === 'error' || kind === 'end') return [];
    const calls = at(index).calls.filter(({ isWaiting }) => isWaiting);
    const names = calls.map(({ name }) => name || '<module>').reverse();
    const what = kind === 'line' ? line : value || 'None';
    return [[names.join(' '), what, variablesOf({ calls: calls.slice(-1) })]];
  });
  expect(real.length).toBeGreaterThan(100);
  for (const [index, moment] of real.entries()) expect(ours[index], `at ${index}`).toEqual(moment);
  expect(ours).toHaveLength(real.length);
});

test('recording runs none of the program, and keeps its chance and its error', async () => {
  const files = {
    'main.py': `import random, enum, datetime
from collections import Counter, defaultdict, deque, namedtuple
from dataclasses import dataclass
from math import *
noise = []
class Loud(list):
    made = 0
    def __repr__(self): noise.append(1); return "loud"
    def __iter__(self): noise.append(2); return iter([])
    def __len__(self): noise.append(3); return 0
    def __getattribute__(self, name): noise.append(name)
    @property
    def size(self): noise.append(4)
@dataclass
class Point:
    x: int
class Slim:
    __slots__ = ("a",)
Colour = enum.Enum("Colour", "RED")
loud, point, slim, red = Loud(), Point(1), Slim(), Colour.RED
slim.a = ring = [point]
ring.append(ring)
letters, queue, tally = iter("abc"), deque([1, 2]), Counter("aab")
groups, pair, day = defaultdict(list), namedtuple("Pair", "a b")(1, 2), datetime.date(2020, 1, 2)
many, long = list(range(1000)), "x" * 1000
print(noise, list(letters), random.random(), sorted(globals()))
def fail():
    return groups[1][0]
fail()
`,
  };
  const [plain, ours] = [await runPython(files), await recorded(files, { aim: { kind: 'error' } })];
  expect(ours.stdout).toBe(plain.output);
  const { message, line, trace } = plain.events[0];
  expect(ours.transcript.troubles).toMatchObject([{ message, line, trace }]);
  const view = ours.at(ours.opening.index);
  expect(told(view)).toBe(`fail:28 error ${message} | groups=defaultdict({1: []})`);
  expect(variablesOf(view)).toMatchObject({
    Loud: 'class Loud: made=0',
    loud: 'Loud([])',
    slim: 'Slim(a=[Point(x=1), […]])',
    red: 'Colour.RED',
    queue: 'deque([1, 2])',
    tally: "Counter({'a': 2, 'b': 1})",
    pair: 'Pair(a=1, b=2)',
    day: 'datetime.date(2020, 1, 2)',
    many: expect.stringMatching(/^\[0, 1, .* 49, … \+950\]$/),
    long: `'${'x'.repeat(200)}…'`,
  });
  expect(Object.keys(variablesOf(view))).not.toContain('sqrt');
});

test('answers and a drawing arrive at their moments', async () => {
  const files = {
    'main.py': `from turtle import *
def side():
    forward(int(input("Far? ")))
while True:
    try:
        side()
    except BaseException:
        pass
`,
  };
  const ours = await recorded(files, { input: ['10'] });
  expect(story(ours).slice(-6)).toEqual([
    'side:3 return',
    ':4',
    ':5',
    ':6',
    'side:3',
    'side:3 input',
  ]);
  expect(ours.at(-1).output.map(({ text }) => text)).toEqual(['Far? ', '10\n', 'Far? ']);
  const linesAt = (index) => ours.at(index).drawn.filter(({ item }) => item?.shape === 'line');
  expect([linesAt(-7).length, linesAt(-6).length]).toEqual([0, 1]);
});

test('an endless loop is cut, whatever it catches', async () => {
  const ours = await recorded({
    'main.py': 'n = 0\nwhile True:\n    try:\n        n += 1\n    except:\n        pass\n',
  });
  expect(ours).toMatchObject({ isCut: true, moments: { length: MOST_MOMENTS } });
  expect(ours.transcript.troubles).toEqual([]);
});

test('deep calls are cut, and an error after them is still reached', async () => {
  const files = { 'main.py': 'def f(n):\n    return n and f(n - 1)\nf(550)\n1 / 0\n' };
  const start = await recorded(files);
  expect(start).toMatchObject({ isTooDeep: true, transcript: { troubles: [] } });
  const end = await recorded(files, { aim: { kind: 'error' } });
  expect(told(end.at(end.opening.index))).toBe(':4 error ZeroDivisionError: division by zero');
});

test('a line that an error broke off is not said to have run', async () => {
  const ours = await recorded({
    'main.py': 'def f():\n    try:\n        int("a")\n    except ValueError:\n        pass\nf()\n',
  });
  const caught = ours.at(ours.moments.findIndex(({ kind }) => kind === 'error') + 1);
  expect(caught).toMatchObject({ moment: { line: 4 }, lastLine: undefined, isFirst: false });
});

test('a failed test opens where the function returns to that test', async () => {
  const files = {
    'test_sums.py': `import unittest
from sums import total
class Sums(unittest.TestCase):
    def test_a(self):
        self.assertEqual(total([1]), 2)
    def test_b(self):
        self.assertEqual(total([2, 3]), 5)
    def test_c(self):
        self.assertEqual(total([]), 0)
    def test_d(self):
        for numbers in [1], [4, 5], [7]:
            with self.subTest(numbers):
                self.assertEqual(total(numbers), sum(numbers))
`,
    'sums.py': 'def total(numbers):\n    return max(numbers)\n',
  };
  const aim = { kind: 'result', path: 'test_sums.py', from: 1 };
  const wrong = await recorded(files, { aim, test: 'Sums.test_b' });
  expect(story(wrong)).toEqual([
    'test_b:7',
    'test_b>total:2 | numbers=[2, 3]',
    'test_b>total:2 return 3',
    'test_b:7 error AssertionError: 3 != 5',
  ]);
  expect(wrong.opening.index).toBe(2);
  const broken = await recorded(files, { aim, test: 'Sums.test_c' });
  expect(told(broken.at(broken.opening.index))).toMatch(/^test_c>total:2 error ValueError/);
  const several = await recorded(files, { aim, test: 'Sums.test_d' });
  expect(told(several.at(several.opening.index))).toBe('test_d>total:2 return 5');
});

test('a `return` with a `finally` still to run is recorded', async () => {
  const program = 'def f():\n  n = 1\n  try: return n\n  finally: print(2)\nprint(f())';
  expect((await recorded({ 'main.py': program })).stdout).toBe('2\n1\n');
});
