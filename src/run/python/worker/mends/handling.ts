// `try`, `with` and `raise`. Each frame notes the error that it is handling, as `$current_exception`.
import { $B, builtins, call, None, type Py } from '../brython.ts';
import { changed, childrenOf, compiled, is, raw, rewrite } from '../syntax-tree.ts';
import { replace } from './replace.ts';

/** Brython runs a `try`'s `else` after a `break` or a `continue` too, and can skip it in a generator. */
const TEST_FOR_ELSE = /if\(\$B\.count_frames\(\) == stack_length_\w+ && ! failed\w+\)/;
/** These take a generator's callers to be the same as when its `try` began. */
const TEST_FOR_RETURN = /if \(\$B\.count_frames\(\) < stack_length_\w+\)/;
const RESET_OF_CALLERS = /\$B\.del_exc\(frame\)\s+(?=\$B\.frame_obj = save_frame_obj_)/g;

// However a block is left, the error being handled is the one from before the statement, or the one
// that leaves the block.
const NOTE_EARLIER = 'const $earlier = frame.$current_exception;';
const OPENING = '{ let $handled = $earlier; try {';
const CLOSING = `} catch (error) { $B.set_exc(error, frame); $handled = error; throw error }
finally { frame.$current_exception = $handled } }`;

function restoring(block: Py[]): Py[] {
  return block.length > 0 ? [raw(OPENING), ...block, raw(CLOSING)] : block;
}

function mendTry(): void {
  const { prototype } = $B.ast.Try;
  const { to_js: toJs } = prototype;
  prototype.to_js = function (scopes: Py): string {
    // Brython breaks down on a `nonlocal` within a scope that has no node, as a `try`'s has not.
    const naming = compiled(() => {
      scopes.at(-1).ast = this;
      return '';
    });
    const body =
      this.handlers.length > 0 ? [...this.body, raw(';$hasEnded = true')] : restoring(this.body);
    const statement = changed(this, {
      body: [naming, ...body],
      handlers: this.handlers.map((each: Py) => changed(each, { body: restoring(each.body) })),
      orelse: restoring(this.orelse),
      finalbody: restoring(this.finalbody),
    });
    const js = toJs
      .call(statement, scopes)
      .replace(TEST_FOR_ELSE, 'if ($hasEnded)')
      .replace(TEST_FOR_RETURN, 'if (false)')
      .replace(RESET_OF_CALLERS, () => 'if ($B.frame_obj?.frame !== frame) ');
    return `{ ${NOTE_EARLIER} let $hasEnded = false;\n${js}\n}`;
  };
}

function mendWith(): void {
  const { prototype } = $B.ast.With;
  const { to_js: toJs } = prototype;
  function compile(node: Py, [item, ...others]: Py[], scopes: Py): string {
    const inner = compiled(() => compile(node, others, scopes));
    const body = others.length > 0 ? [inner] : restoring(node.body);
    const js = toJs.call(changed(node, { items: [item], body }), scopes);
    return `{ ${NOTE_EARLIER} ${OPENING}\n${js}\n${CLOSING} }`;
  }
  prototype.to_js = function (scopes: Py): string {
    return compile(this, this.items, scopes);
  };
}

/** Each `return` of this function that has a `finally` or an `__exit__` still to run. */
function earlyReturns(node: Py, isEarly = false): Py[] {
  if (is(node, 'Return')) return isEarly ? [node] : [];
  if (!is(node, 'If', 'For', 'While', 'Try', 'ExceptHandler', 'With', 'Match', 'match_case'))
    return [];
  const hasMoreToRun = isEarly || is(node, 'With') || node.finalbody?.length > 0;
  return childrenOf(node).flatMap((child) => earlyReturns(child, hasMoreToRun));
}

/** Brython leaves the function's frame at once. Here the `return` first jumps out of the body. */
export function delayingReturns(body: Py[]): Py[] {
  let block = body;
  for (const [index, node] of body.flatMap((each) => earlyReturns(each)).entries()) {
    const [result, returning, past] = ['result', 'returning', 'past'].map((n) => `$${n}${index}`);
    rewrite(node, (js) => {
      const noting = js.replace('return $B.trace_return_and_leave(frame, ', () => `${result} = (`);
      return `${noting};break ${returning};`;
    });
    block = [
      raw(`${past}: { let ${result}; ${returning}: {`),
      ...block,
      raw(`;break ${past} } return $B.trace_return_and_leave(frame, ${result}) }`),
    ];
  }
  return block;
}

/** Errors whose `__context__` has been settled since they were last raised. */
const settled = new WeakSet<Py>();

export function settleContext(error: Py, handled: Py): void {
  settled.add(error);
  if (!handled || handled === error) return;
  // A chain has no circles.
  for (let link = handled; link && link !== None; link = link.__context__)
    if (link.__context__ === error) link.__context__ = None;
  error.__context__ = handled;
}

function mendRaise(): void {
  // Brython does not look in the callers.
  $B.get_exc = (): Py => {
    let link = $B.frame_obj;
    while (link && !link.frame.$current_exception) link = link.prev;
    return link?.frame.$current_exception;
  };
  // Brython's drops the cause and the context of an error that is raised again.
  replace($B, '$raise', (raise, raised, cause) => {
    const made = (value: Py): Py =>
      $B.is_type(value) && builtins.issubclass(value, builtins.BaseException) ? call(value) : value;
    const error = raised && made(raised);
    if (!error || !$B.$isinstance(error, builtins.BaseException)) return raise(raised);
    if (cause !== undefined)
      Object.assign(error, { __cause__: made(cause), suppress_context: true });
    settleContext(error, $B.get_exc());
    throw error;
  });
  // Brython notes the context only for a `raise`.
  replace($B, 'set_exc', (setError, error, frame) => {
    if (error.__context__ === None && !settled.has(error)) settleContext(error, $B.get_exc());
    return setError(error, frame);
  });
}

export function mendHandling(): void {
  mendTry();
  mendWith();
  mendRaise();
}
