import { $B, type Py } from '../brython.ts';
import { is, rewrite } from '../syntax-tree.ts';
import { refuseStopIteration } from './generators.ts';
import { delayReturns } from './handling.ts';

/** Brython skips a loop's `else` after a `break` that a `finally` has called off. */
function mendLoops(): void {
  for (const { prototype } of [$B.ast.For, $B.ast.While]) {
    const { to_js: toJs } = prototype;
    prototype.to_js = function (scopes: Py): string {
      const js: string = toJs.call(this, scopes);
      if (this.orelse.length === 0) return js;
      const [, flag] = /var (no_break_\w+)/.exec(js) ?? [];
      const breaking = new RegExp(`${flag} = false\\s+break`, 'g');
      return `${flag}: {\n${js.replace(breaking, `break ${flag}`)}\n}`;
    };
  }
}

function mendFunctions(): void {
  const { prototype } = $B.ast.FunctionDef;
  const { to_js: toJs } = prototype;
  prototype.to_js = function (scopes: Py): string {
    // What `compile` has made may be run many times.
    if (!this.$is_lambda && !this.$isMended) {
      this.$isMended = true;
      this.body.forEach(delayReturns);
      if (scopes.symtable.table.blocks.get(this[$B.ID]).generator)
        this.body.forEach(refuseStopIteration);
    }
    return toJs.call(this, scopes);
  };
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
  mendFunctions();
  mendLoops();
  const { Assert } = $B.ast;
  const { to_js: assertToJs } = Assert.prototype;
  // Brython works out the message even if the assertion holds.
  Assert.prototype.to_js = function (scopes: unknown): string {
    if (this.msg?.to_js) {
      rewrite(this.test, (js) => `(frame.$holds = $B.$bool(${js}))`);
      rewrite(this.msg, (js) => `(frame.$holds || ${js})`);
    }
    return assertToJs.call(this, scopes);
  };
}
