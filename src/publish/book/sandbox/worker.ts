import '../../../base/older-browsers.ts';
import { expose } from 'comlink';
import { tasks } from './tasks.ts';

// The shell is given no network. Taking these away means that a fault in it could find none either.
for (const name of ['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource', 'indexedDB', 'caches']) {
  Object.defineProperty(globalThis, name, { value: undefined });
}

expose({
  ...tasks,
  loadShell: () =>
    import('./shell.ts').then(
      () => true,
      () => false,
    ),
});
