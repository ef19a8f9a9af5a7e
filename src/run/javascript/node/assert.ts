import port from 'assert/build/assert.js';
import { placeOf, PROJECT } from '../stack.ts';
import { isFile, readText } from './fs.ts';
import { inspect, util } from './util.ts';

type Check = (...values: unknown[]) => unknown;

/** All that failed, even if the program caught them, except those that it expected to fail. */
export const failedAssertions: unknown[] = [];

export function isAssertionError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'AssertionError';
}

// The port would print an error by itself, with the frames of this worker.
Reflect.deleteProperty(port.AssertionError.prototype, inspect.custom);

/** Node quotes the code that was false, where the port says only "false == true". */
function quoteFalsyLine(error: Error): void {
  const { path, line = 0 } = placeOf(error);
  const file = `${PROJECT}/${path}`;
  if (!isFile(file)) return;
  const code = readText(file).split('\n')[line - 1]?.trim().replace(/;$/, '');
  error.message = `The expression evaluated to a falsy value:\n\n  ${code}\n`;
}

function recording(check: Check): Check {
  return (...values) => {
    const before = failedAssertions.length;
    const fail = (error: unknown): never => {
      if (!isAssertionError(error)) throw error;
      if (check === port.ok && values.length === 1) quoteFalsyLine(error);
      failedAssertions.push(error);
      throw error;
    };
    try {
      const result = check(...values);
      // Any that failed meanwhile were inside `throws` or `rejects`.
      failedAssertions.splice(before);
      return result instanceof Promise ? result.catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  };
}

function recorded(checks: Record<string, Check>): object {
  const names = Object.keys(checks).filter((name) => !['AssertionError', 'strict'].includes(name));
  const wrapped = names.map((name) => [name, recording(checks[name] as Check)]);
  return Object.assign(recording(checks.ok as Check), Object.fromEntries(wrapped), {
    AssertionError: port.AssertionError,
  });
}

export const strictAssert = recorded(port.strict);
export const assert = Object.assign(recorded(port), { strict: strictAssert });
Object.assign(strictAssert, { strict: strictAssert });

Object.assign(util, {
  isDeepStrictEqual(a: unknown, b: unknown): boolean {
    try {
      port.deepStrictEqual(a, b);
      return true;
    } catch {
      return false;
    }
  },
});
