// Makes a recording inside a runner's worker. A language's hooks tell it where the program is.
import type { InputLine, RecordRequest, RunEvent } from '../protocol.ts';
import type { Command } from '../python/turtle/commands.ts';
import { MOST_MOMENTS, type Moment, type Printed } from './recording.ts';
import { shortened, textOf } from './values.ts';
import { Watcher, type Call, type VariableReader } from './watcher.ts';

const MOST_CHARACTERS = 2_000_000;
const MOST_PRINTED = 100_000;
const MOST_DRAWN = 40_000;
/** The hooks use the stack too, so Python's would end near 700 in a program that runs well. */
const MOST_DEPTH = 500;
/** Looking at a great deal of data at every moment is slow. */
const LONGEST_RECORDING_MS = 4000;
/** How long a run is followed, unrecorded, on the way to its end. */
const LONGEST_FOLLOWED_MS = 3000;
const MOMENTS_PER_CLOCK_READING = 64;

/** Taken before a program is given a clock of its own, which moves whenever it is read. */
const now = performance.now.bind(performance);

export interface Language extends VariableReader {
  /** A thrown value, as the last line of its trace. */
  spellError(error: unknown): string;
  /** Ends the program. */
  halt(): never;
  /** Fails the test that is running. */
  interrupt(): never;
}

/** What has been recorded of a program, or of the test that is running. */
class Take {
  readonly moments: Moment[] = [];
  readonly watcher: Watcher;
  /** These wait for the next moment. */
  output: Printed[] = [];
  drawn: Command[] = [];
  printedInAll = 0;
  drawnInAll = 0;
  /** Of moments, recorded or not. */
  count = 0;
  since = now();
  isCut = false;
  isTooDeep = false;
  isEndless = false;

  constructor(language: Language) {
    this.watcher = new Watcher(language);
  }

  get isFull(): boolean {
    return (
      this.moments.length >= MOST_MOMENTS ||
      this.watcher.characters > MOST_CHARACTERS ||
      this.printedInAll > MOST_PRINTED ||
      this.drawnInAll > MOST_DRAWN
    );
  }
}

export class Recorder {
  readonly #request: RecordRequest;
  readonly #language: Language;
  readonly #send: (event: RunEvent) => void;
  #take: Take;
  #answered = 0;
  #first: Call | undefined;
  #latest: Call | undefined;
  #thrown: { error: unknown; path: string; line: number } | undefined;
  /** A program can replace the built-in functions that we use with its own. */
  #isLooking = false;
  #isOver = false;

  constructor(request: RecordRequest, language: Language, send: (event: RunEvent) => void) {
    this.#request = request;
    this.#language = language;
    this.#send = send;
    this.#take = new Take(language);
  }

  /** The line is about to run. This is where a run that has gone on too long is stopped. */
  line(call: Call, line: number): void {
    if (this.#isLooking) return;
    if (this.#isOver) this.#language.halt();
    call.line = line;
    const take = this.#take;
    const time = take.count % MOMENTS_PER_CLOCK_READING === 0 ? now() - take.since : 0;
    if (take.isCut) take.isEndless ||= time > LONGEST_FOLLOWED_MS;
    // A run whose start is passed over is known to get to its end.
    else if (call.depth > MOST_DEPTH && !this.#request.skip) this.#cutTooDeep();
    else if (take.moments.length > 0 && (take.isFull || time > LONGEST_RECORDING_MS)) this.cut();
    if (take.isEndless) this.#giveUp();
    this.#add('line', call);
  }

  /** Without a value, the function returns nothing. */
  gives(kind: 'return' | 'yield', call: Call, result?: { value: unknown }): void {
    this.#add(kind, call, () => (result ? textOf(result.value, this.#language) : ''));
  }

  /** An error is shown where it is first seen, and not again in each call that it ends. */
  threw(call: Call, error: unknown): void {
    if (this.#thrown && this.#thrown.error === error) return;
    this.#thrown = { error, path: call.path, line: call.line };
    this.#add('error', call, () => shortened(this.#language.spellError(error)));
  }

  /** The program throws something itself, which may be what it has thrown before. */
  expectError(): void {
    this.#thrown = undefined;
  }

  /** Records no more. A run whose end matters goes on. */
  cut(): void {
    const take = this.#take;
    if (take.isCut) return;
    take.isCut = true;
    take.since = now();
    if (!this.#request.seeksEnd) this.#giveUp();
  }

  /** The next answer. Where there is none, the recording ends with the question. */
  readLine(): InputLine {
    const { input } = this.#request;
    const line = input[this.#answered++];
    if (typeof line === 'string') this.#print(`${line}\n`, 'typed');
    if (line !== undefined) return line;
    if (input.at(-1) === null) return null;
    if (this.#latest) this.#add('input', this.#latest);
    this.#finish();
    return this.#language.halt();
  }

  draw(command: Command): void {
    const take = this.#take;
    if (take.isCut || command.op === 'glide' || take.drawnInAll > MOST_DRAWN) return;
    take.drawn.push(command);
    take.drawnInAll++;
  }

  /** Hears each event of the run, and says whether that is all that need be done with it. */
  takes(event: RunEvent): boolean {
    if (event.kind === 'output') this.#print(event.text, event.isError ? 'error' : 'printed');
    if (event.kind === 'error') this.#noteUncaught(event);
    if (event.kind === 'test' && this.#request.test !== undefined) {
      if (event.name === this.#request.test && event.outcome === 'failed') this.#finish();
      else this.#take = new Take(this.#language);
    }
    return event.kind === 'output';
  }

  /** The program is over. */
  end(): void {
    const { moments, output } = this.#take;
    const endsWithError = moments.at(-1)?.kind === 'error' && output.length === 0;
    if (this.#first && !endsWithError) this.#add('end', this.#first);
    this.#finish();
  }

  /** At the top level of a file there may be no hook to catch it. */
  #noteUncaught({ message, path, line }: RunEvent & { kind: 'error' }): void {
    const call = this.#latest;
    const isSeen = this.#thrown && this.#thrown.path === path && this.#thrown.line === line;
    if (!call || isSeen || this.#take.moments.at(-1)?.kind === 'error') return;
    if (typeof message === 'string') this.#add('error', call, () => shortened(message));
  }

  #print(text: string, kind: Printed['kind']): void {
    const take = this.#take;
    if (take.isCut || take.printedInAll > MOST_PRINTED) return;
    const last = take.output.at(-1);
    const kept = shortened(text, MOST_PRINTED);
    if (last?.kind === kind) last.text += kept;
    else take.output.push({ text: kept, kind });
    if (take.moments.length > 0) take.printedInAll += kept.length;
    // Of what is printed while moments are passed over, only the end is kept.
    else if (last && last.text.length > MOST_PRINTED) last.text = `…${last.text.slice(-2000)}`;
  }

  #add(kind: Moment['kind'], call: Call, value?: () => string): void {
    if (this.#isLooking || this.#isOver) return;
    const take = this.#take;
    this.#first ??= call;
    // After a return, it is the caller that goes on.
    this.#latest = kind === 'return' ? (call.caller ?? call) : call;
    take.count++;
    if (take.isCut || take.count <= (this.#request.skip ?? 0)) return;
    if (take.moments.length === 0) take.since = now();
    this.#isLooking = true;
    try {
      const moment: Moment = { kind, call: 0, line: call.line };
      take.moments.push(moment);
      moment.value = value?.();
      take.watcher.look(call, moment);
      if (take.output.length > 0) moment.output = take.output.splice(0);
      if (take.drawn.length > 0) moment.drawn = take.drawn.splice(0);
    } catch {
      // The stack may have run out. That must not become an error of the program's.
      take.moments.pop();
      this.#cutTooDeep();
    } finally {
      this.#isLooking = false;
    }
  }

  #cutTooDeep(): void {
    this.#take.isTooDeep = true;
    this.cut();
  }

  /** Only once a test has failed do we hear whether it was the one that is wanted. */
  #giveUp(): never {
    this.#take.isEndless = true;
    if (this.#request.test !== undefined) this.#language.interrupt();
    this.#finish();
    return this.#language.halt();
  }

  #finish(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    const { moments, isCut, isTooDeep, isEndless, count } = this.#take;
    const total = isEndless ? undefined : count;
    const json = JSON.stringify({ moments, isCut, isTooDeep, total });
    this.#send({ kind: 'recorded', json });
  }
}
