import type { Job } from './messages.ts';

// eslint-disable-next-line no-eval -- Running a stranger's code is this worker's job.
const globalEval = eval;

/** `name` is what stacks call it. */
export function evaluate<T>(code: string, name: string): T {
  return globalEval(`${code}\n//# sourceURL=${name}`);
}

/** The default export of a runtime that came with the job, if it did. It asks `given` for other modules. */
export function loadLibrary<T>(
  job: Job,
  name: string,
  given?: (name: string) => unknown,
): T | undefined {
  const text = job.libraries[name];
  if (!text) return undefined;
  const code = `(function (given) {${text}\nreturn treering; })`;
  return evaluate<(given: unknown) => T>(code, 'node:internal')(given);
}
