import { encodePath } from '../base/paths.ts';
import { message } from '../messages/messages.ts';
import type { InputLine, RunEvent, RunRequest } from '../run/protocol.ts';
import type { Target } from '../run/target.ts';
import { gatherFrom, type FileSet } from './runnable.ts';
import { addOutput, emptyTranscript, record, type Transcript, type Trouble } from './transcript.ts';

/** A run that nobody watches. */
export interface Attempt extends Transcript {
  /** `waiting` means that the program asked for more input than it was given. */
  ending: 'ended' | 'waiting' | 'too-slow';
  typed: InputLine[];
}

export interface RunOptions extends Partial<
  Pick<RunRequest, 'seed' | 'runsSkipped' | 'probe' | 'storage'>
> {
  patienceMs?: number;
}

export type RunUnattended = (
  target: Target,
  files: FileSet,
  answers: readonly InputLine[],
  options?: RunOptions,
) => Promise<Attempt>;

/** Where things are run. On the page, that is a `Sandbox`. */
export interface RunHost {
  run(request: RunRequest, listen: (event: RunEvent) => void): Promise<void>;
  hasStarted(runner: Target['runner']): boolean;
  answer(line: InputLine): void;
  stop(): void;
}

const PATIENCE_MS = 12_000;
/** Long enough for a runtime to start on a slow tablet. It applies until the run says something. */
const STARTING_PATIENCE_MS = 40_000;
export const SEED = 1;

const TOO_SLOW: Trouble = {
  message: message('It did not finish.'),
  hint: message('Is a loop running for ever?'),
};

export function troublesOf({ troubles, obstacle, ending }: Attempt): Trouble[] {
  const all = obstacle ? [...troubles, { message: obstacle.message }] : troubles;
  return ending === 'too-slow' ? [...all, TOO_SLOW] : all;
}

/** Sees each event first, and passes on what the attempt should hear. */
export type Interpret = (event: RunEvent, hear: (event: RunEvent) => void) => void;

export function unattendedIn(
  sandbox: RunHost,
  signal: AbortSignal,
  interpret: Interpret = (event, hear) => hear(event),
): RunUnattended {
  return async (target, set, answers, { patienceMs = PATIENCE_MS, seed = SEED, ...more } = {}) => {
    const files = await gatherFrom(set, target.path, target.root);
    const transcript = emptyTranscript();
    const typed: InputLine[] = [];
    let end: (ending: Attempt['ending']) => void = () => {};
    const ending = new Promise<Attempt['ending']>((resolve) => (end = resolve));
    const giveUp = (): void => end('too-slow');
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isStarting = !sandbox.hasStarted(target.runner);
    const hear = (event: RunEvent): void => {
      // Each test gets its own time, since a course's file may hold many slow ones.
      if (isStarting || event.kind === 'test') {
        isStarting = false;
        clearTimeout(timer);
        timer = setTimeout(giveUp, patienceMs);
      }
      record(transcript, event);
      if (event.kind === 'end' || event.kind === 'cannot-run') end('ended');
      if (event.kind === 'flooded') end('too-slow');
      if (event.kind !== 'input') return;
      const line = answers[typed.length];
      if (line === undefined) return end('waiting');
      typed.push(line);
      if (line !== null) addOutput(transcript, `${line}\n`, 'typed');
      sandbox.answer(line);
    };

    signal.throwIfAborted();
    signal.addEventListener('abort', giveUp);
    await sandbox.run(
      {
        target,
        files,
        address: encodePath(target.path),
        storage: [],
        seed,
        ...more,
        isUnattended: true,
      },
      (event) => interpret(event, hear),
    );
    timer ??= setTimeout(giveUp, isStarting ? STARTING_PATIENCE_MS : patienceMs);
    const attempt = { ending: await ending, typed, ...transcript };
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
    sandbox.stop();
    signal.throwIfAborted();
    return attempt;
  };
}
