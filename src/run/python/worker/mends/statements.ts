import { $B, type Py } from '../brython.ts';
import { changed, is, rewrite } from '../syntax-tree.ts';
import { refusingStopIteration } from './generators.ts';
import { delayingReturns } from './handling.ts';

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

function isText(node: Py): boolean {
  return is(node, 'Expr') && is(node.value, 'Constant') && typeof node.value.value === 'string';
}

function mendFunctions(): void {
  const { prototype } = $B.ast.FunctionDef;
  const { to_js: toJs } = prototype;
  prototype.to_js = function (scopes: Py): string {
    if (this.$is_lambda) return toJs.call(this, scopes);
    // A docstring has to stay first.
    const docstring = this.body.slice(0, 1).filter(isText);
    let body = delayingReturns(this.body.slice(docstring.length));
    if (scopes.symtable.table.blocks.get(this[$B.ID]).generator) body = refusingStopIteration(body);
    return toJs.call(changed(this, { body: [...docstring, ...body] }), scopes);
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
      if (isText(first)) rewrite(first.value, (js) => `$B.dedented(${js})`);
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
