import { expose, type Endpoint } from 'comlink';
import { tasks } from './tasks.ts';

const WAYS_OUT = ['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource', 'indexedDB', 'caches'];

/** Run inside the worker, which then answers on `endpoint`. */
export function offerTasks(endpoint?: Endpoint): void {
  // The shell is given no network. Taking these away means that a fault in it could find none either.
  for (const name of WAYS_OUT) Object.defineProperty(globalThis, name, { value: undefined });
  const loadShell = (): Promise<boolean> =>
    import('./shell.ts').then(
      () => true,
      () => false,
    );
  expose({ ...tasks, loadShell }, endpoint);
}
