// The worker's way out. One worker runs one job, so here and under node/ state lives in modules.
import { limitOutput } from '../limit-output.ts';
import type { RunEvent } from '../protocol.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { FromWorker } from './messages.ts';

const post: (message: FromWorker) => void = postMessage.bind(globalThis);
const postLimited = limitOutput(post);

/** How many answers and stuck tests of earlier attempts are yet to be passed. */
let behind = 0;
let isOver = false;
/** Set for a run that is recorded. */
export let recorder: Recorder | undefined;

export function recordWith(given: Recorder): void {
  recorder = given;
}

export function fallBehind(milestones: number): void {
  behind = milestones;
}

export function passMilestone(): void {
  behind--;
}

export function isCatchingUp(): boolean {
  return behind > 0;
}

export function hasEnded(): boolean {
  return isOver;
}

export function send(message: FromWorker): void {
  if (message.kind === 'error') recorder?.takes(message);
  if (!isOver) post(message);
}

/** Leaves out what an earlier attempt has told already. */
export function tell(event: RunEvent): void {
  if (recorder?.takes(event)) return;
  if (!isOver && !isCatchingUp()) postLimited(event);
}

/** The runner ends the worker on hearing this. Whatever the program does until then is unseen. */
export function leave(kind: 'end' | 'blocked'): void {
  recorder?.end();
  send({ kind });
  isOver = true;
}

/** Leaves from the middle of the program's own code. */
export function halt(kind: 'end' | 'blocked'): never {
  leave(kind);
  throw new Error('The program has stopped.');
}
