// The step's files, in memory. What a program writes is gone after its run.
import { Buffer } from 'buffer';
import { createFsFromVolume, Volume } from 'memfs';
import path from 'path-browserify';
import type { RunFiles } from '../../protocol.ts';
import { PROJECT } from '../stack.ts';
import { checkArguments, mendedCalls } from './fs-mends.ts';
import { loop } from './loop.ts';
import { readAllNow } from './stdin.ts';
import { stderr, stdout } from './stdout.ts';
import { checkCallback } from './timers.ts';

type Call = (...values: unknown[]) => unknown;

const volume = new Volume();
export const fs = createFsFromVolume(volume) as unknown as Record<string, Call>;
export const fsPromises: Record<string, unknown> = {};

export function mountFiles(files: RunFiles): void {
  for (const folder of [PROJECT, '/tmp', '/home/learner'])
    volume.mkdirSync(folder, { recursive: true });
  for (const [name, content] of files) {
    const file = `${PROJECT}/${name}`;
    volume.mkdirSync(path.dirname(file), { recursive: true });
    volume.writeFileSync(file, content);
  }
}

export function isFile(file: string): boolean {
  return volume.existsSync(file) && volume.statSync(file).isFile();
}

export function readText(file: string): string {
  return String(volume.readFileSync(file, 'utf8')).replace(/^\uFEFF/, '');
}

/** memfs answers before timers and immediates, and Node after them. */
function later(task: () => void): void {
  loop.addImmediate(() => loop.complete(task));
}

/** An error that comes later has lost the line of the call, so it is given that call's `stack`. */
function withLateCallback(call: Call): Call {
  return (...values) => {
    const callback = values.at(-1);
    if (typeof callback !== 'function') return call(...values);
    const { stack } = new Error();
    return call(...values.slice(0, -1), (...results: unknown[]) => {
      if (results[0] instanceof Error) results[0].stack = stack;
      later(() => callback(...results));
    });
  };
}

function withLateResult(call: Call): Call {
  return (...values) => {
    const result = call(...values);
    if (!(result instanceof Promise)) return result;
    const { stack } = new Error();
    return result
      .catch((error: Error) => Promise.reject(Object.assign(error, { stack })))
      .finally(() => new Promise<void>(later));
  };
}

/** The form of a synchronous call that takes a callback. */
function withCallback(name: string, call: Call): Call {
  return (...given) => {
    const values = given.slice(0, -1);
    const callback = given.at(-1) as Call;
    checkCallback(callback);
    checkArguments(name, values);
    const { stack } = new Error();
    later(() => {
      let result;
      try {
        result = call(...values);
      } catch (error) {
        return callback(Object.assign(error as Error, { stack }));
      }
      return result === undefined ? callback(null) : callback(null, result);
    });
  };
}

/** The form that gives a promise. memfs's own is for an open file, and for data that comes in parts. */
function withPromise(call: Call, ofMemfs: Call): Call {
  return (...values) => {
    const [file, data] = values;
    const isInParts = Array.isArray(data) || Symbol.asyncIterator in Object(data);
    if ((isInParts && file !== '') || 'fd' in Object(file)) return ofMemfs(...values);
    // With no path, it fails before it reads its data.
    if (isInParts) values[1] = '';
    return new Promise((resolve, reject) => {
      call(...values, (error: unknown, result: unknown) =>
        error ? reject(error) : resolve(result),
      );
    });
  };
}

for (const [name, call] of Object.entries(fs)) {
  if (`${name}Sync` in fs) fs[name] = withLateCallback(call);
}
for (const [name, member] of Object.entries(volume.promises)) {
  const isMethod = typeof member === 'function' && /^[a-z]/.test(name);
  fsPromises[name] = isMethod ? withLateResult(member.bind(volume.promises)) : member;
}
const mended = mendedCalls(volume);
for (const [name, call] of Object.entries(mended)) {
  fs[`${name}Sync`] = call;
  fs[name] = withCallback(name, call);
  fsPromises[name] = withPromise(fs[name], fsPromises[name] as Call);
}

Object.assign(fs, {
  promises: fsPromises,
  existsSync: (file: string) => file !== '' && volume.existsSync(file),
  readFileSync(file: string | number, options?: 'utf8' | { encoding?: 'utf8' }): unknown {
    if (file !== 0 && file !== '/dev/stdin') return mended.readFile?.(file, options);
    const encoding = typeof options === 'string' ? options : options?.encoding;
    return encoding ? readAllNow() : Buffer.from(readAllNow());
  },
  writeSync(fd: number, data: string, ...rest: number[]): number {
    if (fd !== 1 && fd !== 2) return volume.writeSync(fd, data, ...rest);
    (fd === 1 ? stdout : stderr).write(data);
    return Buffer.byteLength(data);
  },
});
