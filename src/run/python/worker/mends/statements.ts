import { $B } from '../brython.ts';
import { rewrite } from '../syntax-tree.ts';

export function mendStatements(): void {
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
  // Without an `except`, it would blame the last line of the `finally`.
  Try.prototype.to_js = function (scopes: unknown): string {
    if (this.handlers.length === 0) {
      const noting = 'catch (error) { $B.set_exc(error, frame); throw error }';
      rewrite(this.body[0], (js) => `try {\n${js}`);
      rewrite(this.body.at(-1), (js) => `${js}\n} ${noting}`);
    }
    return tryToJs.call(this, scopes);
  };
}
