// The loop cannot see a message that the browser carries, and React's `act` waits for one.
import { loop } from './loop.ts';

/** A page for tests brings another. */
const { MessageEvent } = globalThis;

class MessagePort extends EventTarget {
  onmessage: ((event: Event) => void) | null = null;
  readonly #other: () => MessagePort;

  constructor(other: () => MessagePort) {
    super();
    this.#other = other;
    this.addEventListener('message', (event) => this.onmessage?.(event));
  }

  postMessage(value: unknown): void {
    const event = new MessageEvent('message', { data: structuredClone(value) });
    loop.complete(() => this.#other().dispatchEvent(event));
  }

  start(): void {}

  close(): void {}
}

export class MessageChannel {
  readonly port1: MessagePort = new MessagePort(() => this.port2);
  readonly port2: MessagePort = new MessagePort(() => this.port1);
}
