// Small programs that nest Python's control flow and print where they have been, made by a seed.
import { randomFrom } from '../run/seeded-random.ts';

/** What the programs use. `at` prints its place and the error being handled, and gives 0, 1 or 2. */
const OPENING = `import contextlib, sys
turn = 0
def told(error):
    if error is None: return ""
    text = error.args if isinstance(error, (KeyError, ValueError)) else ""
    return f"{type(error).__name__}{text}<{told(error.__cause__)}|{told(error.__context__)}>"
def at(place, value=""):
    global turn
    turn += 1
    print(f"{place}:{value}{told(sys.exc_info()[1])}", end=" ")
    return (turn * turn // 3 + place) % 3
class Guard:
    def __init__(self, place, swallows): self.place, self.swallows = place, swallows
    def __enter__(self): return at(self.place, "in")
    def __exit__(self, kind, error, traceback):
        at(self.place, "out" + told(error))
        if self.swallows is None: raise ValueError(self.place)
        return self.swallows
@contextlib.contextmanager
def guard(place):
    try: yield at(place, "in")
    except KeyError: at(place, "caught")
    finally: at(place, "out")
# CPython would close a generator as it is dropped.
generators = []
def kept(generator):
    generators.append(generator)
    return generator
def tried(action, *values):
    try: outcome = action(*values)
    except StopIteration as end: outcome = f"end {end.value}"
    except BaseException as error: outcome = "!" + told(error)
    at(0, outcome)
def close(generator):
    generator.close()
`;
/** Without it, CPython would run what is left of each generator. */
const CLOSING = `if sys.implementation.name == "cpython":
    import os
    sys.stdout.flush()
    os._exit(0)
`;

export const programOfFlows = (flows) => OPENING + flows.join('') + CLOSING;

const indented = (lines) => lines.map((line) => `    ${line}`);

/** Statements for the top level, which print one line. `asks` puts calls of `input` among them. */
export function flowOf(seed, asks) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const maybe = (make) => (random() < 0.5 ? make() : []);
  let places = 0;
  const place = () => ++places;
  const simple = () => (asks && random() < 0.3 ? `at(${place()}, input())` : `at(${place()})`);
  const value = () =>
    pick([
      ...Array(8).fill(simple),
      () => `(${value()} if ${value()} else ${value()})`,
      () => `(${value()} ${pick(['and', 'or', '+'])} ${value()})`,
      () => `int(${simple()} < ${simple()} <= ${simple()})`,
      () => `2 // ${simple()}`,
      () => `sum([${value()} + i for i in range(2) if ${simple()}])`,
      () => `len({i: ${value()} for i in range(2) for j in range(${simple()})})`,
      () => `int(any(${value()} for i in range(2)))`,
      () => `(lambda: ${value()} + x)()`,
    ])();
  const error = () => `${pick(['KeyError', 'ValueError'])}(${place()})`;
  const manager = () =>
    pick([
      `guard(${place()})`,
      ...['True', 'False', 'False', 'None'].map((how) => `Guard(${place()}, ${how})`),
    ]) + pick(['', ' as x']);

  function block(heading, within) {
    const deeper = { ...within, depth: within.depth + 1 };
    const statements = Array.from({ length: pick([1, 1, 2, 2, 3]) }, () => statement(deeper));
    return [heading, ...indented(statements.flat())];
  }

  function jump({ inLoop, inFunction }) {
    const leaving = pick([
      ...[`raise ${error()}`, `raise ${error()} from ${pick([error(), 'None'])}`, 'raise'],
      ...(inLoop ? ['break', 'break', 'continue', 'continue'] : []),
      ...(inFunction ? ['return', `return ${value()}`, `return ${value()}`] : []),
    ]);
    return random() < 0.6 ? [`if ${value()}: ${leaving}`] : [leaving];
  }

  function loop(heading, within) {
    return [...block(heading, { ...within, inLoop: true }), ...maybe(() => block('else:', within))];
  }

  function attempt(within) {
    const handler = (kinds) => block(`except ${kinds}${pick(['', ` as e${place()}`])}:`, within);
    const handlers = [
      ...maybe(() => handler(pick(['KeyError', '(ValueError, ZeroDivisionError)']))),
      ...maybe(() => (random() < 0.7 ? handler('Exception') : block('except:', within))),
    ];
    const last = () => block('finally:', within);
    const rest =
      handlers.length > 0 ? [...maybe(() => block('else:', within)), ...maybe(last)] : last();
    return [...block('try:', within), ...handlers, ...rest];
  }

  /** `use` is given the call. */
  function define(within, inGenerator, use) {
    const name = `f${place()}`;
    const first = pick(['x = 0', within.ownsX ? 'nonlocal x' : 'global x']);
    const inner = {
      depth: within.depth,
      inFunction: true,
      inGenerator,
      ownsX: first !== 'global x',
    };
    const [heading, ...body] = block(`def ${name}():`, inner);
    return [
      heading,
      ...indented([first]),
      ...body,
      ...(inGenerator ? ['    yield 9'] : []),
      ...use(`${name}()`),
    ];
  }

  function useGenerator(call, within) {
    const name = `g${place()}`;
    const step = () =>
      `tried(${pick([`next, ${name}`, `next, ${name}`, `${name}.send, 5`, `${name}.throw, ${error()}`, `close, ${name}`])})`;
    return pick([
      () => loop(`for x in kept(${call}):`, within),
      () => [`at(${place()}, list(${call}))`],
      () => [`${name} = kept(${call})`, `tried(next, ${name})`, step(), step(), step()],
      ...Array(within.inGenerator ? 3 : 0).fill(() => [
        `at(${place()}, (yield from kept(${call})))`,
      ]),
    ])();
  }

  function statement(within) {
    const plain = [
      () => [`x = ${value()}`],
      () => [`at(${place()}, x)`],
      () => [simple()],
      () => jump(within),
      () => jump(within),
      ...(within.inGenerator
        ? [() => [`yield ${value()}`], () => [`at(${place()}, (yield x))`]]
        : []),
    ];
    if (random() < within.depth / 4) return pick(plain)();
    return pick([
      () => [
        ...block(`if ${value()}:`, within),
        ...maybe(() => block(`elif ${value()}:`, within)),
        ...maybe(() => block('else:', within)),
      ],
      () => loop(`for x in range(${pick([0, 2, 2, 3])}):`, within),
      () => {
        const left = `left${place()}`;
        return [`${left} = 3`, ...loop(`while (${left} := ${left} - 1) and ${value()}:`, within)];
      },
      ...Array(3).fill(() => attempt(within)),
      () => block(`with ${[manager(), ...maybe(() => [manager()])].join(', ')}:`, within),
      () => [
        `match ${value()}:`,
        ...indented([
          ...block(pick(['case 0:', 'case 0 | 2:']), within),
          ...block(pick(['case _:', 'case 1:', `case x if ${value()}:`]), within),
        ]),
      ],
      () => define(within, false, (call) => [`at(${place()}, ${call})`]),
      ...Array(2).fill(() => define(within, true, (call) => useGenerator(call, within))),
    ])();
  }

  const body = indented(statement({ depth: 0 }));
  return [
    'turn = x = 0',
    'try:',
    ...body,
    'except BaseException as error: at(0, "!" + told(error))',
    'at(0, x)',
    'print()',
    '',
  ].join('\n');
}
