// JavaScript's own errors: the end of its stack, or a fault in Brython. CPython would have had
// neither, so a program that caught one and went on would give a wrong result.
import type { Message } from '../../../messages/messages.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import { brokeDown, tooDeep } from '../obstacles.ts';
import { $B, builtins, call, None, type Py } from './brython.ts';
import { replace } from './mends/replace.ts';
import { isEndless } from './recursion.ts';

/** Brython knows these words only without the full stop. */
const END_OF_STACK_IN_SAFARI = 'RangeError: Maximum call stack size exceeded.';

export interface Breakdown {
  isEndOfStack: boolean;
  /** The innermost link of Brython's list of frames, at that moment. */
  link: Py;
}

/** Brython's calls itself for each frame, and so would end the stack for an error in a deep call. */
function tracebackOfNow(): Py {
  let inner = None;
  // The outermost frame is not the program's. With no `tb_lasti`, `traceback` goes by the line alone.
  for (let link = $B.frame_obj; link?.prev; link = link.prev) {
    const place = { tb_frame: link.frame, tb_lineno: link.frame.$lineno, tb_lasti: -1 };
    inner = { ob_type: $B.traceback, ...place, tb_next: inner };
  }
  return inner;
}

/** A traceback begins at the frame that the error has come up to. Brython's has that frame's callers too. */
function startTracebackAt(frame: Py, error: Py): void {
  if (error.__traceback__ === None) {
    error.$wholeTraceback = tracebackOfNow();
    error.__traceback__ = error.$wholeTraceback;
  }
  let entry = error.$wholeTraceback ?? None;
  while (entry !== None && entry.tb_frame !== frame) entry = entry.tb_next;
  if (entry !== None) error.__traceback__ = entry;
}

/** `tell` may be called with hardly any of the stack left. */
export function watchForBreakdowns(tell: (breakdown: Breakdown) => void): void {
  // Brython asks this wherever it turns the end of the stack into a RecursionError.
  replace($B, 'is_recursion_error', (ask, error) => {
    const isEndOfStack = ask(error) || String(error) === END_OF_STACK_IN_SAFARI;
    if (isEndOfStack) tell({ isEndOfStack, link: $B.frame_obj });
    return isEndOfStack;
  });
  replace($B, 'set_exc', (setError, error, frame) => {
    // It is this very object that is thrown on.
    if (!error.ob_type && $B.is_recursion_error(error))
      Object.assign(error, call(builtins.RecursionError, 'maximum recursion depth exceeded'));
    startTracebackAt(frame, error);
    setError(error, frame);
    if (error.ob_type === builtins.JavascriptError && frame.__file__?.startsWith(PROJECT_FOLDER))
      tell({ isEndOfStack: false, link: $B.frame_obj });
  });
}

/** Undefined for calls that would never have ended, since CPython gives a RecursionError too. */
export function whyBrokenDown(
  { isEndOfStack, link: innermost }: Breakdown,
  sources: ReadonlyMap<string, string>,
  entry: string,
): Message | undefined {
  const frames: Py[] = [];
  for (let link = innermost; link; link = link.prev) frames.push(link.frame);
  if (isEndOfStack && isEndless(frames, sources)) return undefined;
  const own = frames.find((frame) => sources.has(frame.__file__));
  const place = (own ? `${own.__file__}:${own.$lineno}` : entry).replace(PROJECT_FOLDER, '');
  return isEndOfStack ? tooDeep(place) : brokeDown(place);
}
