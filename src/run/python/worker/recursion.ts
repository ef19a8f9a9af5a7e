import { LIBRARY_FOLDER } from '../library-format.ts';
import { $B, type Py, raise } from './brython.ts';
import { FUNCTION } from './pausable.ts';

/** What could stop a function that calls itself, or count how often it did. */
const CHOICE = /\b(if|while|for|try|with|match|and|or|assert|raise|yield|global|nonlocal)\b|\+=/;

/** Whether one function called itself, on the same object, with nothing in it that could stop it. */
export function isEndless(frames: Py[], sources: ReadonlyMap<string, string>): boolean {
  const [inner, outer] = frames.slice(Math.floor(frames.length / 2));
  if (!outer) return false;
  const [name, variables, , , callee] = outer;
  if (inner[4] !== callee || inner[1].self !== variables.self) return false;
  const functions = [...(sources.get(outer.__file__) ?? '').matchAll(FUNCTION)];
  const named = functions.filter(([, , each]) => each === name);
  return named.length > 0 && named.every(([text]) => !CHOICE.test(text));
}

/** What CPython writes in C, such as `print` and `lru_cache`, does not count towards its limit. */
function isCounted(file: string): boolean {
  return !file.startsWith(`${LIBRARY_FOLDER}_`) && file !== `${LIBRARY_FOLDER}functools.py`;
}

/** `innermost` is a link in Brython's list of frames. */
function depthOf(innermost: Py): number {
  let depth = 0;
  let link = innermost;
  for (; link && link.$depth === undefined; link = link.prev)
    if (isCounted(link.frame.__file__ ?? '')) depth++;
  innermost.$depth = depth + (link?.$depth ?? 0);
  return innermost.$depth;
}

export function countCallsAsCPython(): void {
  const { enter_frame: enter } = $B;
  $B.enter_frame = (frame: Py, file: string, line: number): void => {
    const { recursion_limit: limit, frame_obj: link } = $B;
    if (!link || link.count < limit) return enter(frame, file, line);
    if (isCounted(file) && depthOf(link) >= limit)
      raise('RecursionError', 'maximum recursion depth exceeded');
    $B.recursion_limit = Infinity;
    try {
      enter(frame, file, line);
    } finally {
      $B.recursion_limit = limit;
    }
  };
}
