import { Buffer } from 'buffer';
import { randomFrom } from '../../seeded-random.ts';
import { nodeConsole } from './console.ts';
import { randomUUID } from './crypto.ts';
import { loop } from './loop.ts';
import { MessageChannel } from './message-channel.ts';
import { process } from './process.ts';
import { dialogs } from './prompts.ts';
import { stdin } from './stdin.ts';
import { stderr, stdout } from './stdout.ts';
import { timers } from './timers.ts';

/** Node has none of these, and a learner who forgets to declare `name` should be told. */
const OF_A_WORKER =
  'name self location origin close fonts caches indexedDB postMessage importScripts onmessage onerror requestAnimationFrame cancelAnimationFrame XMLHttpRequest';
/** Ours and the ports' are dropped from a stack, so it needs room for more. */
const STACK_FRAMES = 40;

/** The program must not end while the browser is at work for it. */
function keepAliveDuring(owner: object, names: string[]): void {
  for (const name of names) {
    const method = Reflect.get(owner, name);
    Reflect.set(owner, name, function (this: unknown, ...values: unknown[]) {
      return loop.waitFor(method.apply(this, values));
    });
  }
}

export function installGlobals(seed: number): void {
  for (let owner = globalThis; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of OF_A_WORKER.split(' ')) Reflect.deleteProperty(owner, name);
  }
  Object.assign(process, { stdin, stdout, stderr });
  Object.assign(globalThis, timers, dialogs, { Buffer, MessageChannel, console: nodeConsole });
  Object.assign(Error, { stackTraceLimit: STACK_FRAMES });
  Object.assign(crypto, { randomUUID });
  Math.random = randomFrom(seed);
  keepAliveDuring(globalThis, ['fetch']);
  keepAliveDuring(Response.prototype, ['arrayBuffer', 'blob', 'json', 'text']);
  keepAliveDuring(Blob.prototype, ['arrayBuffer', 'text']);
  if (crypto.subtle) keepAliveDuring(crypto.subtle, ['digest']);
}
