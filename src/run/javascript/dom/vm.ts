// What jsdom gets for Node's `vm`. A worker has one realm, so a window's scripts run `with` it.
import runAsScript from 'run-as-script';

/** The windows whose scripts run among the worker's own globals. */
const shared = new WeakSet<object>();
let isSharing = false;

/** The scripts in that window's first HTML are left for the caller to run. */
export function shareGlobalObject<T>(makeWindow: () => T): T {
  isSharing = true;
  try {
    return makeWindow();
  } finally {
    isSharing = false;
  }
}

export function createContext(window: object): void {
  if (isSharing) shared.add(window);
}

export const isContext = (): boolean => true;

/** jsdom asks for the language's globals with no `options`, and runs scripts with them. */
export function runInContext(code: string, window: object, options?: object): unknown {
  const run = (text: string): unknown =>
    runAsScript(text, '/script.js', shared.has(window) ? globalThis : window);
  if (options) return isSharing ? undefined : run(code);
  if (code === 'this' || code === 'globalThis') return window;
  if (code === 'eval') return run;
  if (code !== 'Function') return Reflect.get(globalThis, code);
  return new Proxy(Function, {
    apply: (make, _, values) => run(`(${make(...values)})`),
    construct: (make, values) => run(`(${make(...values)})`) as object,
  });
}
