import { TreeringError } from '../../base/errors.ts';
import { encodePath } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import type { InputLine, RecordRequest, RunFiles } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { checkedRecording } from '../../run/trace/checked-recording.ts';
import { MOST_MOMENTS, type Recording } from '../../run/trace/recording.ts';
import type { RunHost } from '../attempt.ts';
import { emptyTranscript, record, type Transcript } from '../transcript.ts';
import { openingOf, type Aim, type Opening } from './opening.ts';

/** A run to step through. With the same seed and input, it is the one that the learner has just seen. */
export interface Subject {
  target: Target;
  gather(path: string): Promise<RunFiles>;
  seed: number;
  input: InputLine[];
  happened?: RecordRequest['happened'];
  aim: Aim;
  /** The name of the one test to record. */
  test?: string;
  runsSkipped?: boolean;
  retold?: Retold;
}

/** Adjusts a recording for display, when the program that ran is not exactly what the learner wrote. */
export type Retold = (recorded: Omit<Recorded, 'opening'>) => Omit<Recorded, 'opening'>;

export interface Recorded extends Recording {
  files: RunFiles;
  /** Its errors, notes and tests. The output is in the moments. */
  transcript: Transcript;
  /** How many moments before the first were passed over. */
  skipped: number;
  opening: Opening;
}

/** The recorder stops a long run itself, but not one that is stuck inside a single line. */
const PATIENCE_MS = 40_000;
/** Where only the end of a run is wanted, fewer moments leave more room for large values. */
const LAST_MOMENTS = MOST_MOMENTS / 10;

const STUCK = new TreeringError(
  'limit',
  message('One line of the program took too long, so it could not be recorded.'),
  message('Is a loop running for ever?'),
);

async function recordOnce(
  host: Pick<RunHost, 'run' | 'stop'>,
  { target, seed, runsSkipped }: Subject,
  files: RunFiles,
  request: RecordRequest,
  signal: AbortSignal,
): Promise<Omit<Recorded, 'opening'>> {
  signal.throwIfAborted();
  const transcript = emptyTranscript();
  let recording: Recording = { moments: [], isCut: false };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const done = new AbortController();
  const common = { address: encodePath(target.path), storage: [], isUnattended: true };
  try {
    await new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(STUCK), PATIENCE_MS);
      signal.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
      host
        .run({ ...common, target, files, seed, runsSkipped, record: request }, (event) => {
          if (event.kind === 'recorded') recording = checkedRecording(event.json) ?? recording;
          else if (event.kind === 'end') resolve();
          else record(transcript, event);
        })
        .catch(reject);
    });
  } finally {
    clearTimeout(timer);
    done.abort();
    host.stop();
  }
  return { ...recording, files, transcript, skipped: request.skip ?? 0 };
}

/**
 * Records a run. If it is too long, its start is kept, or its end when an error or a result is
 * wanted.
 */
export async function recordRun(
  host: Pick<RunHost, 'run' | 'stop'>,
  subject: Subject,
  signal: AbortSignal,
): Promise<Recorded> {
  const { target, input, happened, test, aim } = subject;
  const files = await subject.gather(target.path);
  const request = {
    input,
    happened,
    test,
    seeksEnd: aim.kind === 'error' || aim.kind === 'result',
  };
  let recorded = await recordOnce(host, subject, files, request, signal);
  const { isCut, total = 0 } = recorded;
  if (isCut && ranOutOfStack(recorded.transcript)) {
    // Recording uses extra stack, so the overflow may not be the program's fault. Do not show it.
    recorded.transcript.troubles = [];
  } else if (isCut && total > 0) {
    const skip = Math.max(total - LAST_MOMENTS, recorded.moments.length);
    recorded = await recordOnce(host, subject, files, { ...request, skip }, signal);
  }
  recorded = subject.retold?.(recorded) ?? recorded;
  const { moments, transcript } = recorded;
  // The recording was cut before the end that was wanted, so open at its last moment.
  if (recorded.isCut && request.seeksEnd)
    return { ...recorded, opening: { index: moments.length - 1 } };
  return { ...recorded, opening: openingOf(moments, aim, transcript.troubles[0]) };
}

/**
 * Whether the run overflowed the stack, going by the JavaScript or Python error's text. If so,
 * recording its end would show nothing new.
 */
function ranOutOfStack({ troubles, tests }: Transcript): boolean {
  return [...troubles, ...tests.slice(-1)].some(
    ({ message: words }) => typeof words === 'string' && /call stack|recursion/i.test(words),
  );
}
