/** The global through which rewritten scripts reach the runner. */
export const HOOKS = '__treering';

export interface Hooks {
  /** Each turn of a loop takes one, and calls `check` when there is none. */
  fuel: number;
  check(path: string, line: number): void;
  /** The stand-in, if `value` is the page's location; otherwise `value`. */
  at(value: unknown): unknown;
  /** What to assign in `target = value`, where `target` may be the page's location. */
  assigned(target: unknown, value: unknown): unknown;
  /** What to give `import()` in place of `specifier`. */
  imported(base: string, path: string, line: number, specifier: unknown): string;
  meta(base: string): object;
}

export function provideHooks(hooks: Hooks): void {
  Object.defineProperty(globalThis, HOOKS, { value: hooks });
}
