// Brython makes each call through a function of its own, which takes as much of the stack as the
// function that is called. A worker's stack then ends before Python's limit of 1,000 calls. So the
// program's own calls first look up a JavaScript function, and then call it themselves:
//
//   fib(n)           ──►  $B.callee(fib)(n)
//   tree.walk(n)     ──►  $B.method_callee(tree, 'walk')(n)
import { $B, builtins, call, namesOf, type Py } from './brython.ts';
import { checkedFunction, checkMethodCall } from './mends/signatures.ts';
import { replace } from './mends/replace.ts';
import { childrenOf, is, rewrite } from './syntax-tree.ts';

export type Callee = ((...values: Py[]) => Py) & { $pausable?: Py; $steps?: Py };

/** `write` is given the JavaScript of the callee and of the arguments. */
export function compileCall(node: Py, write: (callee: string, values: string) => string): void {
  const head = is(node.func, 'Attribute') ? node.func.value : node.func;
  const { to_js: original } = node;
  node.to_js = (scopes: Py): string => {
    let headJs = '';
    rewrite(head, (js) => {
      // A number is compiled to itself.
      headJs = String(js);
      return js;
    });
    // Brython writes `$B.call_attr(head, 'name', position, values)`, or the like without a name.
    const js = original.call(node, scopes);
    const rest = js.slice(js.indexOf('(') + 1 + headJs.length, -1);
    const [opening = '', name] = /^(?:, ('[^']*'))?, \d+, /.exec(rest) ?? [];
    const callee = name ? `$B.method_callee(${headJs}, ${name})` : `$B.callee(${headJs})`;
    return write(callee, rest.slice(opening.length));
  };
}

/** A bound function takes none of the stack. */
function bound(method: Callee, self: Py): Callee {
  const made: Callee = method.bind(undefined, self);
  if (method.$pausable) made.$pausable = method.$pausable;
  return made;
}

function callee(callable: Py): Callee {
  if (callable.ob_type === $B.function) return callable;
  if (callable.ob_type === $B.method && callable.im_func.ob_type === $B.function)
    return bound(callable.im_func, callable.im_self);
  return checkedFunction(callable) ?? ((...values) => call(callable, ...values));
}

function methodCallee(owner: Py, name: string): Callee {
  const kind = $B.get_class(owner);
  if (kind.tp_funcs && kind !== $B.module && kind !== builtins.type && kind !== builtins.super) {
    return (...values) => {
      checkMethodCall(kind, name, values);
      return $B.call_attr(owner, name, undefined, ...values);
    };
  }
  // The usual case, without making Python's object for a bound method.
  const isPlain = kind.ob_type === builtins.type && !kind.$own_getattribute && !owner.tp_name;
  const method = isPlain && namesOf(kind)[name];
  if (method?.ob_type === $B.function && namesOf(owner)?.[name] === undefined)
    return bound(method, owner);
  return callee($B.$getattr(owner, name));
}

function compileCalls(node: Py): void {
  // What `compile` has made may be run many times.
  if (is(node, 'Call') && !Object.hasOwn(node, 'to_js'))
    compileCall(node, (callee, values) => `${callee}(${values})`);
  for (const child of childrenOf(node)) compileCalls(child);
}

export function provideCalls(): void {
  replace($B, 'js_from_root', (compile, source) => {
    // Only `eval` and `exec` give namespaces.
    if (source.namespaces) compileCalls(source.ast);
    return compile(source);
  });
  Object.assign($B, { callee, method_callee: methodCallee });
}
