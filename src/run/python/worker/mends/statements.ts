import { $B, type Py } from '../brython.ts';
import { childrenOf, is, rewrite } from '../syntax-tree.ts';

/** Brython runs a `try`'s `else` after a `break` or a `continue` too, and can skip it in a generator. */
const TEST_FOR_ELSE = /if\(\$B\.count_frames\(\) == stack_length_\w+ && ! failed\w+\)/;

/** Each `break` and `continue` that leaves this node. */
function jumpsOutOf(node: Py): Py[] {
  if (is(node, 'Break', 'Continue')) return [node];
  return (is(node, 'For', 'While') ? node.orelse : childrenOf(node)).flatMap(jumpsOutOf);
}

/** As from Python 3.13, a docstring loses the indentation that its later lines share. */
function mendDocstrings(): void {
  $B.dedented = (text: string): string => {
    const [first = '', ...rest] = text.split('\n');
    const margins = rest.map((line) => line.search(/[^ ]/)).filter((margin) => margin >= 0);
    const shared = new RegExp(`^ {0,${margins.length > 0 ? Math.min(...margins) : 0}}`);
    const lines = [first.replace(/^ +/, ''), ...rest.map((line) => line.replace(shared, ''))];
    return $B.String(lines.join('\n'));
  };
  for (const { prototype } of [$B.ast.FunctionDef, $B.ast.ClassDef]) {
    const { to_js: toJs } = prototype;
    prototype.to_js = function (scopes: unknown): string {
      // A lambda comes here too, with a body that is no list.
      const first = this.body[0];
      if (is(first, 'Expr') && is(first.value, 'Constant') && typeof first.value.value === 'string')
        rewrite(first.value, (js) => `$B.dedented(${js})`);
      return toJs.call(this, scopes);
    };
  }
}

export function mendStatements(): void {
  mendDocstrings();
  const { Assert, Try } = $B.ast;
  const { to_js: assertToJs } = Assert.prototype;
  const { to_js: tryToJs } = Try.prototype;
  // Brython works out the message even if the assertion holds.
  Assert.prototype.to_js = function (scopes: unknown): string {
    if (this.msg?.to_js) {
      rewrite(this.test, (js) => `(frame.$holds = $B.$bool(${js}))`);
      rewrite(this.msg, (js) => `(frame.$holds || ${js})`);
    }
    return assertToJs.call(this, scopes);
  };
  Try.prototype.to_js = function (scopes: unknown): string {
    // Without an `except`, it would blame the last line of the `finally`.
    if (this.handlers.length === 0) {
      const noting = 'catch (error) { $B.set_exc(error, frame); throw error }';
      rewrite(this.body[0], (js) => `try {\n${js}`);
      rewrite(this.body.at(-1), (js) => `${js}\n} ${noting}`);
    }
    // However an `except` is left, the error that was being handled before it is so again.
    const earlier = `$earlierError_${this.lineno}`;
    const restore = `frame.$current_exception = ${earlier}`;
    rewrite(this.body[0], (js) => `var ${earlier} = frame.$current_exception;\n${js}`);
    for (const jump of this.handlers.flatMap(jumpsOutOf))
      rewrite(jump, (js) => `${restore};\n${js}`);
    const hasEnded = `$hasEnded_${this.lineno}`;
    if (this.orelse.length > 0) {
      rewrite(this.body[0], (js) => `var ${hasEnded} = false;\n${js}`);
      rewrite(this.body.at(-1), (js) => `${js}\n;${hasEnded} = true;`);
    }
    return tryToJs
      .call(this, scopes)
      .replaceAll('$B.del_exc(frame)', () => restore)
      .replace(TEST_FOR_ELSE, () => `if (${hasEnded})`);
  };
}
