// What the code from instrument.ts calls as a program runs.
import type { RecordRequest, RunEvent } from '../../protocol.ts';
import { Recorder } from '../../trace/recorder.ts';
import type { Call } from '../../trace/watcher.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import { $B, isA, type Py, raise } from '../worker/brython.ts';
import { isShown, open, spell, spellError } from './values.ts';

/** Brython's: its name, its variables, its module's name, that module's variables, its function. */
type Frame = [string, Py, string, Py, Py?] & { __file__: string; $recorded?: PythonCall };

interface PythonCall extends Call {
  result?: { value: Py };
  hasFailed?: boolean;
}

/** The nearest of the program's own calls. Those of the library have no hooks. */
function callerOf(frame: Frame): Call | undefined {
  for (let link = $B.frame_obj; link; link = link.prev)
    if (link.frame !== frame && link.frame.$recorded) return link.frame.$recorded;
  return undefined;
}

/** Sets the hooks for one run. */
export function recordPython(
  request: RecordRequest,
  send: (event: RunEvent) => void,
  halt: () => never,
): Recorder {
  const interrupt = (): never => {
    raise('TimeoutError');
  };
  const language = { open, spell, spellError, isShown, halt, interrupt };
  const recorder = new Recorder(request, language, send);
  const files = new Map<Py, Call>();

  const callOf = (frame: Frame): PythonCall => {
    if (frame.$recorded) return frame.$recorded;
    const [name, locals, , globals] = frame;
    const caller = callerOf(frame);
    const call: PythonCall = {
      name: locals === globals ? '' : name,
      path: frame.__file__.slice(PROJECT_FOLDER.length),
      line: 0,
      caller,
      depth: caller ? caller.depth + 1 : 0,
      file: files.get(globals),
      variables: () => locals,
    };
    if (locals === globals) files.set(globals, call);
    frame.$recorded = call;
    return call;
  };
  const line = (frame: Frame, number: number): void => {
    const call = callOf(frame);
    // Whoever asks a generator for its next value is its caller.
    if (frame[1].$is_generator && $B.frame_obj?.frame === frame) call.caller = callerOf(frame);
    call.hasFailed = false;
    recorder.line(call, number);
  };
  const threw = (frame: Frame, thrown: Py): void => {
    const call = callOf(frame);
    call.hasFailed = true;
    const isOrderly = isA(thrown, 'SystemExit') || isA(thrown, 'GeneratorExit');
    if (!isOrderly) recorder.threw(call, thrown);
  };

  $B.$record = {
    line,
    threw,
    expectError: () => recorder.expectError(),
    result(frame: Frame, value: Py) {
      callOf(frame).result = { value };
      return value;
    },
    leave(frame: Frame) {
      const call = callOf(frame);
      if (!call.hasFailed && call.line > 0) recorder.gives('return', call, call.result);
    },
    yields(frame: Frame, value: Py) {
      recorder.gives('yield', callOf(frame), { value });
      return value;
    },
    lambda(frame: Frame, number: number, body: () => Py) {
      line(frame, number);
      try {
        const value = body();
        recorder.gives('return', callOf(frame), { value });
        return value;
      } catch (thrown) {
        threw(frame, thrown);
        throw thrown;
      }
    },
    /** A `for` comes back to its own line before each turn but the first. */
    turns(iterable: Py, frame: Frame, number: number, position: number): Iterable<Py> {
      const iterator = $B.make_js_iterator(iterable, frame, number, position);
      let hasBegun = false;
      const next = (): IteratorResult<Py> => {
        if (hasBegun) line(frame, number);
        hasBegun = true;
        return iterator.next();
      };
      return { [Symbol.iterator]: () => ({ next }) };
    },
  };
  return recorder;
}
