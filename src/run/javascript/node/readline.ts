import EventEmitter from 'events/events.js';
import type { Readable, Writable } from 'readable-stream';
import { lacking } from '../obstacle.ts';
import { lineReaders, stdin } from './stdin.ts';
import { util } from './util.ts';

type Reply = (line: string) => void;

interface Options {
  input: Readable;
  output?: Writable;
  prompt?: string;
}

class Interface extends EventEmitter {
  readonly input: Readable;
  readonly output: Writable | undefined;
  closed = false;
  #prompt: string;
  #reply: Reply | undefined;
  #unfinished = '';
  readonly #decoder = new TextDecoder();
  /** Of a `for await`: the lines that it has yet to take, and what wakes it. */
  #unread: string[] | undefined;
  #wakeIterator: (() => void) | undefined;
  #hasPrompted = false;

  constructor(first: Options | Readable, output?: Writable) {
    super();
    const options = 'input' in first ? first : { input: first, output };
    this.input = options.input;
    this.output = options.output;
    this.#prompt = options.prompt ?? '> ';
    this.input.on('data', this.#take).on('end', this.#finish).resume();
    if (this.input === stdin) lineReaders.add(this);
  }

  wantsLine(): boolean {
    return Boolean(this.#reply ?? this.#wakeIterator) || this.listenerCount('line') > 0;
  }

  /** A program that never prompts is a filter, which reads all that there is. */
  awaitsEnd(): boolean {
    return !this.#hasPrompted;
  }

  question(query: string, ...rest: unknown[]): unknown {
    if (this.closed)
      throw Object.assign(new Error('readline was closed'), { code: 'ERR_USE_AFTER_CLOSE' });
    // As in Node, a second question is dropped while the first is unanswered.
    if (this.#reply) return undefined;
    this.#reply = rest.find((value): value is Reply => typeof value === 'function');
    this.#show(query);
    return undefined;
  }

  prompt(): void {
    this.#show(this.#prompt);
  }

  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }

  getPrompt(): string {
    return this.#prompt;
  }

  write(text: string): void {
    this.output?.write(text);
  }

  pause(): this {
    this.input.pause();
    return this;
  }

  resume(): this {
    this.input.resume();
    return this;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.input.off('data', this.#take).off('end', this.#finish).pause();
    lineReaders.delete(this);
    this.#wakeIterator?.();
    this.emit('close');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    this.#unread ??= [];
    while (this.#unread.length > 0 || !this.closed) {
      const line = this.#unread.shift();
      if (line !== undefined) {
        yield line;
      } else {
        await new Promise<void>((resolve) => (this.#wakeIterator = resolve));
        this.#wakeIterator = undefined;
      }
    }
  }

  #show(prompt: string): void {
    this.#hasPrompted = true;
    if (!this.closed) this.resume();
    this.output?.write(String(prompt));
  }

  #take = (chunk: string | Uint8Array): void => {
    const text = typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
    const lines = (this.#unfinished + text).split(/\r?\n/);
    this.#unfinished = lines.pop() ?? '';
    for (const line of lines) this.#pass(line);
  };

  #pass(line: string): void {
    const reply = this.#reply;
    this.#reply = undefined;
    if (reply) return reply(line);
    this.#unread?.push(line);
    this.#wakeIterator?.();
    this.emit('line', line);
  }

  #finish = (): void => {
    if (this.#unfinished) this.#pass(this.#unfinished);
    this.close();
  };
}

function questionAsPromise(this: Interface, query: string): Promise<string> {
  return new Promise((resolve) => Interface.prototype.question.call(this, query, resolve));
}
Object.assign(Interface.prototype.question, { [util.promisify.custom]: questionAsPromise });

class PromisesInterface extends Interface {
  override question(query: string): Promise<string> {
    return questionAsPromise.call(this, query);
  }
}

const ignore = (): boolean => true;

export const readlinePromises = {
  Interface: PromisesInterface,
  createInterface: (first: Options, output?: Writable): Interface =>
    new PromisesInterface(first, output),
};

export const readline = {
  Interface,
  createInterface: (first: Options, output?: Writable): Interface => new Interface(first, output),
  promises: readlinePromises,
  clearLine: ignore,
  clearScreenDown: ignore,
  cursorTo: ignore,
  moveCursor: ignore,
  ...lacking('readline', 'emitKeypressEvents'),
};
