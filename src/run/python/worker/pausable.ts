// A worker hears keys and answers only while it is idle, and cannot sleep without spinning. So a
// program is compiled to generators, which can pause at a call:
//
//   def play():                   play = $B.pausable(function* () {
//       while True:        ──►      while (true)
//           screen.update()           yield* $B.andPause(yield* $B.stepsOf(…))
//
// That is done for each call that may lead to input(), and, in a program that draws or sleeps, for
// each statement that is a call. Called in any other way, as by sorted(), a function runs straight through.
import { $B, type Py } from './brython.ts';
import { compileCall } from './calls.ts';
import { childrenOf, is, rewrite } from './syntax-tree.ts';

/** Yields the milliseconds for which it would like to rest. */
export type Steps = Generator<number, Py, void>;
/** The rest that lasts until a line is typed. */
export const UNTIL_ANSWERED = Infinity;

export interface Pauses {
  afterStatements: boolean;
  /** The names of the functions that may call input(). */
  asking: string[];
}

const SCOPES = ['FunctionDef', 'AsyncFunctionDef', 'ClassDef', 'Lambda', 'GeneratorExp'];
const MAY_WAIT = /\b(turtle|sleep)\b/;
/** A function's text, with its indent and its name. */
export const FUNCTION = /^([ \t]*)def (\w+).*(?:\n(?:\1[ \t].*|[ \t]*(?:#.*)?|\1\).*)$)*/gm;

/** Going by names alone. Where that misses a call, the program is replayed, which is only slower. */
export function pausesFor(texts: string[]): Pauses {
  const functions = texts.flatMap((text) => [...text.matchAll(FUNCTION)]);
  const asking = new Set(texts.some((text) => /\binput\b/.test(text)) ? ['input'] : []);
  for (const name of asking) {
    const calling = new RegExp(`\\b${name} *\\(`);
    for (const [text, , caller = ''] of functions) if (calling.test(text)) asking.add(caller);
  }
  return { afterStatements: texts.some((text) => MAY_WAIT.test(text)), asking: [...asking] };
}

function withinScope(node: Py, found: Py[] = []): Py[] {
  // A function's defaults and decorators are worked out where it is defined, and do not pause.
  const children = is(node, 'FunctionDef') ? node.body : childrenOf(node);
  for (const child of children) {
    found.push(child);
    if (!is(child, ...SCOPES)) withinScope(child, found);
  }
  return found;
}

function pausingCalls(nodes: Py[], { afterStatements, asking }: Pauses): Set<Py> {
  const asks = (node: Py): boolean =>
    is(node, 'Call') && asking.includes(node.func.id ?? node.func.attr);
  const statements = afterStatements ? nodes.filter((node) => is(node, 'Expr', 'Assign')) : [];
  const values = statements.map(({ value }) => value).filter((value) => is(value, 'Call'));
  return new Set([...values, ...nodes.filter(asks)]);
}

/** It compiles the scope's calls, so it comes before any other change to them. */
export function makePausable(scope: Py, pauses: Pauses): void {
  const nodes = withinScope(scope);
  for (const node of nodes) if (is(node, ...SCOPES)) makePausable(node, pauses);
  const canPause =
    is(scope, 'Module', 'FunctionDef') && !nodes.some((node) => is(node, 'Yield', 'YieldFrom'));
  const calls = pausingCalls(canPause ? nodes : [], pauses);
  for (const node of nodes.filter((each) => is(each, 'Call'))) {
    compileCall(node, (callee, values) =>
      calls.has(node)
        ? `(yield* $B.andPause(yield* $B.stepsOf(${callee}, [${values}])))`
        : `${callee}(${values})`,
    );
  }
  for (const node of nodes.filter((each) => is(each, 'ListComp', 'SetComp', 'DictComp'))) {
    if (withinScope(node).some((inner) => calls.has(inner)))
      rewrite(node, (js) => `(yield* ${js.replace('function(', 'function* (')})`);
  }
  if (calls.size === 0 || is(scope, 'Module')) return;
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

// eslint-disable-next-line require-yield
function* finished(result: Py): Steps {
  return result;
}

/**
 * A function of the library can pause too, if it is given `$steps`. This is no generator itself, so
 * that it has left the stack by the time that the steps are taken.
 */
export function stepsOf(callable: Py, values: Py[]): Steps {
  if (callable.$steps) return callable.$steps(...values);
  const callee = typeof callable === 'function' ? callable : $B.callee(callable);
  if (!callee.$pausable) return finished(callee(...values));
  expected = callee.$pausable;
  return callee(...values);
}

/** `pause` is given its turn after each call. */
export function providePauses(pause: () => Steps): void {
  $B.pausable = (steps: (...values: Py[]) => Steps) => {
    const start = (...values: Py[]): Py => {
      const canPause = expected === start;
      expected = undefined;
      return canPause ? steps(...values) : runStraight(steps(...values));
    };
    return Object.assign(start, { $pausable: start });
  };
  $B.stepsOf = stepsOf;
  $B.andPause = function* (result: Py): Steps {
    if (straightDepth === 0) yield* pause();
    return result;
  };
}
