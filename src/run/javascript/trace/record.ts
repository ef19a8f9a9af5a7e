// Turns a run of JavaScript into one that is recorded.
import type { RecordRequest } from '../../protocol.ts';
import { NOT_SOURCE } from '../../target.ts';
import { Recorder } from '../../trace/recorder.ts';
import { halt, recordWith, send } from '../channel.ts';
import { parseFile } from '../modules/parse.ts';
import { stepPath } from '../stack.ts';
import { Hooks } from './hooks.ts';
import { ADDITIONS, ENTRY, instrument } from './instrument.ts';
import { isShown, noteOwnFile, noteProxies, open, spell, spellError } from './values.ts';

/** A program, or a test of it, may read a function's text. */
function hideAdditions(): void {
  const { toString: textOf } = Function.prototype;
  Function.prototype.toString = function toString(this: unknown): string {
    return textOf.call(this).replace(ADDITIONS, '');
  };
}

function interrupt(): never {
  throw new Error('It went on for too long.');
}

export function startRecording(request: RecordRequest): void {
  const language = { open, spell, spellError, isShown, interrupt, halt: () => halt('end') };
  const recorder = new Recorder(request, language, send);
  const files = new Map<string, Hooks>();
  const entry = {
    begin(path: string, globals: string[]): Hooks {
      const file = Object.assign(new Hooks(recorder, '', path), { globals });
      files.set(path, file);
      return file;
    },
    enter: (path: string, name: string): Hooks => new Hooks(recorder, name, path, files.get(path)),
  };
  Object.defineProperty(globalThis, ENTRY, { value: entry });
  noteProxies();
  hideAdditions();
  recordWith(recorder);
}

/** The text of a file, with hooks if it is the program's own. */
export function withHooks(source: string, file: string): string {
  const path = stepPath(file);
  if (NOT_SOURCE.test(path)) return source;
  const { code, declared } = instrument(source, parseFile(source, file).program, path);
  noteOwnFile(source, declared);
  return code;
}
