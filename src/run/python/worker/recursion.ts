import { None, type Py } from './brython.ts';
import { FUNCTION } from './pausable.ts';

const CHOICE = /\b(if|while|for|try|with|match|and|or|assert|raise|yield)\b/;

/** Whether it was one function that called itself, on the same object, with nothing in it that could stop it. */
function isEndless(error: Py, sources: ReadonlyMap<string, string>): boolean {
  const frames: Py[] = [];
  for (let entry = error.__traceback__; entry && entry !== None; entry = entry.tb_next)
    frames.push(entry.tb_frame);
  const [outer, inner] = frames.slice(Math.floor(frames.length / 2));
  if (!inner) return false;
  const [name, variables, , , callee] = outer;
  if (inner[4] !== callee || inner[1].self !== variables.self) return false;
  const functions = [...(sources.get(outer.__file__) ?? '').matchAll(FUNCTION)];
  const named = functions.filter(([, , each]) => each === name);
  return named.length > 0 && named.every(([text]) => !CHOICE.test(text));
}

/** Whether JavaScript's stack ended first, where Python's own limit might never have been reached. */
export function isBeyondOurStack(error: Py, sources: ReadonlyMap<string, string>): boolean {
  return Boolean(error.$isEndOfStack) && !isEndless(error, sources);
}
