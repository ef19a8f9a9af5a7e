// A worker hears keys only while it is idle, and cannot sleep without spinning. So a program that
// draws or sleeps is compiled to generators, which can pause after a statement that is a call:
//
//   def play():                   play = $B.pausable(function* () {
//       while True:        ──►      while (true)
//           screen.update()           yield* $B.pausingCall(screen.update)()
//
// Called in any other way, as by sorted() or inside an expression, a function runs straight through.
import { $B, call, type Py } from './brython.ts';
import { childrenOf, is, rewrite } from './syntax-tree.ts';

/** Yields the milliseconds for which it would like to rest. */
export type Steps = Generator<number, Py, void>;

const SCOPES = ['FunctionDef', 'AsyncFunctionDef', 'ClassDef', 'Lambda'];

function withinScope(node: Py, found: Py[] = []): Py[] {
  for (const child of childrenOf(node)) {
    found.push(child);
    if (!is(child, ...SCOPES)) withinScope(child, found);
  }
  return found;
}

export function makePausable(scope: Py): void {
  const nodes = withinScope(scope);
  for (const node of nodes) if (is(node, ...SCOPES)) makePausable(node);
  if (!is(scope, 'Module', 'FunctionDef')) return;
  if (nodes.some((node) => is(node, 'Yield', 'YieldFrom'))) return;
  const statements = nodes.filter((node) => is(node, 'Expr', 'Assign') && is(node.value, 'Call'));
  for (const { value } of statements)
    rewrite(
      value,
      (js) =>
        `(yield* ${js.replace(/^\$B\.(\$call_with_position|call_attr)\(/, '$B.pausing.$1(')})`,
    );
  if (statements.length === 0 || is(scope, 'Module')) return;
  const heading = new RegExp(`^ *function (${scope.name}\\w+)(?=\\(.*\\) \\{$)`, 'm');
  rewrite(scope, (js) =>
    js.replace(heading, (_, name) => `;${name} = $B.pausable(${name});\nfunction* ${name}`),
  );
}

/** The function that is being called from a statement that can pause. */
let expected: Py;
let straightDepth = 0;

export function runStraight(steps: Steps): Py {
  straightDepth++;
  try {
    let step = steps.next();
    while (!step.done) step = steps.next();
    return step.value;
  } finally {
    straightDepth--;
  }
}

export function* stepsOf(callable: Py, values: Py[], position?: number): Steps {
  const inner = callable?.im_func ?? callable;
  if (!inner?.$isPausable) return $B.$call_with_position(callable, position, ...values);
  expected = inner;
  return yield* call(callable, ...values);
}

/** `pause` is given its turn after each call. */
export function providePauses(pause: () => Steps): void {
  $B.pausable = (steps: (...values: Py[]) => Steps) => {
    const start = (...values: Py[]): Py => {
      const canPause = expected === start;
      expected = undefined;
      return canPause ? steps(...values) : runStraight(steps(...values));
    };
    return Object.assign(start, { $isPausable: true });
  };
  function* callAndPause(callable: Py, position: number, ...values: Py[]): Steps {
    const result = yield* stepsOf(callable, values, position);
    if (straightDepth === 0) yield* pause();
    return result;
  }
  $B.pausing = {
    $call_with_position: callAndPause,
    call_attr: (owner: Py, name: string, position: number, ...values: Py[]) =>
      callAndPause($B.$getattr_pep657(owner, name, position), position, ...values),
  };
}
