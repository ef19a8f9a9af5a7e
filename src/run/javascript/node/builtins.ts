import buffer from 'buffer';
import events from 'events/events.js';
import path from 'path-browserify';
import stream from 'readable-stream';
import { assert, strictAssert } from './assert.ts';
import { nodeConsole } from './console.ts';
import { nodeCrypto } from './crypto.ts';
import { fs, fsPromises } from './fs.ts';
import { os } from './os.ts';
import { process } from './process.ts';
import { promptSync, readlineSync } from './prompts.ts';
import { readline, readlinePromises } from './readline.ts';
import { timerPromises, timers } from './timers.ts';
import * as url from './url.ts';
import { util } from './util.ts';

/** By their names without `node:`. The last two are packages. */
export const BUILTINS: ReadonlyMap<string, unknown> = new Map(
  Object.entries({
    assert,
    'assert/strict': strictAssert,
    buffer,
    console: nodeConsole,
    crypto: nodeCrypto,
    events,
    fs,
    'fs/promises': fsPromises,
    os,
    path,
    'path/posix': path,
    perf_hooks: { performance },
    process,
    readline,
    'readline/promises': readlinePromises,
    stream,
    'stream/promises': stream.promises,
    timers,
    'timers/promises': timerPromises,
    url: { ...url },
    util,
    'prompt-sync': promptSync,
    'readline-sync': readlineSync,
  }),
);

export function requireBuiltin(name: string): unknown {
  return BUILTINS.get(name);
}
