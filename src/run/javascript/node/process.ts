import EventEmitter from 'events/events.js';
import { halt } from '../channel.ts';
import { lacking, obstacleIn } from '../obstacle.ts';
import { elapsed } from './clock.ts';
import { loop } from './loop.ts';

const NODE_VERSION = '22.0.0';
let folder = '/';
let isExiting = false;

function hrtime([seconds, nanoseconds]: [number, number] = [0, 0]): [number, number] {
  const passed = Math.round(elapsed() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(passed / 1e9), passed % 1e9];
}
hrtime.bigint = (): bigint => BigInt(Math.round(elapsed() * 1e6));

/** Its streams are added later, since they need it. */
export const process = Object.assign(new EventEmitter(), {
  argv: ['/usr/bin/node'],
  execArgv: [],
  execPath: '/usr/bin/node',
  env: { HOME: '/home/learner' } as Record<string, string>,
  exitCode: undefined as number | undefined,
  pid: 1,
  platform: 'linux',
  title: 'node',
  version: `v${NODE_VERSION}`,
  versions: { node: NODE_VERSION },
  ...lacking('process', 'cpuUsage kill memoryUsage'),
  hrtime,
  uptime: (): number => elapsed() / 1000,
  cwd: (): string => folder,
  chdir(path: string): void {
    folder = path.startsWith('/') ? path : `${folder}/${path}`;
  },
  nextTick(callback: (...values: unknown[]) => void, ...values: unknown[]): void {
    loop.nextTick(() => callback(...values));
  },
  emitWarning(warning: unknown): void {
    console.error(`Warning: ${warning instanceof Error ? warning.message : String(warning)}`);
  },
  exit(code?: number): never {
    if (code !== undefined) process.exitCode = code;
    announceExit();
    halt('end');
  },
  /** Ours: it runs after the program's own listeners for `exit`. */
  onExit: (): void => {},
});

/** Passes on the errors that the program's own handlers do not take, and any that those throw. */
export function unlessHandled(crash: (error: unknown) => void): (error: unknown) => void {
  return (error) => {
    let isHandled;
    try {
      isHandled = !obstacleIn(error) && process.emit('uncaughtException', error);
    } catch (errorOfHandler) {
      return crash(errorOfHandler);
    }
    if (!isHandled) crash(error);
  };
}

export function announceExit(): void {
  if (isExiting) return;
  isExiting = true;
  process.emit('exit', process.exitCode ?? 0);
  process.onExit();
}

Object.assign(globalThis, { process, global: globalThis });
