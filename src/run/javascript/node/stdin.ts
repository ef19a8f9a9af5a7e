import { Readable } from 'readable-stream';
import { message } from '../../../messages/messages.ts';
import { halt, passMilestone, recorder, send, tell } from '../channel.ts';
import type { Answer } from '../messages.ts';
import { skipTo } from './clock.ts';
import { loop } from './loop.ts';

let earlier: Answer[] = [];
let isAtEnd = false;
let isAsking = false;
let hear: (line: string | null) => void = () => {};

export const stdin = Object.assign(new Readable({ read() {} }), {
  fd: 0,
  setRawMode: (): Readable => stdin,
});

/** The readers of lines that are open on `stdin`. One that nobody listens to is not waited for. */
export const lineReaders = new Set<{ wantsLine(): boolean; awaitsEnd(): boolean }>();

export function replayAnswers(answers: Answer[]): void {
  earlier = [...answers];
}

export function hearAnswer(line: string | null): void {
  hear(line);
}

function accept(line: string | null): string | null {
  isAtEnd = line === null;
  return line;
}

function replay({ line, at }: Answer): string | null {
  if (!loop.isUnattended) skipTo(at);
  passMilestone();
  return accept(line);
}

function explainEnd(): void {
  tell({ kind: 'note', message: message('When there is no more to type, press End input.') });
}

/** For a program that stands still until it has its line. Null at the end. */
export function readLineNow(): string | null {
  // One that asks until it likes the answer would never stop.
  if (isAtEnd) throw new Error('The program asked for another line, but the input has ended.');
  if (recorder) return accept(recorder.readLine());
  const answer = earlier.shift();
  if (answer) return replay(answer);
  return halt('blocked');
}

export function readAllNow(): string {
  explainEnd();
  let text = '';
  while (!isAtEnd) {
    const line = readLineNow();
    if (line !== null) text += `${line}\n`;
  }
  return text;
}

function isWanted(): boolean {
  if (stdin.listenerCount('readable') > 0) return true;
  if (!stdin.readableFlowing) return false;
  const hasOtherListeners = stdin.listenerCount('data') > lineReaders.size;
  return hasOtherListeners || [...lineReaders].some((reader) => reader.wantsLine());
}

function isEndAwaited(): boolean {
  if (lineReaders.size === 0) return stdin.listenerCount('end') > 0;
  return [...lineReaders].some((reader) => reader.awaitsEnd());
}

function deliver(line: string | null): void {
  isAsking = false;
  stdin.push(line === null ? null : `${line}\n`);
}

function ask(): void {
  if (recorder) return loop.complete(() => deliver(readLineNow()));
  const answer = earlier.shift();
  if (answer) return loop.complete(() => deliver(replay(answer)));
  if (isEndAwaited()) explainEnd();
  hear = (line) => loop.complete(() => deliver(accept(line)));
  send({ kind: 'input' });
}

loop.pollInput = () => {
  const wantsLine = !isAtEnd && isWanted();
  if (wantsLine && !isAsking) {
    isAsking = true;
    ask();
  }
  return wantsLine;
};
